package io.harqgen.model.polar;

import io.harqgen.model.NumberTable;
import java.util.List;
import java.util.stream.IntStream;

/** The constant tables of the polar code (TS 38.212 5.3.1, 5.4.1). */
public final class PolarTables {
    /** Table 5.4.1.1-1: the order in which the 32 sub-blocks of a code word are sent. */
    public static final List<Integer> SUB_BLOCKS = List.of(
            0, 1, 2, 4, 3, 5, 6, 7, 8, 16, 9, 17, 10, 18, 11, 19, 12, 20, 13, 21, 14, 22, 15, 23, 24, 25, 26, 28, 27,
            29, 30, 31);

    /** Table 5.3.1.1-1: for each bit of the largest block in the downlink, the bit that it is taken from. */
    public static final List<Integer> INPUT_ORDER = read("input-interleaver.txt");

    private static final List<Integer> RELIABILITY = read("reliability.txt");

    private PolarTables() {}

    /** The indices below {@code size}, the most reliable first. */
    public static int[] byReliability(int size) {
        return IntStream.rangeClosed(1, RELIABILITY.size())
                .map(rank -> RELIABILITY.get(RELIABILITY.size() - rank))
                .filter(index -> index < size)
                .toArray();
    }

    private static List<Integer> read(String name) {
        return NumberTable.read(PolarTables.class, name).stream()
                .flatMap(List::stream)
                .toList();
    }
}
