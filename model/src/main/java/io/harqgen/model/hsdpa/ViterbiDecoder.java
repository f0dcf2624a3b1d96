package io.harqgen.model.hsdpa;

import static io.harqgen.model.hsdpa.ConvolutionalCode.MEMORY;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the likeliest word of the {@link ConvolutionalCode}. A state is the latest eight inputs, the newest highest. */
final class ViterbiDecoder {
    private static final int STATES = 1 << MEMORY;

    /** Stands for the bit that left a state where both ways into it are equally likely. */
    private static final byte TIE = 2;

    /** For each window of nine inputs, its two outputs, the first lowest. */
    private static final int[] OUTPUTS = IntStream.range(0, 2 * STATES)
            .map(window -> ConvolutionalCode.output(window, 0) + 2 * ConvolutionalCode.output(window, 1))
            .toArray();

    private ViterbiDecoder() {}

    /** The bits without their tail, for an LLR of each coded bit; none if two words are equally likely. */
    static Optional<int[]> decode(double[] llrs) {
        byte[][] leaving = new byte[llrs.length / 2][STATES];
        // A path costs the sum of the LLRs at its ones.
        double[] costs = new double[STATES];
        Arrays.fill(costs, 1, STATES, Double.POSITIVE_INFINITY);
        for (int step = 0; step < leaving.length; step++) {
            double[] branches = {0, llrs[2 * step], llrs[2 * step + 1], llrs[2 * step] + llrs[2 * step + 1]};
            double[] next = new double[STATES];
            for (int state = 0; state < STATES; state++) {
                double zero = costs[2 * state % STATES] + branches[OUTPUTS[2 * state]];
                double one = costs[(2 * state + 1) % STATES] + branches[OUTPUTS[2 * state + 1]];
                next[state] = Math.min(zero, one);
                leaving[step][state] = zero == one ? TIE : (byte) (one < zero ? 1 : 0);
            }
            costs = next;
        }
        return traceBack(leaving);
    }

    private static Optional<int[]> traceBack(byte[][] leaving) {
        int[] bits = new int[leaving.length];
        int state = 0;
        for (int step = leaving.length - 1; step >= 0; step--) {
            if (leaving[step][state] == TIE) {
                return Optional.empty();
            }
            bits[step] = state >> (MEMORY - 1);
            state = (2 * state + leaving[step][state]) % STATES;
        }
        return Optional.of(Arrays.copyOf(bits, bits.length - MEMORY));
    }
}
