package io.harqgen.model.harq;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * For each bit that a transmitter sends, the coded bit that it is. They are found by passing labels through the
 * transmitter's own model: twice a coded bit's position, to which an inversion adds 1.
 */
public final class Sources {
    private final int codedBits;
    private final int[] labels;

    private Sources(int codedBits, int[] labels) {
        this.codedBits = codedBits;
        this.labels = labels;
    }

    /** Traces a chain that only moves items and inverts their bit 0. */
    public static Sources of(int codedBits, UnaryOperator<int[]> chain) {
        int[] labels = new int[codedBits];
        Arrays.setAll(labels, position -> 2 * position);
        return new Sources(codedBits, chain.apply(labels));
    }

    public int codedBits() {
        return codedBits;
    }

    public int sentBits() {
        return labels.length;
    }

    /** The position among the coded bits. */
    public int position(int sent) {
        return labels[sent] >> 1;
    }

    /** -1 if the bit was inverted, else 1. */
    public int sign(int sent) {
        return 1 - 2 * (labels[sent] & 1);
    }
}
