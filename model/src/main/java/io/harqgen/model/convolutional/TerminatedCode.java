package io.harqgen.model.convolutional;

import io.harqgen.model.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A convolutional code for blocks. A step is one input bit with its outputs. */
public record TerminatedCode(FeedforwardCode code, Termination termination) {
    /** 133, 171 and 165 in octal (TS 36.212 5.1.3.1). */
    public static final TerminatedCode LTE = new TerminatedCode(
            new FeedforwardCode(6, List.of(0b1_011_011, 0b1_111_001, 0b1_110_101)), Termination.TAIL_BITING);

    public boolean isTailBiting() {
        return termination == Termination.TAIL_BITING;
    }

    /** The bits that a step sends. */
    public int outputs() {
        return code.generators().size();
    }

    /** The steps after a block's bits. */
    public int tail() {
        return isTailBiting() ? 0 : code.memory();
    }

    /** The fewest bits in a block. */
    public int fewestBits() {
        return isTailBiting() ? code.memory() : 1;
    }

    /** The steps that a decoder runs before those that it keeps, to find the state: 32 for a memory of 6. */
    public int leadIn() {
        return isTailBiting() ? (16 * code.memory() + 2) / 3 : 0;
    }

    /** The steps that it runs after them, in which the paths back from all states meet. */
    public int leadOut() {
        return 2 * leadIn();
    }

    /**
     * The bits of the block whose code word has some length.
     *
     * @throws InputException if there is none
     */
    public int bitsIn(int codedBits) {
        if (codedBits % outputs() != 0 || codedBits / outputs() < fewestBits() + tail()) {
            throw new InputException("%d values are no word of this code; give a multiple of %d, from %d up"
                    .formatted(codedBits, outputs(), outputs() * (fewestBits() + tail())));
        }
        return codedBits / outputs() - tail();
    }

    /** The code word, a step's outputs together. */
    public int[] encode(int[] bits) {
        if (bits.length < fewestBits()) {
            throw new InputException("a %s block of %d bits is too short; give %d or more"
                    .formatted(termination, bits.length, fewestBits()));
        }
        if (!isTailBiting()) {
            return code.encode(bits);
        }
        // The last bits go first, only to set the state.
        int[] primed = IntStream.range(-code.memory(), bits.length)
                .map(step -> bits[Math.floorMod(step, bits.length)])
                .toArray();
        return Arrays.copyOfRange(code.encode(primed), outputs() * code.memory(), outputs() * primed.length);
    }
}
