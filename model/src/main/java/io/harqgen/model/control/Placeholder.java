package io.harqgen.model.control;

/**
 * What a bit of a symbol stands for. A message of 1 or 2 bits uses only the corners of the constellation, so the scrambler
 * must not move its symbols elsewhere (TS 38.211 6.3.1.1).
 */
public enum Placeholder {
    /** An ordinary bit. */
    NONE,
    /** Sent as 1. */
    X,
    /** Sent as the bit before it. */
    Y;

    /** That of a bit of any symbol, for a message of some size. */
    public static Placeholder at(int messageBits, int bitOfSymbol) {
        if (messageBits < 1 || messageBits > ShortCode.MOST_WITH_PLACEHOLDERS || bitOfSymbol == 0) {
            return NONE;
        }
        return bitOfSymbol > 1 ? X : messageBits == 1 ? Y : NONE;
    }

    /** What is sent at position n for a coded bit, after the {@code earlier} ones. */
    public int sent(int bit, int n, int[] sequence, int[] earlier) {
        return switch (this) {
            case NONE -> bit ^ sequence[n];
            case X -> 1;
            case Y -> earlier[n - 1];
        };
    }

    /** The LLR of position n without its scrambling. */
    public int received(int llr, int n, int[] sequence) {
        return this == X || sequence[this == Y ? n - 1 : n] == 0 ? llr : -llr;
    }
}
