package io.harqgen.model.harq;

import io.harqgen.model.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How {@code soft=memory} stores the sums of a code block that has not passed. Those of one that has are dropped.
 *
 * @param bits 8 for the sums as they are, or 4 for a sign and one of eight {@link #levels}
 * @param llrBits the width of an LLR, which the levels follow
 */
public record StoredSums(int bits, int llrBits) {
    /** For LLRs of 6 bits. They are close where a sum is in doubt, and end where the decoder clamps. */
    private static final List<Integer> LEVELS = List.of(0, 2, 5, 8, 12, 18, 27, 42);

    private static final int USUAL_LLR_BITS = 6;

    public StoredSums {
        if (bits != Byte.SIZE && bits != Byte.SIZE / 2) {
            throw new InputException("a sum cannot be stored in " + bits + " bits; use 4 or 8");
        }
    }

    /** The magnitudes that 4 bits hold, rising from 0. */
    public List<Integer> levels() {
        double scale = Math.scalb(1.0, Math.min(llrBits, Byte.SIZE - 1) - USUAL_LLR_BITS);
        return IntStream.range(0, LEVELS.size())
                .mapToObj(code -> Math.max(code, (int) (scale * LEVELS.get(code))))
                .toList();
    }

    /** The sums as they come back: each at its nearest level, and of two the larger. */
    public int[] recalled(int[] sums) {
        if (bits == Byte.SIZE) {
            return sums.clone();
        }
        List<Integer> levels = levels();
        int[] nearest = IntStream.rangeClosed(0, -Byte.MIN_VALUE)
                .map(size -> levels.stream()
                        .reduce(0, (best, level) -> Math.abs(level - size) <= Math.abs(best - size) ? level : best))
                .toArray();
        return Arrays.stream(sums)
                .map(sum -> Integer.signum(sum) * nearest[Math.abs(sum)])
                .toArray();
    }
}
