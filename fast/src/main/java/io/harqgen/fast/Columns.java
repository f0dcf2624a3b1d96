package io.harqgen.fast;

import static io.harqgen.model.circular.BaseGraph.PUNCTURED_COLUMNS;

import io.harqgen.model.nr.LdpcCode;
import java.util.List;

/**
 * Where the totals of an LDPC code word are in their array. A column is kept in the rotation of the row that wrote it
 * last, and twice in succession, so that the next row finds any other rotation in one piece.
 *
 * <p>The lanes after a column's last check hold values that mean nothing. They reach into the second copy, so a row must
 * be written from its last vector to its first.
 */
final class Columns {
    /** The most entries in a row. */
    static final int MOST_IN_A_ROW = 19;

    final int zc;
    /** Zc, filled up to whole vectors. */
    final int stride;

    private final int[] rotations;
    private final int entries;

    Columns(LdpcCode code, int lanes) {
        zc = code.zc();
        stride = (zc + lanes - 1) / lanes * lanes;
        rotations = new int[PUNCTURED_COLUMNS + code.graph().columns()];
        entries = code.rows().stream().mapToInt(List::size).sum();
    }

    /** The length of the array of totals. */
    int totals() {
        return start(rotations.length);
    }

    /** The length of the array of messages. */
    int messages() {
        return entries * stride;
    }

    int start(int column) {
        return 2 * stride * column;
    }

    /** Where a column goes on from its bit {@code shift}. */
    int find(int column, int shift) {
        int turn = shift - rotations[column];
        return start(column) + turn + (turn >> (Integer.SIZE - 1) & zc);
    }

    /** Notes that bit {@code shift} of a column is now written at its start. */
    void turn(int column, int shift) {
        rotations[column] = shift;
    }
}
