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
        int turns = Math.min(TURNS, factors.size());
        int multipliers = (factors.size() + turns - 1) / turns;
        int width = factors.stream().mapToInt(pair -> pair.a().width() + pair.b().width()).max().orElseThrow();
        Stream repeated = Serial.repeat(name + "_turn", beats, turns);
        Stream chosen = repeated;
        for (int unit = 0; unit < multipliers; unit++) {
            List<Factors> own = factors.subList(unit * turns, Math.min(factors.size(), (unit + 1) * turns));
            Function<Function<Factors, Value>, Value> operand =
                    side -> repeated.get(name + "_turn").select(own.stream().map(side).map(value -> value.extend(OPERAND_BITS)).toList());
            chosen = chosen.with("a" + unit, operand.apply(Factors::a)).with("b" + unit, operand.apply(Factors::b));
        }
        Stream operands = chosen.delay(name + "_operands");
        Stream products = operands.with(Stream.DATA, Value.concat(multipliers, unit -> operands.get("a" + unit).times(operands.get("b" + unit)).low(width))).delay(name + "_products");
        Stream out = Serial.collect(name + "_all", products, turns);
        for (int k = 0; k < factors.size(); k++) {
            out = out.with(name + k, out.data().slice((k % turns * multipliers + k / turns) * width, width).asSigned());
        }
        return out;
    }
}
