package io.harqgen.sim.link;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.bits.GoldSequence;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.harq.Sources;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.model.qam.Modulation;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** 5G NR's shared channel. Its soft buffer is the N places of each code block, one block after another. */
record NrStandard() implements Standard {
    private static final String GRAPH = "bg";
    private static final String LAYERS = "layers";
    private static final String NREF = "nref";
    private static final String RV = "rv";
    private static final String MAX_A = "max-a";
    private static final int C_INIT = GoldSequence.nrInit(1, 0, 1);

    @Override
    public String corePrefix() {
        return "nr-sch";
    }

    @Override
    public List<String> sizeOptions() {
        return NrSizes.OPTIONS;
    }

    @Override
    public Sizes sizes(GivenSizes given) {
        NrTransmission first = NrSizes.transmission(given);
        int graph = first.blocks().graph() == BaseGraph.ONE ? 1 : 2;
        return new Sizes(
                first.mod(),
                first.blocks().a(),
                first.length(),
                0,
                Map.of(GRAPH, graph, LAYERS, first.layers(), NREF, first.nref()));
    }

    @Override
    public Map<String, String> schemes(Modulation mod) {
        return Map.of("ir", "rv:0/rv:2/rv:3/rv:1");
    }

    @Override
    public List<String> scheduledSettings() {
        return List.of(RV);
    }

    @Override
    public Map<String, String> sharedSettings(LinkSetup setup) {
        var settings = new LinkedHashMap<String, String>();
        setup.sizes().more().forEach((name, value) -> settings.put(name, value.toString()));
        settings.put("length", Integer.toString(setup.length()));
        settings.put("scramble", "1");
        settings.put("c-init", Integer.toString(C_INIT));
        return settings;
    }

    @Override
    public Map<String, String> receiverSettings(LinkSetup setup) {
        return Map.of("a", Integer.toString(setup.bits()));
    }

    /** The default core, and so its build, serves every block that it holds. */
    @Override
    public Map<String, String> receiverParameters(LinkSetup setup) {
        boolean fits = Catalogue.find(corePrefix() + "-rx").configure().parameters().stream()
                .anyMatch(limit -> limit.name().equals(MAX_A) && setup.bits() <= Integer.parseInt(limit.value()));
        return fits ? Map.of() : Map.of(MAX_A, Integer.toString(setup.bits()));
    }

    @Override
    public Sources sources(LinkSetup setup, Variant receiver, Frame settings) {
        Sizes sizes = setup.sizes();
        CodeBlocks blocks = blocks(setup);
        int rv = settings.code(receiver.format().setting(RV));
        var sent = new NrTransmission(blocks, sizes.mod(), sizes.get(LAYERS), sizes.length(), rv, sizes.get(NREF));
        int each = blocks.code().codedBits();
        return Sources.of(
                blocks.count() * each,
                labels -> GoldSequence.scramble(
                        IntStream.range(0, blocks.count())
                                .mapToObj(block -> sent.rateMatching(block)
                                        .apply(Arrays.copyOfRange(labels, block * each, (block + 1) * each)))
                                .flatMapToInt(Arrays::stream)
                                .toArray(),
                        C_INIT));
    }

    @Override
    public IntPredicate systematic(LinkSetup setup) {
        var code = blocks(setup).code();
        return position ->
                position % code.codedBits() < code.informationBits() - BaseGraph.PUNCTURED_COLUMNS * code.zc();
    }

    @Override
    public OwnCrc ownCrc() {
        return OwnCrc.BOTH_DECODERS;
    }

    @Override
    public CodeFamily family() {
        return CodeFamily.LDPC;
    }

    @Override
    public Optional<DecoderCore> decoderCore(LinkSetup setup) {
        return Optional.empty();
    }

    @Override
    public SoftwareDecoder newDecoder(LinkSetup setup) {
        return new NrSoftwareDecoder(blocks(setup), setup.iterations());
    }

    @Override
    public String toString() {
        return "nr";
    }

    private static CodeBlocks blocks(LinkSetup setup) {
        return new CodeBlocks(setup.sizes().get(GRAPH) == 1 ? BaseGraph.ONE : BaseGraph.TWO, setup.bits());
    }
}
