package io.harqgen.model.circular;

import io.harqgen.model.InputException;
import java.util.Arrays;

/**
 * LTE's turbo rate matching.
 *
 * @param ncb the places of the circular buffer that are used
 * @param rv the redundancy version, 0 to 3
 * @param length E, the bits to send
 * @param filler the NULL bits at the start of d0 and of d1
 */
public record LteRateMatching(int ncb, int rv, int length, int filler) {
    /** Columns of the sub-block interleaver. */
    public static final int COLUMNS = 32;

    /** The places of the whole buffer, for streams of D bits. */
    public static int bufferSize(int d) {
        return 3 * COLUMNS * rows(d);
    }

    /** The bits to send, for the three streams of a block. */
    public int[] apply(int[] d0, int[] d1, int[] d2) {
        return select(buffer(d0, d1, d2));
    }

    /** The whole circular buffer, for three streams of items from 0 up. A NULL is below 0. */
    public int[] buffer(int[] d0, int[] d1, int[] d2) {
        if (d1.length != d0.length || d2.length != d0.length) {
            throw new InputException("d0, d1 and d2 have %d, %d and %d bits; give them the same length"
                    .formatted(d0.length, d1.length, d2.length));
        }
        if (filler > d0.length) {
            throw new InputException("filler=%d is more than a stream holds; use 0 to %d".formatted(filler, d0.length));
        }
        int rows = rows(d0.length);
        int size = COLUMNS * rows;
        int[][] y = {padded(d0, size, filler), padded(d1, size, filler), padded(d2, size, 0)};
        int[] w = new int[3 * size];
        for (int k = 0; k < size; k++) {
            int t = (Integer.reverse(k / rows) >>> (Integer.SIZE - 5)) + COLUMNS * (k % rows);
            w[k] = y[0][t];
            w[size + 2 * k] = y[1][t];
            w[size + 2 * k + 1] = y[2][(t + 1) % size];
        }
        return w;
    }

    /** The items of a whole circular buffer that are sent. */
    public int[] select(int[] w) {
        CircularBuffer.requireLimit(ncb, w.length);
        int rows = w.length / (3 * COLUMNS);
        return CircularBuffer.select(w, ncb, rows * (2 * ((ncb - 1) / (8 * rows) + 1) * rv + 2), length);
    }

    private static int rows(int d) {
        return (d + COLUMNS - 1) / COLUMNS;
    }

    private static int[] padded(int[] stream, int size, int filler) {
        int[] y = new int[size];
        System.arraycopy(stream, 0, y, size - stream.length, stream.length);
        Arrays.fill(y, 0, size - stream.length + filler, CircularBuffer.NULL);
        return y;
    }
}
