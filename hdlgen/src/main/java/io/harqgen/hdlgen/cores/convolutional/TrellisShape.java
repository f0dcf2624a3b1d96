package io.harqgen.hdlgen.cores.convolutional;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.model.convolutional.TerminatedCode;
import io.harqgen.model.frame.Domain;
import java.util.List;

/**
 * The size of a Viterbi decoder.
 *
 * @param mostBits the largest block, without its tail
 * @param largest no soft value has a greater magnitude
 * @param lanes its add-compare-select units; those beyond one for each state are left out
 */
public record TrellisShape(TerminatedCode code, int mostBits, int largest, int lanes) {
    private static final List<Integer> LANES = List.of(2, 4, 8, 16, 32, 64, 128, 256);
    /** For the pipelines and the handovers of a block. */
    private static final int OVERHEAD = 32;

    public TrellisShape {
        lanes = Math.min(lanes, 1 << code.code().memory());
    }

    /** Declares the parameter {@code lanes}. */
    public static int declareLanes(Declarations core, int byDefault) {
        return core.parameter(
                "lanes",
                "The trellis states that are worked out in a clock; results do not depend on it",
                Domain.choice(LANES, String::valueOf),
                byDefault);
    }

    int memory() {
        return code.code().memory();
    }

    int laneLevel() {
        return Integer.numberOfTrailingZeros(lanes);
    }

    /** The clocks of a step. */
    public int turns() {
        return (1 << memory()) / lanes;
    }

    int mostSteps() {
        return mostBits + code.tail();
    }

    /** The bits that number a step of a block. */
    public int stepWidth() {
        return Value.bitsFor(mostSteps() - 1L);
    }

    /** Metrics wrap, and two rivals differ by at most {@link #largest} for each 1 in the generators. */
    int metricWidth() {
        return Value.bitsFor((long) largest
                        * code.code().generators().stream()
                                .mapToInt(Integer::bitCount)
                                .sum())
                + 1;
    }

    /** The clocks of the forward pass over a block, which set the rate. */
    public int clocks(int bits) {
        return turns() * (1 + code.leadIn() + bits + code.tail() + code.leadOut());
    }

    /** From one block to the next, at most. */
    public int period(int bits) {
        return clocks(bits) + OVERHEAD / 2;
    }

    /** From a block's last soft value to its first bit, at most. */
    public int latency(int bits) {
        return 2 * clocks(bits) - turns() * code.leadIn() + OVERHEAD;
    }
}
