package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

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
        return of(name, beats, sums, (a, b) -> List.of(a.times(b)));
    }

    /**
     * The same with each product made as three parts side by side, which is faster on a device without DSP blocks. Two parts are plain
     * adders, so a device with them needs no more.
     */
    public static Stream inThirds(String name, Stream beats, List<Sum> sums) {
        return of(name, beats, sums, (a, b) -> {
            int third = (b.width() + 1) / 3;
            Value wide = a.extend(a.width() + third);
            IntFunction<Value> from =
                    first -> Vec.of(third, bit -> wide.shiftLeft(bit).onlyIf(b.bit(first + bit)))
                            .reduce(Value::plus)
                            .appendZeros(first);
            return List.of(
                    from.apply(0),
                    from.apply(third),
                    a.times(b.dropLow(2 * third)).appendZeros(2 * third));
        });
    }

    private static Stream of(String name, Stream beats, List<Sum> sums, BiFunction<Value, Value, List<Value>> parts) {
        Circuit m = beats.circuit();
        Stream repeated = Serial.repeat(name + "_turn", beats, TURNS);
        Value turn = repeated.get(name + "_turn");
        Stream chosen = repeated.only().with("turn", turn);
        for (int unit = 0; unit < sums.size() / 2; unit++) {
            Sum first = sums.get(2 * unit);
            Sum second = sums.get(2 * unit + 1);
            chosen = chosen.with("a" + unit, widest(turn, first.a, signed(first), second.a, signed(second)))
                    .with("b" + unit, widest(turn, first.b, first.d, second.b, second.d));
        }
        Stream operands = chosen.delay(name + "_operands");
        Stream multiplied = operands;
        int count = 0;
        for (int unit = 0; unit < sums.size() / 2; unit++) {
            List<Value> terms = parts.apply(operands.get("a" + unit), operands.get("b" + unit));
            count = terms.size();
            for (int part = 0; part < count; part++) {
                multiplied = multiplied.with(product(unit, part), terms.get(part));
            }
        }
        Stream products = multiplied.delay(name + "_products");
        Value step = products.get("turn");

        // The sums leave three steps after a beat's final turn, so one register is enough for its other fields.
        Stream out = products.filter(step.eq(TURNS - 1))
                .only()
                .stage(name + "_summed")
                .with(beats.captured(name + "_held", beats.fire()));
        for (int unit = 0; unit < sums.size() / 2; unit++) {
            Sum first = sums.get(2 * unit);
            Sum second = sums.get(2 * unit + 1);
            Signal sum = m.signedReg(
                    name + "_sum" + unit,
                    widest(turn, first.a, first.c, second.a, second.c).width()
                            + operands.get("b" + unit).width()
                            + 1);
            Value total = sum.onlyIf(step.bit(0));
            for (int part = 0; part < count; part++) {
                total = total.plus(products.get(product(unit, part)).resize(sum.width()));
            }
            Value next = total;
            m.when(products.fire(), () -> sum.set(next));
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

    /** A difference negates an operand, which is shorter than its product. */
    private static Value signed(Sum sum) {
        return sum.subtracts ? sum.c.extend(sum.c.width() + 1).negate() : sum.c;
    }

    private static String product(int unit, int part) {
        return "product" + unit + "_" + part;
    }

    private static Value widest(Value turn, Value... choices) {
        int width = Arrays.stream(choices).mapToInt(Value::width).max().orElseThrow();
        return turn.select(
                Arrays.stream(choices).map(choice -> choice.extend(width)).toList());
    }
}
