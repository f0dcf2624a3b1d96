package io.harqgen.model.harq;

import io.harqgen.model.Internal;

/**
 * Adds LLRs to a code block's sums of 8 bits. The block has a scale: its sums count in steps of 2^scale. When too many
 * additions have overflowed, the scale rises by one, which halves the sums and every LLR that is still to come.
 *
 * <p>The overflows are judged before every {@link #STRETCH} symbols, and a halving follows one stretch later, so that a
 * pipeline need not wait for the verdict.
 *
 * @param firstSum where the block's sums start, among those of all blocks
 * @param sumCount how many it has there
 * @param places N_cb, which sets how many overflows are too many
 * @param firstLlr where its LLRs start in a transmission
 * @param symbolBits the LLRs of a symbol
 */
@Internal
public record ScaledSums(int firstSum, int sumCount, int places, int firstLlr, int llrCount, int symbolBits) {
    public static final int STRETCH = 16;
    public static final int LARGEST_SCALE = 7;

    /** Clamping a few large sums does no harm, so one overflow is let pass for this many places. */
    public static final int PLACES_AN_OVERFLOW = 32;

    /** Adds a transmission, and returns the new scale. */
    public int add(int[] sums, int oldScale, Sources sources, int[] llrs) {
        int scale = oldScale;
        int overflows = 0;
        boolean due = false;
        for (int start = firstLlr, end = firstLlr + llrCount; start < end; start += STRETCH * symbolBits) {
            if (due) {
                for (int at = firstSum; at < firstSum + sumCount; at++) {
                    sums[at] = half(sums[at]);
                }
                scale++;
                overflows = 0;
            }
            due = overflows > (places - 1) / PLACES_AN_OVERFLOW && scale < LARGEST_SCALE;
            for (int k = start; k < Math.min(end, start + STRETCH * symbolBits); k++) {
                int position = sources.position(k);
                int sum = sums[position] + sources.sign(k) * (scale == 0 ? llrs[k] : scaled(llrs[k], scale));
                // Few sums saturate, and a branch that is seldom taken is quicker than max and min.
                if (Math.abs(sum) > Byte.MAX_VALUE) {
                    overflows += sum == Byte.MIN_VALUE ? 0 : 1;
                    sum = Integer.signum(sum) * Byte.MAX_VALUE;
                }
                sums[position] = sum;
            }
        }
        return scale;
    }

    /** Rounded to the odd number, which favours no sign and needs no adder. */
    static int half(int sum) {
        return (sum >> 1) | (sum & 1);
    }

    /** Rounded to the nearest, and a half away from 0. Hundreds may be added, so coarser rounding would show. */
    private static int scaled(int llr, int scale) {
        return Integer.signum(llr) * ((Math.abs(llr) + (1 << (scale - 1))) >> scale);
    }
}
