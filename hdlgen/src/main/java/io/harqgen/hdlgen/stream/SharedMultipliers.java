package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import java.util.Arrays;
import java.util.List;

/** Sums of two products from few multipliers, each of which makes two such sums in four clocks. */
public final class SharedMultipliers {
    /** Clocks for each beat. */
    public static final int TURNS = 4;

    private SharedMultipliers() {}

    /** {@code a * b + c * d}, or with {@code subtracts} their difference. All are two's complement, of 16 bits at most. */
    public record Sum(Value a, Value b, Value c, Value d, boolean subtracts) {
        /** One product alone. */
        public static Sum of(Value a, Value b) {
            return new Sum(a, b, a.like(0), b, false);
        }
    }

    /** The beats with an even number of sums added as fields, each under the name and its number from 0. */
    public static Stream of(String name, Stream beats, List<Sum> sums) {
        Circuit m = beats.circuit();
        Stream repeated = Serial.repeat(name + "_turn", beats, TURNS);
        Value turn = repeated.get(name + "_turn");
        Stream chosen = repeated.only().with("turn", turn);
        for (int unit = 0; unit < sums.size() / 2; unit++) {
            Sum first = sums.get(2 * unit);
            Sum second = sums.get(2 * unit + 1);
            chosen = chosen.with("a" + unit, widest(turn, first.a, first.c, second.a, second.c))
                    .with("b" + unit, widest(turn, first.b, first.d, second.b, second.d));
        }
        Stream operands = chosen.delay(name + "_operands");
        Stream multiplied = operands;
        for (int unit = 0; unit < sums.size() / 2; unit++) {
            multiplied =
                    multiplied.with("product" + unit, operands.get("a" + unit).times(operands.get("b" + unit)));
        }
        Stream products = multiplied.delay(name + "_products");
        Value step = products.get("turn");

        // The sums leave three steps after a beat's final turn, so one register is enough for its other fields.
        Stream out = products.filter(step.eq(TURNS - 1))
                .only()
                .stage(name + "_summed")
                .with(beats.captured(name + "_held", beats.fire()));
        for (int unit = 0; unit < sums.size() / 2; unit++) {
            Value product = products.get("product" + unit);
            Value subtracts = step.select(List.of(
                    Value.FALSE,
                    Value.of(sums.get(2 * unit).subtracts),
                    Value.FALSE,
                    Value.of(sums.get(2 * unit + 1).subtracts)));
            Signal sum = m.signedReg(name + "_sum" + unit, product.width() + 1);
            Value term = product.extend(sum.width());
            m.when(
                    products.fire(),
                    () -> sum.set(step.bit(0)
                            .choose(
                                    sum.plus(term.xor(subtracts
                                                    .repeat(sum.width())
                                                    .asSigned()))
                                            .plus(subtracts.extend(sum.width()).asSigned()),
                                    term)));
            out = out.with(
                            name + (2 * unit),
                            m.reg(
                                    name + "_first_sum" + unit,
                                    sum,
                                    products.fire().and(step.eq(2))))
                    .with(name + (2 * unit + 1), sum);
        }
        return out;
    }

    private static Value widest(Value turn, Value... choices) {
        int width = Arrays.stream(choices).mapToInt(Value::width).max().orElseThrow();
        return turn.select(
                Arrays.stream(choices).map(choice -> choice.extend(width)).toList());
    }
}
