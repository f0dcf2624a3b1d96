package io.harqgen.model.convolutional;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the likeliest word of a code. For whole numbers it is bit-true to the hardware, whose metrics never overflow. A state is the
 * latest inputs, the newest highest.
 *
 * <p>A tail-biting block is run round and round from its first step, for its lead-in, its own steps and its lead-out. The path back
 * from state 0 then gives the bits of the middle part.
 */
public final class ViterbiDecoder {
    /** Stands for the bit that left a state where both ways into it are equally likely. It counts as 0. */
    private static final byte TIE = 2;

    /**
     * What the decoder found.
     *
     * @param bits without the tail
     * @param tied whether its path won only on a tie somewhere
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Survivor(int[] bits, boolean tied) {}

    private final TerminatedCode code;
    private final int states;

    /** By window. */
    private final int[] outputs;

    public ViterbiDecoder(TerminatedCode code) {
        this.code = code;
        states = 1 << code.code().memory();
        outputs = IntStream.range(0, 2 * states).map(code.code()::outputs).toArray();
    }

    /** For an LLR of each coded bit, in the encoder's order. */
    public Survivor decode(int[] llrs) {
        return decode(Arrays.stream(llrs).asDoubleStream().toArray());
    }

    /** The same in floating point. */
    public Survivor decode(double[] llrs) {
        int bits = code.bitsIn(llrs.length);
        int each = code.outputs();
        int steps = bits + code.tail();
        byte[][] leaving = new byte[code.leadIn() + steps + code.leadOut()][states];
        // A path costs the sum of the LLRs at its ones.
        double[] costs = new double[states];
        double[] next = new double[states];
        Arrays.fill(costs, 1, states, code.isTailBiting() ? 0 : Double.POSITIVE_INFINITY);
        double[] branches = new double[1 << each];
        for (int step = 0; step < leaving.length; step++) {
            for (int ones = 1; ones < branches.length; ones++) {
                branches[ones] =
                        branches[ones & (ones - 1)] + llrs[each * (step % steps) + Integer.numberOfTrailingZeros(ones)];
            }
            for (int state = 0; state < states; state++) {
                int before = (2 * state) & (states - 1);
                double zero = costs[before] + branches[outputs[2 * state]];
                double one = costs[before + 1] + branches[outputs[2 * state + 1]];
                next[state] = Math.min(zero, one);
                leaving[step][state] = (byte) ((one < zero ? 1 : 0) | (one == zero ? TIE : 0));
            }
            System.arraycopy(next, 0, costs, 0, states);
        }
        return traceBack(leaving, bits);
    }

    private Survivor traceBack(byte[][] leaving, int count) {
        int[] bits = new int[count];
        boolean tied = false;
        int state = 0;
        for (int step = leaving.length - 1; step >= code.leadIn(); step--) {
            if (step < code.leadIn() + count) {
                bits[step % count] = 2 * state / states;
            }
            tied |= leaving[step][state] == TIE;
            state = (2 * state + (leaving[step][state] & 1)) % states;
        }
        return new Survivor(bits, tied);
    }
}
