package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.SharedMultipliers;
import io.harqgen.hdlgen.stream.SharedMultipliers.Sum;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** A complex two's complement value. In a stream it is the parts {@code i} and {@code q} of a field. */
record Phasor(Value i, Value q) {
    static Phasor of(Stream beats, StreamField<Value> field) {
        return new Phasor(beats.get(field.part("i")), beats.get(field.part("q")));
    }

    /** From the first two sums of {@link SharedMultipliers}. */
    static Phasor product(Stream beats, StreamField<Value> sums) {
        return new Phasor(beats.get(sums.at(0)), beats.get(sums.at(1)));
    }

    Map<String, Value> as(StreamField<Value> field) {
        return new TreeMap<>(Map.of(field.part("i").name(), i, field.part("q").name(), q));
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
        return new Phasor(
                m.reg(name + "_i", i, enable).init(0),
                m.reg(name + "_q", q, enable).init(0));
    }

    /** The two parts of its product with another, or with that one's conjugate. */
    List<Sum> times(Phasor other, boolean conjugate) {
        return List.of(new Sum(i, other.i, q, other.q, !conjugate), new Sum(q, other.i, i, other.q, conjugate));
    }

    Sum power() {
        return new Sum(i, i, q, q, false);
    }
}
