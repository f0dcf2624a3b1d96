package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.dsl.Value;
import java.util.List;
import java.util.function.Function;

/** Many products for each beat from few multipliers, each used for four in turn. */
public final class SharedMultipliers {
    /** Clocks for each beat, at most. */
    public static final int TURNS = 4;

    /** What a DSP block takes. */
    private static final int OPERAND_BITS = 16;

    private SharedMultipliers() {}

    /** Two two's complement values of up to 16 bits. */
    public record Factors(Value a, Value b) {}

    /** The beats with their products added as the fields {@code name0}, {@code name1} and so on. */
    public static Stream of(String name, Stream beats, List<Factors> factors) {
        int multipliers = (factors.size() + TURNS - 1) / TURNS;
        int width = factors.stream().mapToInt(pair -> pair.a().width() + pair.b().width()).max().orElseThrow();
        Stream repeated = Serial.repeat(name + "_turn", beats, TURNS);
        Stream chosen = repeated.only();
        for (int unit = 0; unit < multipliers; unit++) {
            List<Factors> own = factors.subList(unit * TURNS, Math.min(factors.size(), (unit + 1) * TURNS));
            Function<Function<Factors, Value>, Value> operand =
                    side -> repeated.get(name + "_turn").select(own.stream().map(side).map(value -> value.extend(OPERAND_BITS)).toList());
            chosen = chosen.with("a" + unit, operand.apply(Factors::a)).with("b" + unit, operand.apply(Factors::b));
        }
        Stream operands = chosen.delay(name + "_operands");
        Stream products = operands.with(Stream.DATA, Value.concat(multipliers, unit -> operands.get("a" + unit).times(operands.get("b" + unit)).low(width))).delay(name + "_products");
        Stream all = Serial.collect(name + "_all", products, TURNS);
// The products leave three steps after a beat's final turn, so one register is enough for its other fields.
Stream out = all.with(beats.captured(name + "_held", beats.fire()));
        for (int k = 0; k < factors.size(); k++) {
            out = out.with(name + k, all.data().slice((k % TURNS * multipliers + k / TURNS) * width, width).asSigned());
        }
        return out;
    }
}
