package io.harqgen.model.turbo;

import io.harqgen.model.InputException;

/**
 * The choices that fix the bits of a {@link WindowedDecoder}, and of the hardware that it models.
 *
 * @param engines the most parts of a block that are decoded at once, a power of two
 */
public record WindowedDesign(Trellis trellis, int llrBits, int engines) {
    /** The cores' default. */
    public static final int USUAL_LLR_BITS = 8;

    private static final int MOST_ENGINES = 8;

    /** An engine takes turns between this many segments of its part. */
    public static final int TURNS = 2;

    /** Decisions are steady once this many passes in a row have changed none. */
    public static final int STEADY_PASSES = 3;

    /** Max-log overrates what it learns, so this many passes hand on 3/4 of it, and the later ones 7/8. */
    public static final int WARY_PASSES = 8;

    public WindowedDesign {
        if (llrBits < 2 || llrBits > Short.SIZE || Integer.bitCount(engines) != 1 || engines > MOST_ENGINES) {
            throw new InputException(
                    "there is no decoder with LLRs of %d bits and %d engines; use 2 to 16 bits, and 1, 2, 4 or 8"
                            .formatted(llrBits, engines));
        }
    }

    /** A pass, counted from 1, takes an extrinsic cost shifted right by this off that cost. */
    public static int discountShift(int pass) {
        return pass <= WARY_PASSES ? 2 : 3;
    }

    /** Steps in a window. A window spans 128 bits, since shorter ones lose too much at a rate of 0.9. */
    public int window() {
        return 128 / trellis.symbolBits();
    }

    /** In a longer segment than this, the first window is done well before the last begins. */
    public int staleSegment() {
        return 2 * window();
    }

    /** The engines that share a block: as many as leave each segment a whole window. */
    public int enginesFor(int symbols) {
        return Math.max(1, Math.min(engines, Integer.highestOneBit(symbols / (TURNS * window()))));
    }

    /** The size of the most negative LLR. */
    public int llrLimit() {
        return 1 << (llrBits - 1);
    }

    /** The largest extrinsic cost. */
    public int extrinsicLimit() {
        return (1 << llrBits) - 1;
    }

    /** The cost of starting in a state other than 0, which the binary code never does. */
    public int wrongStart() {
        return extrinsicLimit() + 2 * llrLimit();
    }
}
