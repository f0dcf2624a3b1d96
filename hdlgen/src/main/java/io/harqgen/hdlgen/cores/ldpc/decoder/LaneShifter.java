package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import java.util.ArrayList;
import java.util.List;

/** One step of a pipelined shifter for whole lanes. A lane that would come from beyond an end holds junk. */
final class LaneShifter {
    /** The bits of a distance that are applied between two registers. */
    static final int BITS_A_STEP = 2;

    private LaneShifter() {}

    /** The steps for any distance below {@code lanes}. */
    static int steps(int lanes) {
        return (LdpcShape.bitsBelow(lanes) + BITS_A_STEP - 1) / BITS_A_STEP;
    }

    /** Moves the lanes up by one step's part of the distance, or down if {@code direction} is -1. */
    static Value shifted(Vec lanes, int direction, Value distance, int step) {
        int low = step * BITS_A_STEP;
        Value digit = distance.resize(low + BITS_A_STEP).dropLow(low);
        var choices = new ArrayList<>(List.of(lanes));
        for (int moved = 1 << low; moved < lanes.size() && choices.size() < 1 << BITS_A_STEP; moved += 1 << low) {
            choices.add(movedBy(lanes, direction * moved, choices.get(choices.size() - 1)));
        }
        return digit.select(choices.stream().map(Vec::toValue).toList());
    }

    /** A lane with no source is as in {@code fallback}, which costs its multiplexer no input. */
    private static Vec movedBy(Vec lanes, int places, Vec fallback) {
        return Vec.of(
                lanes.size(),
                lane -> lane >= places && lane - places < lanes.size() ? lanes.get(lane - places) : fallback.get(lane));
    }
}
