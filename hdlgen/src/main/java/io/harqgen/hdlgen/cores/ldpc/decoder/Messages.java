package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Bundle;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.model.nr.MinSumLevels;
import java.util.stream.IntStream;

/**
 * A message for each lane.
 *
 * @param grades the codes of the magnitudes
 * @param negative a bit for each lane
 */
record Messages(Vec grades, Value negative) implements Bundle<Messages> {
    @Override
    public Messages across(Crossing crossing) {
        return new Messages(
                Vec.split(crossing.along("grades", grades.toValue()), grades.size()),
                crossing.along("negative", negative));
    }

    /** The magnitude of a grade, as gates. From a table, synthesis would give its registers a reset each, and an iCE40 has one for eight. */
    static Value level(MinSumLevels levels, Value grade) {
        return IntStream.range(1, 1 << levels.gradeBits())
                .mapToObj(code -> Value.constant(levels.level(code), levels.llrBits() - 1)
                        .and(grade.eq(code).repeat(levels.llrBits() - 1)))
                .reduce(Value::or)
                .orElseThrow();
    }

    /** The signed sum of a total and a message, one bit wider. The 1 that a negation adds enters as the carry. */
    static Value added(Value total, Value level, Value negative) {
        int width = total.width() + 1;
        Value term = level.extend(width).xor(negative.repeat(width));
        return Value.concat(Value.TRUE, total.asSigned().extend(width))
                .plus(Value.concat(negative, term))
                .dropLow(1)
                .asSigned();
    }
}
