package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.model.nr.CheckArithmetic;
import java.util.stream.IntStream;

/** The grades of a {@link CheckArithmetic}, in binary. */
final class Grades {
    private Grades() {}

    static int highest(CheckArithmetic levels) {
        return (1 << levels.gradeBits()) - 1;
    }

    /** The width of a message's magnitude. */
    static int levelBits(CheckArithmetic levels) {
        return Value.bitsFor(levels.level(highest(levels)));
    }

    /** The grade of a signed rest that has not been saturated. */
    static Value of(CheckArithmetic levels, Value rest) {
        Circuit m = rest.stage().circuit();
        // Beyond this many bits, every rest has the highest grade.
        int bits = IntStream.iterate(2, width -> width + 1)
                .filter(width -> levels.gradeOfRest(1 << (width - 1)) == highest(levels))
                .findFirst()
                .orElseThrow();
        // Inverted where it is negative, which keeps synthesis from moving it before the register.
        Value negative = rest.top();
        Value folded = rest.asUnsigned().low(bits - 1).xor(negative.repeat(bits - 1));
        Value small = m.table(
                "small_grade",
                Value.concat(negative, folded),
                levels.gradeBits(),
                code -> levels.gradeOfRest(code % 2 == 0 ? code / 2 : ~(code / 2)));
        Value upper = rest.asUnsigned().dropLow(bits - 1);
        return small.or(upper.ne(0).and(upper.not().ne(0)).repeat(small.width()));
    }

    /** As gates: for so few bits they are smaller and faster than the carry chain that a comparison would get. */
    static Value isBelow(Value a, Value b) {
        Value below = Value.FALSE;
        for (int bit = 0; bit < a.width(); bit++) {
            below = a.bit(bit).xor(b.bit(bit)).choose(b.bit(bit), below);
        }
        return below;
    }
}
