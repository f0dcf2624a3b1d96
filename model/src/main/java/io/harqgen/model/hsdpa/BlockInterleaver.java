package io.harqgen.model.hsdpa;

import io.harqgen.model.bits.Permutation;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Writes a frame in rows and reads it in permuted columns, skipping the empty cells of a short last row. */
public final class BlockInterleaver {
    /** The 30 columns of UMTS's second interleaver. */
    public static final Permutation UMTS_COLUMNS = Permutation.of(
            0, 20, 10, 5, 15, 25, 3, 13, 23, 8, 18, 28, 1, 11, 21, 6, 16, 26, 4, 14, 24, 19, 9, 29, 12, 2, 7, 22, 27,
            17);

    private BlockInterleaver() {}

    /** The permutation of a frame, for columns in the order in which they are read. */
    public static Permutation permutation(Permutation columns, int length) {
        return Permutation.of(Arrays.stream(columns.sources())
                .flatMap(column -> IntStream.iterate(column, cell -> cell < length, cell -> cell + columns.size()))
                .toArray());
    }
}
