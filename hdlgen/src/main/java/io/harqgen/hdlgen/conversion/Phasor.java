package io.harqgen.hdlgen.conversion;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.SharedMultipliers.Factors;
import io.harqgen.hdlgen.stream.Stream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** A complex two's complement value. In a stream it is the fields {@code NAME_i} and {@code NAME_q}. */
record Phasor(Value i, Value q) {
    static Phasor of(Stream beats, String name) {
        return new Phasor(beats.get(name + "_i"), beats.get(name + "_q"));
    }

    /** From the products that {@link #factors} asked for, starting at one of them. */
    static Phasor product(Stream beats, String name, int first, boolean conjugate) {
        IntFunction<Value> part = k -> beats.get(name + (first + k)).extend(beats.get(name + first).width() + 1);
        return conjugate
                ? new Phasor(part.apply(0).plus(part.apply(1)), part.apply(2).minus(part.apply(3)))
                : new Phasor(part.apply(0).minus(part.apply(1)), part.apply(2).plus(part.apply(3)));
    }

    Map<String, Value> as(String name) {
        return new TreeMap<>(Map.of(name + "_i", i, name + "_q", q));
    }

    Phasor map(UnaryOperator<Value> change) {
        return new Phasor(change.apply(i), change.apply(q));
    }

    Phasor with(Phasor other, BinaryOperator<Value> operator) {
        return new Phasor(operator.apply(i, other.i), operator.apply(q, other.q));
    }

    /** The difference, in one more bit than the wider. */
    Phasor minus(Phasor other) {
        int width = Math.max(i.width(), other.i.width()) + 1;
        return with(other, (a, b) -> a.extend(width).minus(b.extend(width)));
    }

    /** A pair of registers that reset to 0. */
    Phasor held(Circuit m, String name, Value enable) {
        return new Phasor(m.reg(name + "_i", i, enable).init(0), m.reg(name + "_q", q, enable).init(0));
    }

    /** The four real products of a complex one. */
    List<Factors> factors(Phasor other) {
        return List.of(new Factors(i, other.i), new Factors(q, other.q), new Factors(q, other.i), new Factors(i, other.q));
    }

    List<Factors> squares() {
        return List.of(new Factors(i, i), new Factors(q, q));
    }
}
