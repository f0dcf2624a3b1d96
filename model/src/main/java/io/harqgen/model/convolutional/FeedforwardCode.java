package io.harqgen.model.convolutional;

import io.harqgen.model.InputException;
import java.util.List;

/**
 * A convolutional code of rate 1/n. It starts in state 0, and a tail of zeros takes it back there.
 *
 * @param memory the bits of a state, and so of the tail: one less than the constraint length
 * @param generators in the order of their outputs; the top bit of each takes the newest input
 */
public record FeedforwardCode(int memory, List<Integer> generators) {
    private static final int MOST_MEMORY = 8;
    private static final int MOST_OUTPUTS = 4;

    public FeedforwardCode {
        generators = List.copyOf(generators);
        if (memory < 2 || memory > MOST_MEMORY || generators.size() < 2 || generators.size() > MOST_OUTPUTS) {
            throw new InputException("there is no code with a memory of %d and %d generators; use 2 to %d, and 2 to %d"
                    .formatted(memory, generators.size(), MOST_MEMORY, MOST_OUTPUTS));
        }
        if (generators.stream().anyMatch(generator -> generator < 1 || generator >= 2 << memory)) {
            throw new InputException("a generator of %s does not fit a memory of %d; use 1 to %d"
                    .formatted(generators, memory, (2 << memory) - 1));
        }
    }

    /** The size of the code word for some bits, with the tail. */
    public int codedBits(int bits) {
        return generators.size() * (bits + memory);
    }

    /** The code word, a step's outputs together. */
    public int[] encode(int[] bits) {
        int[] coded = new int[codedBits(bits.length)];
        int window = 0;
        for (int step = 0, at = 0; step < bits.length + memory; step++) {
            window = (window >> 1) | (step < bits.length ? bits[step] << memory : 0);
            for (int which = 0; which < generators.size(); which++) {
                coded[at++] = (outputs(window) >> which) & 1;
            }
        }
        return coded;
    }

    /** The outputs for the latest inputs, the first lowest. The newest input is the window's top bit. */
    public int outputs(int window) {
        int outputs = 0;
        for (int which = 0; which < generators.size(); which++) {
            outputs |= (Integer.bitCount(window & generators.get(which)) & 1) << which;
        }
        return outputs;
    }
}
