package io.harqgen.model.hsdpa;

import io.harqgen.model.convolutional.FeedforwardCode;
import io.harqgen.model.convolutional.TerminatedCode;
import io.harqgen.model.convolutional.Termination;
import java.util.List;

/** The header's code of rate 1/2 and free distance 12. It starts in state 0, and a tail of zeros takes it back there. */
public final class ConvolutionalCode {
    /** The bits of a state, and so of the tail. */
    public static final int MEMORY = 8;

    /** 561 and 753 in octal, in the order of their outputs. The top bit takes the newest input. */
    public static final List<Integer> GENERATORS = List.of(0b101_110_001, 0b111_101_011);

    public static final FeedforwardCode CODE = new FeedforwardCode(MEMORY, GENERATORS);

    public static final TerminatedCode TERMINATED = new TerminatedCode(CODE, Termination.ZERO);

    private ConvolutionalCode() {}

    /** The size of the code word for some bits, with the tail. */
    public static int codedBits(int bits) {
        return CODE.codedBits(bits);
    }
}
