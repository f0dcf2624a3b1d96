package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import java.util.stream.IntStream;

/** One step of a pipelined shifter for whole lanes. A lane that would come from beyond an end holds junk. */
final class LaneShifter {
    /** The bits of a distance that are applied between two registers. */
    private static final int BITS_A_STEP = 2;

    private LaneShifter() {}

    /** The steps for any distance below {@code lanes}. */
    static int steps(int lanes) {
        return (LdpcShape.bitsBelow(lanes) + BITS_A_STEP - 1) / BITS_A_STEP;
    }

    /** Moves the lanes up by one step's part of the distance, or down if {@code direction} is -1. */
    static Value shifted(Vec lanes, int direction, Value distance, int step) {
        int low = step * BITS_A_STEP;
        Value digit = distance.resize(low + BITS_A_STEP).dropLow(low);
        return Value.concat(
                lanes.size(),
                lane -> digit.select(IntStream.range(0, 1 << BITS_A_STEP)
                        .map(choice -> lane - direction * (choice << low))
                        .filter(source -> source >= 0 && source < lanes.size())
                        .mapToObj(lanes::get)
                        .toList()));
    }
}
