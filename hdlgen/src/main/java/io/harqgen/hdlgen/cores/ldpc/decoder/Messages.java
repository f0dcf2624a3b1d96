package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.model.nr.MinSumLevels;
import java.util.stream.IntStream;

/**
 * A message for each lane.
 *
 * @param levels the magnitudes
 * @param negative a bit for each lane
 */
record Messages(Vec levels, Value negative) {
    /** The magnitudes of some grades, in registers. */
    static Vec levelsOf(Circuit m, LdpcShape shape, Value grades) {
        return shape.split(m.reg(
                "levels",
                shape.split(grades).map(grade -> level(shape.levels(), grade)).toValue()));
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

    /** As gates. From a table, synthesis would give the registers a reset each, and an iCE40 has one for eight. */
    private static Value level(MinSumLevels levels, Value grade) {
        return IntStream.range(1, 1 << levels.gradeBits())
                .mapToObj(code -> Value.constant(levels.level(code), levels.llrBits() - 1)
                        .and(grade.eq(code).repeat(levels.llrBits() - 1)))
                .reduce(Value::or)
                .orElseThrow();
    }
}
