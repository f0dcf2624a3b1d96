package io.harqgen.sim.link.standards;

import static io.harqgen.sim.link.standards.GivenSizes.BITS;
import static io.harqgen.sim.link.standards.GivenSizes.LAYERS;
import static io.harqgen.sim.link.standards.GivenSizes.LENGTH;
import static io.harqgen.sim.link.standards.GivenSizes.MOD;

import io.harqgen.hdlgen.cores.harq.ChannelSettings;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.nr.Allocation;
import io.harqgen.model.nr.BufferLimit;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.Mcs;
import io.harqgen.model.nr.McsTable;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import java.util.List;
import java.util.stream.Stream;

/** The options that size a transmission of 5G NR, from an MCS and an allocation or else outright. */
public final class NrSizes {
    public static final String MCS = "--mcs";
    public static final String TABLE = "--mcs-table";
    public static final String PI2_BPSK = "--pi2bpsk";
    public static final String RESOURCE_BLOCKS = "--rb";
    public static final String SYMBOLS = "--symbols";
    public static final String DMRS = "--dmrs";
    public static final String DATA_SYMBOLS = "--data-symbols";
    public static final String SCALING = "--tb-scaling";
    public static final String GRAPH = "--bg";
    public static final String NREF = "--nref";
    public static final String LIMIT_BLOCKS = "--lbrm-rb";
    public static final String LIMIT_LAYERS = "--lbrm-layers";
    public static final String LIMIT_MOD = "--lbrm-mod";

    public static final int USUAL_RESOURCE_BLOCKS = 10;

    static final List<String> OPTIONS = List.of(
            LENGTH,
            MCS,
            TABLE,
            PI2_BPSK,
            RESOURCE_BLOCKS,
            SYMBOLS,
            DMRS,
            DATA_SYMBOLS,
            SCALING,
            LAYERS,
            GRAPH,
            NREF,
            LIMIT_BLOCKS,
            LIMIT_LAYERS,
            LIMIT_MOD);

    /** The most that the cores take of G and of N_ref. */
    private static final int LARGEST = ChannelSettings.LONGEST;

    private final GivenSizes given;
    private final McsTable table;
    private final int layers;

    private NrSizes(GivenSizes given) {
        this.given = given;
        table = new McsTable(McsTable.NAMES.indexOf(given.choice(TABLE, McsTable.NAMES, McsTable.NAMES.get(0))) + 1);
        layers = given.number(LAYERS, 1, NrTransmission.MOST_LAYERS, 1);
    }

    /** The transmission with rv 0. Refuses options that contradict each other or would do nothing. */
    public static NrTransmission transmission(GivenSizes given) {
        given.refuseBeside(MCS, MOD, BITS, GRAPH);
        given.refuseWithout(MCS, TABLE, PI2_BPSK, RESOURCE_BLOCKS, SYMBOLS, DMRS, DATA_SYMBOLS, SCALING);
        given.refuseBeside(DATA_SYMBOLS, SYMBOLS, DMRS);
        given.refuseWithout(LIMIT_BLOCKS, LIMIT_LAYERS, LIMIT_MOD);
        given.refuseBeside(LIMIT_BLOCKS, NREF);
        var sizes = new NrSizes(given);
        return given.has(MCS) ? sizes.fromMcs() : sizes.outright();
    }

    static Mcs mcs(GivenSizes given) {
        Mcs listed = new NrSizes(given).table.get(given.number(MCS, Integer.MIN_VALUE, Integer.MAX_VALUE, 0));
        return given.number(PI2_BPSK, 0, 1, 1) == 1 ? listed : listed.withoutPi2Bpsk();
    }

    private NrTransmission fromMcs() {
        Mcs mcs = mcs(given);
        var allocation = new Allocation(resourceBlocks(given), dataSymbols(), layers);
        int length = given.number(LENGTH, 1, LARGEST, allocation.length(mcs.mod()));
        return limited(
                mcs.blocks(allocation, given.choice(SCALING, Mcs.SCALINGS, 1.0)),
                mcs.mod(),
                length,
                allocation.resourceBlocks());
    }

    private NrTransmission outright() {
        Modulation mod = given.mod(Stream.concat(Labelling.THREE_GPP.squares().stream(), Modulation.NR_EXTRAS.stream())
                .toList());
        int bits = given.number(BITS, Byte.SIZE, CodeBlocks.LARGEST_A_OF_1024QAM, GivenSizes.USUAL_BITS);
        int length = SharedChannel.length(given, bits, layers * mod.bits());
        BaseGraph graph = given.choice(GRAPH, List.of(BaseGraph.values()), Mcs.graph(bits, bits, length));
        return limited(new CodeBlocks(graph, bits), mod, length, 1);
    }

    static int resourceBlocks(GivenSizes given) {
        return given.number(RESOURCE_BLOCKS, 1, Allocation.MOST_RESOURCE_BLOCKS, USUAL_RESOURCE_BLOCKS);
    }

    private int dataSymbols() {
        int all = Allocation.SUBCARRIERS * given.number(SYMBOLS, 2, Allocation.OFDM_SYMBOLS, Allocation.OFDM_SYMBOLS);
        return given.number(DATA_SYMBOLS, 1, all, all - given.number(DMRS, 0, all - 1, Allocation.SUBCARRIERS));
    }

    /** A limited buffer is sized for at least the resource blocks, the layers and the modulation that are sent. */
    private NrTransmission limited(CodeBlocks blocks, Modulation mod, int length, int resourceBlocks) {
        int nref = given.number(NREF, 0, LARGEST, 0);
        if (given.has(LIMIT_BLOCKS)) {
            int least = Math.max(mod.bits(), table.highestModulation().bits());
            List<Modulation> highest = BufferLimit.MODULATIONS.stream()
                    .filter(sized -> sized.bits() >= least)
                    .toList();
            var limit = new BufferLimit(
                    given.choice(LIMIT_MOD, highest, highest.get(0)),
                    given.number(LIMIT_LAYERS, layers, NrTransmission.MOST_LAYERS, layers),
                    given.number(LIMIT_BLOCKS, resourceBlocks, Allocation.MOST_RESOURCE_BLOCKS, resourceBlocks));
            nref = limit.nref(blocks);
        }
        return new NrTransmission(blocks, mod, layers, length, 0, nref);
    }
}
