package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.model.nr.MinSumLevels;

/**
 * A message for each lane.
 *
 * @param levels the magnitudes
 * @param negative a bit for each lane
 */
record Messages(Vec levels, Value negative) {
    /** The magnitudes of some grades, in registers. */
    static Vec levelsOf(Circuit m, LdpcShape shape, Value grades) {
        MinSumLevels levels = shape.levels();
        Vec lanes = shape.split(grades);
        return shape.split(m.reg(
                "levels",
                Value.concat(
                        shape.lanes(),
                        lane -> m.table("level" + lane, lanes.get(lane), levels.llrBits() - 1, levels::level))));
    }

    /** The sums with a word of totals, each one bit wider. The 1 that a negation adds enters as the carry. */
    Value addedTo(Value word) {
        Vec totals = Vec.split(word.asSigned(), levels.size());
        return Value.concat(levels.size(), lane -> {
            Value total = totals.get(lane);
            int width = total.width() + 1;
            Value carry = negative.bit(lane);
            Value term = levels.get(lane).extend(width).xor(carry.repeat(width));
            return Value.concat(Value.TRUE, total.extend(width))
                    .plus(Value.concat(carry, term))
                    .dropLow(1);
        });
    }
}
