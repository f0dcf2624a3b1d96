package io.harqgen.model.harq;

import java.util.Optional;

/** Counts the frames in which so many soft values sit at their limit that they are little better than hard bits. */
public final class Saturation {
    /** Fewer values than these say nothing of their scale. */
    private static final int FEWEST_VALUES = 16;

    private final int limit;
    private final int oneIn;
    private long frames;
    private long saturated;

    /** For values of some bits. A frame counts if over one in {@code oneIn} of those that are not 0 is at the limit. */
    public Saturation(int bits, int oneIn) {
        limit = (1 << (bits - 1)) - 1;
        this.oneIn = oneIn;
    }

    public void add(int[] values) {
        long received = 0;
        long clamped = 0;
        for (int value : values) {
            received += value == 0 ? 0 : 1;
            clamped += Math.abs(value) >= limit ? 1 : 0;
        }
        frames++;
        saturated += received >= FEWEST_VALUES && clamped * oneIn > received ? 1 : 0;
    }

    /** {@code what} goes before "at the limit". */
    public Optional<String> warning(String what, String advice) {
        return saturated == 0
                ? Optional.empty()
                : Optional.of("in %d of %d frames %s at the limit of %d, which can cost decibels; %s"
                        .formatted(saturated, frames, what, limit, advice));
    }
}
