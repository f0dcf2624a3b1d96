package io.harqgen.model.hsdpa;

import java.util.List;

/** The header's code of rate 1/2 and free distance 12. It starts in state 0, and a tail of zeros takes it back there. */
public final class ConvolutionalCode {
    /** The bits of a state, and so of the tail. */
    public static final int MEMORY = 8;

    /** 561 and 753 in octal, in the order of their outputs. The top bit takes the newest input. */
    public static final List<Integer> GENERATORS = List.of(0b101_110_001, 0b111_101_011);

    private ConvolutionalCode() {}

    /** The size of the code word for some bits, with the tail. */
    public static int codedBits(int bits) {
        return 2 * (bits + MEMORY);
    }

    static int[] encode(int[] bits) {
        int[] coded = new int[codedBits(bits.length)];
        int window = 0;
        for (int step = 0; step < bits.length + MEMORY; step++) {
            window = (window >> 1) | (step < bits.length ? bits[step] << MEMORY : 0);
            coded[2 * step] = output(window, 0);
            coded[2 * step + 1] = output(window, 1);
        }
        return coded;
    }

    /** One of the two outputs for the latest nine inputs, the newest highest. */
    static int output(int window, int which) {
        return Integer.bitCount(window & GENERATORS.get(which)) & 1;
    }
}
