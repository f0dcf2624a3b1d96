package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.model.nr.CheckArithmetic;
import io.harqgen.model.nr.MinSumLevels;
import java.util.ArrayList;
import java.util.stream.IntStream;

/**
 * Joins grades in a code that makes that cheap. In either code, the highest grade is all ones. A check's results are kept
 * as <i>answers</i>, which are short and quickly turned into levels.
 */
sealed interface GradeJoiner {
    static GradeJoiner of(CheckArithmetic numbers) {
        return numbers instanceof MinSumLevels ? new Minimum(numbers) : new Thermometer(numbers);
    }

    Value coded(Value grade);

    /** The stages of its own that coding needs. */
    int codingStages();

    Value joined(Value code, Value other);

    Value answer(Value code);

    int answerBits();

    /** The levels of some answers, side by side; perhaps some stages later. */
    Value levels(String name, Vec answers);

    /** For a rule that keeps the lesser of two grades. Its answers are grades. */
    record Minimum(CheckArithmetic numbers) implements GradeJoiner {
        @Override
        public Value coded(Value grade) {
            return grade;
        }

        @Override
        public int codingStages() {
            return 0;
        }

        @Override
        public Value joined(Value code, Value other) {
            Value keeps = Grades.isBelow(code, other).repeat(code.width());
            return code.and(keeps).or(other.and(keeps.not()));
        }

        @Override
        public Value answer(Value code) {
            return code;
        }

        @Override
        public int answerBits() {
            return numbers.gradeBits();
        }

        @Override
        public Value levels(String name, Vec answers) {
            Circuit m = answers.get(0).stage().circuit();
            Vec grades = Vec.split(m.reg(name + "_grade", answers.toValue()), answers.size());
            return m.reg(name + "_level", grades.map(this::level).toValue());
        }

        /** As gates. From a table, synthesis would give its registers a reset each, and an iCE40 has one for eight. */
        private Value level(Value code) {
            int width = Grades.levelBits(numbers);
            return IntStream.rangeClosed(1, Grades.highest(numbers))
                    .mapToObj(grade -> Value.constant(numbers.level(grade), width)
                            .and(code.eq(grade).repeat(width)))
                    .reduce(Value::or)
                    .orElseThrow();
        }
    }

    /**
     * For any table that rises with both grades. Bit k of the code says that the grade is above k, so each bit of a result
     * is an OR of a few ANDs: two LUTs deep, and half the size of the table in binary. Its answers are levels.
     */
    record Thermometer(CheckArithmetic numbers) implements GradeJoiner {
        @Override
        public Value coded(Value grade) {
            return Value.concat(Grades.highest(numbers), grade::gt);
        }

        @Override
        public int codingStages() {
            return 1;
        }

        @Override
        public Value joined(Value code, Value other) {
            int steps = code.width();
            return Value.concat(steps, step -> {
                var corners = new ArrayList<Value>();
                for (int a = 0; a < steps; a++) {
                    for (int b = 0; b < steps; b++) {
                        if (numbers.joined(a + 1, b + 1) > step
                                && numbers.joined(a, b + 1) <= step
                                && numbers.joined(a + 1, b) <= step) {
                            corners.add(code.bit(a).and(other.bit(b)));
                        }
                    }
                }
                return Arithmetic.any(corners);
            });
        }

        @Override
        public int answerBits() {
            return Grades.levelBits(numbers);
        }

        @Override
        public Value levels(String name, Vec answers) {
            return answers.toValue();
        }

        /** A bit of the level flips at each step where it changes. */
        @Override
        public Value answer(Value code) {
            return Value.concat(
                    Grades.levelBits(numbers),
                    bit -> Value.concat(IntStream.range(0, code.width())
                                    .filter(step -> ((numbers.level(step) ^ numbers.level(step + 1)) >> bit & 1) == 1)
                                    .mapToObj(code::bit)
                                    .toList())
                            .parity());
        }
    }
}
