package io.harqgen.hdlgen.core.bus;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import java.util.function.IntUnaryOperator;

/**
 * Changes the width of a stream by a power of two. Beats have data, {@link Stream#COUNT} in units, and last. Only a last
 * beat may be short. Other fields come from the latest beat in.
 */
final class WidthConverter {
    private WidthConverter() {}

    static Stream of(String name, Stream in, int unitBits, int units) {
        int given = in.data().width() / unitBits;
        if (given == units) {
            return in;
        }
        return in.circuit()
                .scope(name, () -> given > units ? split(in, given / units, units) : gathered(in, given, units));
    }

    private static Stream split(Stream in, int parts, int units) {
        Circuit m = in.circuit();
        Value count = in.get(Stream.COUNT);
        IntUnaryOperator lastPart = all -> Math.min(parts - 1, Math.max(0, all - 1) / units);
        Stream measured = in.with("top", m.table("last_part", count, Value.bitsFor(parts - 1L), lastPart::applyAsInt))
                .with(
                        "tail",
                        m.table(
                                "last_count",
                                count,
                                Value.bitsFor(units),
                                all -> Math.min(units, all - units * lastPart.applyAsInt(all))))
                .stage("whole");
        Stream each = Serial.repeatUpTo("part", measured, measured.get("top"));
        Value tail = each.get("tail");
        return each.with(Stream.DATA, Vec.split(each.data(), parts).get(each.get("part")))
                .with(Stream.COUNT, each.last().choose(tail, tail.like(units)));
    }

    private static Stream gathered(Stream in, int given, int units) {
        Circuit m = in.circuit();
        int parts = units / given;
        Signal full = m.reg("full", 1).init(0);
        Stream out = Stream.of(m, "gathered", full);
        in.readyWhen(out.ready().or(full.not()));
        Value part = in.tally("part", Value.constant(1, Value.bitsFor(parts - 1L)));
        m.when(in.ready(), () -> full.set(in.valid().and(in.last().or(part.eq(parts - 1L)))));
        // A word's first part clears the others.
        Value data = Value.concat(
                parts,
                k -> m.reg(
                        "part" + k,
                        in.data().onlyIf(part.eq(k)),
                        in.fire().and(part.eq(k).or(part.eq(0)))));
        int width = Value.bitsFor(units);
        Value count =
                Arithmetic.scaled(part, given, width).plus(in.get(Stream.COUNT).extend(width));
        return out.with(in.with(Stream.COUNT, count).captured("latest", in.fire()))
                .with(Stream.DATA, data);
    }
}
