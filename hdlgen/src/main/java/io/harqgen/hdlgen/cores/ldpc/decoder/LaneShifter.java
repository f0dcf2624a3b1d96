package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;

/** One step of a pipelined shifter for whole lanes. A lane that would come from beyond an end holds junk. */
final class LaneShifter {
    /** The bits of a distance that are applied between two registers. */
    static final int BITS_A_STEP = 2;

    private LaneShifter() {}

    /** The steps for any distance below {@code lanes}. */
    static int steps(int lanes) {
        return (LdpcShape.bitsBelow(lanes) + BITS_A_STEP - 1) / BITS_A_STEP;
    }

    /** Moves the lanes up by one step's part of the distance. Two halves take fewer LUTs than one choice of four. */
    static Value shifted(Vec lanes, Value distance, int step) {
        Vec moved = lanes;
        for (int bit = step * BITS_A_STEP; bit < Math.min(distance.width(), (step + 1) * BITS_A_STEP); bit++) {
            Vec before = moved;
            Value moves = distance.bit(bit);
            int places = 1 << bit;
            moved = Vec.of(
                    lanes.size(),
                    lane -> lane < places
                            ? before.get(lane)
                            : moves.choose(before.get(lane - places), before.get(lane)));
        }
        return moved.toValue();
    }
}
