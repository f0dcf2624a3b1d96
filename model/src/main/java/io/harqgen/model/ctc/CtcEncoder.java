package io.harqgen.model.ctc;

import static java.util.Objects.requireNonNull;

import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import io.harqgen.model.bits.Permutation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rate 1/3 duo-binary turbo encoder. A couple is 2A + B, and a state is 4 s1 + 2 s2 + s3. */
public final class CtcEncoder {
    /** The sub-blocks, in the order in which {@link #encode} gives them. */
    public static final List<String> SUBBLOCKS = List.of("a", "b", "y1", "y2", "w1", "w2");

    /** By N mod 7, from 1 up, and the state that a pass from state 0 ends in. */
    private static final int[][] CIRCULATION = {
        {0, 6, 4, 2, 7, 1, 3, 5},
        {0, 3, 7, 4, 5, 6, 2, 1},
        {0, 5, 3, 6, 2, 7, 1, 4},
        {0, 4, 1, 5, 6, 2, 7, 3},
        {0, 2, 5, 7, 1, 3, 4, 6},
        {0, 7, 6, 1, 3, 4, 5, 2}
    };

    private static final Map<CtcSize, Permutation> INTERLEAVERS = Arrays.stream(CtcSize.values())
            .collect(Collectors.toUnmodifiableMap(
                    size -> size,
                    size -> Permutation.of(IntStream.range(0, size.n())
                            .map(j -> (size.p0() * j + 1 + size.offset(j)) % size.n())
                            .toArray())));

    private CtcEncoder() {}

    /**
     * The six sub-blocks of N bits for a block of 2N.
     *
     * @throws InputException if the code has no such size
     */
    public static int[][] encode(int[] bits) {
        CtcSize size = CtcSize.ofBits(bits.length);
        Permutation interleaver = interleaver(size);
        int[][] subblocks = new int[SUBBLOCKS.size()][size.n()];
        int[] natural = new int[size.n()];
        int[] interleaved = new int[size.n()];
        for (int j = 0; j < size.n(); j++) {
            subblocks[0][j] = bits[2 * j];
            subblocks[1][j] = bits[2 * j + 1];
            natural[j] = 2 * bits[2 * j] + bits[2 * j + 1];
            int p = interleaver.source(j);
            interleaved[j] = 2 * bits[2 * p + (p & 1)] + bits[2 * p + 1 - (p & 1)];
        }
        encodeCircularly(size, natural, subblocks[2], subblocks[4]);
        encodeCircularly(size, interleaved, subblocks[3], subblocks[5]);
        return subblocks;
    }

    /** P: encoder 2 takes couple P(j) at position j, with A and B exchanged where P(j) is odd. */
    public static Permutation interleaver(CtcSize size) {
        return requireNonNull(INTERLEAVERS.get(size));
    }

    /** The state in which a block both starts and ends, from the one that it ends in after starting in 0. */
    public static int circulationState(int n, int finalState) {
        return CIRCULATION[n % 7 - 1][finalState];
    }

    @Internal
    public static int nextState(int state, int couple) {
        return 4 * feedback(state, couple) + ((state >> 1) ^ (3 * (couple & 1)));
    }

    @Internal
    public static int y(int state, int couple) {
        return feedback(state, couple) ^ ((state >> 1) & 1) ^ (state & 1);
    }

    @Internal
    public static int w(int state, int couple) {
        return feedback(state, couple) ^ (state & 1);
    }

    /** A ^ B ^ s1 ^ s3. */
    private static int feedback(int state, int couple) {
        return ((couple >> 1) ^ couple ^ (state >> 2) ^ state) & 1;
    }

    private static void encodeCircularly(CtcSize size, int[] couples, int[] y, int[] w) {
        int state = 0;
        for (int couple : couples) {
            state = nextState(state, couple);
        }
        state = circulationState(size.n(), state);
        for (int j = 0; j < couples.length; j++) {
            y[j] = y(state, couples[j]);
            w[j] = w(state, couples[j]);
            state = nextState(state, couples[j]);
        }
    }
}
