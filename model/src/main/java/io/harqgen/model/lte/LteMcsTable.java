package io.harqgen.model.lte;

import io.harqgen.model.InputException;
import io.harqgen.model.NumberTable;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** LTE's modulation and coding schemes, and the transport blocks that they give (TS 36.213 7.1.7, 8.6.1). */
public enum LteMcsTable {
    /** The downlink up to 64QAM. */
    DL,
    /** The downlink up to 256QAM. */
    DL256,
    UL;

    public static final int MOST_RESOURCE_BLOCKS = 110;

    /** N_soft of the terminal categories from 1 up (TS 36.306 table 4.1-1). */
    public static final List<Integer> SOFT_BITS =
            List.of(250_368, 1_237_248, 1_237_248, 1_827_072, 3_667_200, 3_654_144, 3_654_144, 35_982_720);

    private static final List<List<Integer>> SIZES = NumberTable.read(LteMcsTable.class, "block-sizes.txt");
    private static final List<List<Integer>> TWO_LAYERS = NumberTable.read(LteMcsTable.class, "two-layers.txt");

    private record Entry(Modulation mod, int sizeRow) {}

    public Modulation mod(int mcs) {
        return scheme(mcs).mod;
    }

    /**
     * A, for one transport block on 1 or 2 layers. Transmit diversity counts as one.
     *
     * @throws InputException if the tables have none
     */
    public int transportBits(int mcs, int resourceBlocks, int layers) {
        if (resourceBlocks < 1 || resourceBlocks > MOST_RESOURCE_BLOCKS || layers < 1 || layers > 2) {
            throw new InputException("there is no size for %d resource blocks on %d layers; use 1 to %d, on 1 or 2"
                    .formatted(resourceBlocks, layers, MOST_RESOURCE_BLOCKS));
        }
        List<Integer> row = SIZES.get(scheme(mcs).sizeRow);
        if (layers * resourceBlocks <= MOST_RESOURCE_BLOCKS) {
            return row.get(layers * resourceBlocks - 1);
        }
        int single = row.get(resourceBlocks - 1);
        return TWO_LAYERS.stream()
                .filter(pair -> pair.get(0) == single)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "the table for two layers lacks the size %d; use a lower MCS, or fewer resource blocks"
                                .formatted(single)))
                .get(1);
    }

    private Entry scheme(int mcs) {
        List<IntStream> rows = switch (this) {
            case DL ->
                List.of(IntStream.rangeClosed(0, 9), IntStream.rangeClosed(9, 15), IntStream.rangeClosed(15, 26));
            case DL256 ->
                List.of(
                        IntStream.of(0, 2, 4, 6, 8),
                        IntStream.rangeClosed(10, 15),
                        IntStream.rangeClosed(16, 24),
                        IntStream.rangeClosed(25, 33).filter(row -> row != 26));
            case UL ->
                List.of(IntStream.rangeClosed(0, 10), IntStream.rangeClosed(10, 19), IntStream.rangeClosed(19, 26));
        };
        var schemes = new ArrayList<Entry>();
        for (int order = 0; order < rows.size(); order++) {
            Modulation mod = Labelling.THREE_GPP.squares().get(order);
            rows.get(order).forEach(row -> schemes.add(new Entry(mod, row)));
        }
        if (mcs < 0 || mcs >= schemes.size()) {
            throw new InputException(
                    "MCS %d of table %s has no size; use 0 to %d. A retransmission keeps the size of its first transmission"
                            .formatted(mcs, this, schemes.size() - 1));
        }
        return schemes.get(mcs);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
