package io.harqgen.model.polar;

/** The two forms of the polar code. */
public enum PolarLink {
    /** With the input interleaver. */
    DOWNLINK(512),
    /** With parity-check bits in the smallest blocks, and the triangular interleaver. */
    UPLINK(1024);

    private final int largestSize;

    PolarLink(int largestSize) {
        this.largestSize = largestSize;
    }

    /** The most bits in a code word. */
    public int largestSize() {
        return largestSize;
    }

    /** n_pc, for a block of {@code k} bits. */
    public int parityChecks(int k) {
        return this == UPLINK && k <= PolarCode.LARGEST_WITH_CHECKS ? PolarCode.PARITY_CHECKS : 0;
    }

    /** N, for {@code k} bits sent as {@code e}. */
    public int size(int k, int e) {
        int whole = powerFrom(e);
        boolean justAboveHalf = 16 * e <= 9 * whole && 16 * k < 9 * e;
        int wanted = Math.min(justAboveHalf ? whole / 2 : whole, 8 * powerFrom(k));
        return Math.max(PolarCode.SMALLEST_SIZE, Math.min(wanted, largestSize));
    }

    private static int powerFrom(int least) {
        return Integer.highestOneBit(2 * least - 1);
    }
}
