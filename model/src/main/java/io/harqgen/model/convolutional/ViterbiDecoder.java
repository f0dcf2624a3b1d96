package io.harqgen.model.convolutional;

import io.harqgen.model.Internal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the likeliest word of a code, in floating point. A state is the latest inputs, the newest highest. */
@Internal
public final class ViterbiDecoder {
    /** Stands for the bit that left a state where both ways into it are equally likely. */
    private static final byte TIE = 2;

    private final FeedforwardCode code;
    private final int states;

    /** By window. */
    private final int[] outputs;

    public ViterbiDecoder(FeedforwardCode code) {
        this.code = code;
        states = 1 << code.memory();
        outputs = IntStream.range(0, 2 * states).map(code::outputs).toArray();
    }

    /** The bits without their tail, for an LLR of each coded bit; none if two words are equally likely. */
    public Optional<int[]> decode(double[] llrs) {
        int each = code.generators().size();
        byte[][] leaving = new byte[llrs.length / each][states];
        // A path costs the sum of the LLRs at its ones.
        double[] costs = new double[states];
        Arrays.fill(costs, 1, states, Double.POSITIVE_INFINITY);
        double[] branches = new double[1 << each];
        for (int step = 0; step < leaving.length; step++) {
            for (int ones = 1; ones < branches.length; ones++) {
                branches[ones] = branches[ones & (ones - 1)] + llrs[each * step + Integer.numberOfTrailingZeros(ones)];
            }
            double[] next = new double[states];
            for (int state = 0; state < states; state++) {
                int before = (2 * state) & (states - 1);
                double zero = costs[before] + branches[outputs[2 * state]];
                double one = costs[before + 1] + branches[outputs[2 * state + 1]];
                next[state] = Math.min(zero, one);
                leaving[step][state] = zero == one ? TIE : (byte) (one < zero ? 1 : 0);
            }
            costs = next;
        }
        return traceBack(leaving);
    }

    private Optional<int[]> traceBack(byte[][] leaving) {
        int[] bits = new int[leaving.length];
        int state = 0;
        for (int step = leaving.length - 1; step >= 0; step--) {
            if (leaving[step][state] == TIE) {
                return Optional.empty();
            }
            bits[step] = state >> (code.memory() - 1);
            state = (2 * state + leaving[step][state]) % states;
        }
        return Optional.of(Arrays.copyOf(bits, bits.length - code.memory()));
    }
}
