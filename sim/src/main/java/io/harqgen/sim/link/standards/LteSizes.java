package io.harqgen.sim.link.standards;

import io.harqgen.model.InputException;
import io.harqgen.model.lte.LteCodeBlocks;
import io.harqgen.model.lte.LteMcsTable;
import io.harqgen.model.lte.LteTransmission;
import io.harqgen.model.lte.control.LteAmounts;
import io.harqgen.model.lte.control.LteField;
import io.harqgen.model.lte.control.LteUplink;
import io.harqgen.model.qam.Modulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A transmission of LTE from an MCS and an allocation, by the options that size it.
 *
 * @param cells the REs of the allocation on one layer
 */
public record LteSizes(LteMcsTable table, Modulation mod, int a, int resourceBlocks, int layers, int cells) {
    public static final String MAX_MOD = "--max-mod";
    public static final String FIRST_BLOCKS = "--first-rb";
    public static final String FIRST_SYMBOLS = "--first-symbols";
    public static final String CATEGORY = "--category";
    public static final String KC = "--kc";
    public static final String MIMO = "--mimo";
    public static final String PROCESSES = "--processes";

    /** The REs of a resource block that the table of sizes assumes: three symbols of control, and two antenna ports. */
    private static final int USUAL_DATA_SYMBOLS = 120;

    private static final int MOST_DATA_SYMBOLS = 168;
    /** M_limit: more processes do not shrink each one's soft buffer. */
    private static final int COUNTED_PROCESSES = 8;

    private static final Map<LteField, Integer> USUAL_OFFSETS =
            Map.of(LteField.CQI, 7, LteField.RI, 5, LteField.ACK, 9);

    /** The option for a field's size. */
    public static String bitsOption(LteField field) {
        return "--" + field + "-bits";
    }

    /** The option for the index of its offset. */
    public static String offsetOption(LteField field) {
        return "--" + field + "-offset";
    }

    /** Refuses options that belong to the other direction. */
    public static LteSizes of(GivenSizes given) {
        LteMcsTable table = given.choice(NrSizes.TABLE, List.of(LteMcsTable.values()), LteMcsTable.DL);
        boolean isUplink = table == LteMcsTable.UL;
        var uplinkOnly = new ArrayList<>(List.of(NrSizes.SYMBOLS, MAX_MOD, FIRST_BLOCKS, FIRST_SYMBOLS));
        Arrays.stream(LteField.values())
                .forEach(field -> uplinkOnly.addAll(List.of(bitsOption(field), offsetOption(field))));
        for (String option : isUplink ? List.of(NrSizes.DATA_SYMBOLS) : uplinkOnly) {
            if (given.has(option)) {
                throw new InputException("%s is for the %s; leave it out, or change %s"
                        .formatted(option, isUplink ? "downlink" : "uplink", NrSizes.TABLE));
            }
        }
        int mcs = given.number(NrSizes.MCS, Integer.MIN_VALUE, Integer.MAX_VALUE, 0);
        int blocks = given.number(
                NrSizes.RESOURCE_BLOCKS, 1, LteMcsTable.MOST_RESOURCE_BLOCKS, NrSizes.USUAL_RESOURCE_BLOCKS);
        int layers = given.number(GivenSizes.LAYERS, 1, isUplink ? 1 : 2, 1);
        Modulation highest = isUplink
                ? given.choice(MAX_MOD, List.of(Modulation.QAM16, Modulation.QAM64), Modulation.QAM64)
                : Modulation.QAM256;
        int each = isUplink
                ? LteUplink.ROWS_A_BLOCK * columns(given)
                : given.number(NrSizes.DATA_SYMBOLS, 1, MOST_DATA_SYMBOLS, USUAL_DATA_SYMBOLS);
        return new LteSizes(
                table,
                table.mod(mcs).bits() > highest.bits() ? highest : table.mod(mcs),
                table.transportBits(mcs, firstBlocks(given, blocks), layers),
                blocks,
                layers,
                blocks * each);
    }

    /** The uplink's OFDM symbols without a reference signal. */
    public static int columns(GivenSizes given) {
        return given.number(NrSizes.SYMBOLS, LteUplink.FEWEST_COLUMNS, LteUplink.MOST_COLUMNS, LteUplink.MOST_COLUMNS);
    }

    /** G, if no control information takes any. */
    public int length() {
        return cells * layers * mod.bits();
    }

    /** N_IR; 0 without a category, and in the uplink. */
    public int softBuffer(GivenSizes given) {
        given.refuseWithout(CATEGORY, KC, MIMO, PROCESSES);
        int softBits = LteMcsTable.SOFT_BITS.get(given.number(CATEGORY, 1, LteMcsTable.SOFT_BITS.size(), 1) - 1);
        int shares = given.choice(KC, List.of(1, 2, 5), 1)
                * given.number(MIMO, 1, 2, 1)
                * Math.min(COUNTED_PROCESSES, given.number(PROCESSES, 1, 16, COUNTED_PROCESSES));
        return given.has(CATEGORY) && table != LteMcsTable.UL
                ? Math.min(softBits / shares, LteTransmission.LARGEST_NIR)
                : 0;
    }

    /** The amount of each control field in the uplink. */
    public Map<LteField, LteUplink.Amount> amounts(GivenSizes given) {
        int firstColumns =
                given.number(FIRST_SYMBOLS, LteUplink.FEWEST_COLUMNS, LteUplink.MOST_COLUMNS, columns(given));
        return new LteAmounts(
                        new LteCodeBlocks(a),
                        LteUplink.ROWS_A_BLOCK * firstBlocks(given, resourceBlocks) * firstColumns,
                        resourceBlocks,
                        columns(given))
                .of(
                        field -> given.number(bitsOption(field), 0, field.mostBits(), 0),
                        field -> given.number(
                                offsetOption(field),
                                Integer.MIN_VALUE,
                                Integer.MAX_VALUE,
                                Objects.requireNonNull(USUAL_OFFSETS.get(field))));
    }

    private static int firstBlocks(GivenSizes given, int present) {
        return given.number(FIRST_BLOCKS, 1, LteMcsTable.MOST_RESOURCE_BLOCKS, present);
    }
}
