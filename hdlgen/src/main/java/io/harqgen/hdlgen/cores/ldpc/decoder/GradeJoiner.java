package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.model.nr.CheckArithmetic;
import io.harqgen.model.nr.MinSumLevels;
import java.util.ArrayList;
import java.util.stream.IntStream;

/** Joins grades in a code that makes that cheap. In either code, the highest grade is all ones. */
sealed interface GradeJoiner {
    static GradeJoiner of(CheckArithmetic levels) {
        return levels instanceof MinSumLevels ? new Minimum(levels) : new Thermometer(levels);
    }

    Value coded(Value grade);

    Value joined(Value code, Value other);

    /** As gates. From a table, synthesis would give its registers a reset each, and an iCE40 has one for eight. */
    Value level(Value code);

    /** For a rule that keeps the lesser of two grades. */
    record Minimum(CheckArithmetic levels) implements GradeJoiner {
        @Override
        public Value coded(Value grade) {
            return grade;
        }

        @Override
        public Value joined(Value code, Value other) {
            Value keeps = Grades.isBelow(code, other).repeat(code.width());
            return code.and(keeps).or(other.and(keeps.not()));
        }

        @Override
        public Value level(Value code) {
            int width = Grades.levelBits(levels);
            return IntStream.rangeClosed(1, Grades.highest(levels))
                    .mapToObj(grade -> Value.constant(levels.level(grade), width).and(code.eq(grade).repeat(width)))
                    .reduce(Value::or)
                    .orElseThrow();
        }
    }

    /**
     * For any table that rises with both grades. Bit k of the code says that the grade is above k, so each bit of a result
     * is an OR of a few ANDs: two LUTs deep, and half the size of the table in binary.
     */
    record Thermometer(CheckArithmetic levels) implements GradeJoiner {
        @Override
        public Value coded(Value grade) {
            return Value.concat(Grades.highest(levels), grade::gt);
        }

        @Override
        public Value joined(Value code, Value other) {
            int steps = code.width();
            return Value.concat(steps, step -> {
                var corners = new ArrayList<Value>();
                for (int a = 0; a < steps; a++) {
                    for (int b = 0; b < steps; b++) {
                        if (levels.joined(a + 1, b + 1) > step
                                && levels.joined(a, b + 1) <= step
                                && levels.joined(a + 1, b) <= step) {
                            corners.add(code.bit(a).and(other.bit(b)));
                        }
                    }
                }
                return Arithmetic.any(corners);
            });
        }

        /** A bit of the level flips at each step where it changes. */
        @Override
        public Value level(Value code) {
            return Value.concat(Grades.levelBits(levels), bit -> Value.concat(IntStream.range(0, code.width())
                            .filter(step -> ((levels.level(step) ^ levels.level(step + 1)) >> bit & 1) == 1)
                            .mapToObj(code::bit)
                            .toList())
                    .parity());
        }
    }
}
