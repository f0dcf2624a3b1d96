package io.harqgen.model.bits;

import io.harqgen.model.InputException;
import java.util.Locale;

/** Applies a pattern, group by group, to one part of a frame and leaves the rest unchanged. */
public final class PartialSwap {
    private PartialSwap() {}

    /** Where the pattern acts. */
    public enum Part {
        NONE,
        FIRST,
        SECOND,
        BOTH;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * Swaps a frame whose first part has {@code split} bits. A last group shorter than the pattern is unchanged.
     *
     * @throws InputException unless {@code split} is a multiple of the pattern's length within the frame
     */
    public static int[] apply(int[] bits, BitPattern pattern, int split, Part part) {
        int group = pattern.length();
        if (split < 0 || split > bits.length || split % group != 0) {
            throw new InputException(
                    "split=%d must be a multiple of the pattern's length, %d, and at most the frame's %d bits; use 0 to %d"
                            .formatted(split, group, bits.length, bits.length / group * group));
        }
        return switch (part) {
            case NONE -> bits.clone();
            case FIRST -> pattern.apply(bits, 0, split);
            case SECOND -> pattern.apply(bits, split, bits.length);
            case BOTH -> pattern.apply(bits, 0, bits.length);
        };
    }
}
