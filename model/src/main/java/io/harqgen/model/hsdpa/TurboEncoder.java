package io.harqgen.model.hsdpa;

import io.harqgen.model.Internal;
import io.harqgen.model.bits.Permutation;

/** The rate 1/3 UMTS turbo encoder. A state is 4 d1 + 2 d2 + d3. */
public final class TurboEncoder {
    /** The bits that end both encoders in state 0. */
    public static final int TAIL_BITS = 12;

    private TurboEncoder() {}

    /** x, z and z' for each of the K bits, and then the tail. */
    public static int[] encode(int[] bits) {
        return encode(bits, TurboInterleaver.permutation(bits.length));
    }

    /** The same with another interleaver, as LTE has. */
    public static int[] encode(int[] bits, Permutation interleaver) {
        int[] out = new int[3 * bits.length + TAIL_BITS];
        int[][] inputs = {bits, interleaver.apply(bits)};
        int tail = 3 * bits.length;
        for (int encoder = 0; encoder < inputs.length; encoder++) {
            int state = 0;
            for (int k = 0; k < bits.length; k++) {
                out[3 * k] = bits[k];
                out[3 * k + 1 + encoder] = parity(state, inputs[encoder][k]);
                state = nextState(state, inputs[encoder][k]);
            }
            for (int step = 0; step < 3; step++) {
                int input = feedback(state);
                out[tail++] = input;
                out[tail++] = parity(state, input);
                state = nextState(state, input);
            }
        }
        return out;
    }

    @Internal
    public static int nextState(int state, int bit) {
        return 4 * (bit ^ feedback(state)) + (state >> 1);
    }

    /** Forward 1 + D + D^3. */
    @Internal
    public static int parity(int state, int bit) {
        return (bit ^ feedback(state) ^ (state >> 2) ^ state) & 1;
    }

    /** Feedback 1 + D^2 + D^3. */
    private static int feedback(int state) {
        return ((state >> 1) ^ state) & 1;
    }
}
