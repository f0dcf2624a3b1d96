package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Bundle;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.model.nr.CheckArithmetic;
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
    static Value level(CheckArithmetic levels, Value grade) {
        int grades = 1 << levels.gradeBits();
        int width = Value.bitsFor(levels.level(grades - 1));
        return IntStream.range(1, grades)
                .mapToObj(code -> Value.constant(levels.level(code), width)
                        .and(grade.eq(code).repeat(width)))
                .reduce(Value::or)
                .orElseThrow();
    }
}
