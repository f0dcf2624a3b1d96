package io.harqgen.model.turbo;

import io.harqgen.model.Internal;

/** The word widths of a {@link TurboDecoder}. */
@Internal
public enum Precision {
    /** LLRs of 12 bits, and metrics of 32. */
    WIDE(TurboCode.LARGEST_LLR, 8, Integer.MAX_VALUE, -(1 << 29)),
    /**
     * LLRs of 8 bits. Counted from state 0, no metric of either trellis passes 26,000, and what is learnt times its
     * trust fits 16 bits too.
     */
    NARROW(127, 4, 2047, -9200);

    private final int largestLlr;
    private final int llrScale;
    private final int largestLearnt;
    private final int impossible;

    Precision(int largestLlr, int llrScale, int largestLearnt, int impossible) {
        this.largestLlr = largestLlr;
        this.llrScale = llrScale;
        this.largestLearnt = largestLearnt;
        this.impossible = impossible;
    }

    /** The log-likelihood of a 1 against that of a 0. */
    public int metricOfOne(int llr) {
        return -llrScale * limited(llr, largestLlr);
    }

    public int largestLlr() {
        return largestLlr;
    }

    /** What a pass learns of a value is clamped to this before it is damped. */
    public int largestLearnt() {
        return largestLearnt;
    }

    /** The metric of a state that cannot be. No path from it wins, and none overflows. */
    public int impossible() {
        return impossible;
    }

    int handedOn(int learnt, int trust) {
        return limited(TurboCode.damped(limited(learnt, largestLearnt), trust), TurboCode.LARGEST_EXTRINSIC);
    }

    private static int limited(int value, int limit) {
        return Math.max(-limit, Math.min(limit, value));
    }
}
