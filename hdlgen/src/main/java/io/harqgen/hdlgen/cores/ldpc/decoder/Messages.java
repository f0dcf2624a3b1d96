package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Bundle;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;

/**
 * A message for each lane, in one's complement.
 *
 * @param levels the magnitudes, inverted where the message is negative
 * @param negative a bit for each lane
 */
record Messages(Vec levels, Value negative) implements Bundle<Messages> {
    /** The stage in which a message meets its adder: with its level, but no sooner than a register after its answer. */
    static Stage adding(Value answer, Value level) {
        return Stage.latest(answer.stage().later(1), level.stage());
    }

    static Value term(Value level, Value negative) {
        return level.xor(negative.repeat(level.width()));
    }

    @Override
    public Messages across(Crossing crossing) {
        return new Messages(
                Vec.split(crossing.along("levels", levels.toValue()), levels.size()),
                crossing.along("negative", negative));
    }
}
