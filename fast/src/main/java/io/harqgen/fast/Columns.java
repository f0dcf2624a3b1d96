package io.harqgen.fast;

import static io.harqgen.fast.Shorts.LANES;

import io.harqgen.model.circular.BaseGraph;
import java.util.Collections;
import java.util.stream.IntStream;

/**
 * The totals of an LDPC code word. A column is kept in the rotation of the row that used it last, so that place i of each
 * of a row's columns belongs to check i. Each is filled up to whole vectors with values that mean nothing.
 */
final class Columns {
    /** The largest stride. */
    static final int LONGEST = strideOf(Collections.max(BaseGraph.LIFTING_SIZES));

    final short[] totals;
    /** The shorts of a column. */
    final int stride;

    private final int zc;
    private final int[] offsets;
    private final int[] rotations;
    private int spare;

    Columns(int count, int zc) {
        this.zc = zc;
        stride = strideOf(zc);
        totals = new short[(count + 1) * stride];
        offsets = IntStream.range(0, count).map(column -> column * stride).toArray();
        rotations = new int[count];
        spare = count * stride;
    }

    private static int strideOf(int zc) {
        return (zc + LANES - 1) / LANES * LANES;
    }

    /** Where to write a column's new totals, in natural order. */
    int reset(int column) {
        rotations[column] = 0;
        return offsets[column];
    }

    /** Brings bit {@code shift} of a column to its front, and tells where that is. */
    int rotate(int column, int shift) {
        int turn = shift - rotations[column];
        if (turn != 0) {
            int front = turn < 0 ? turn + zc : turn;
            int old = offsets[column];
            System.arraycopy(totals, old + front, totals, spare, zc - front);
            System.arraycopy(totals, old, totals, spare + zc - front, front);
            offsets[column] = spare;
            rotations[column] = shift;
            spare = old;
        }
        return offsets[column];
    }
}
