package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;

/** Changes the number of items in a beat, between any two numbers. */
public final class Gearbox {
    private Gearbox() {}

    /**
     * Repacks frames into beats of {@code lanes} items. Within a frame the narrower side moves a beat every clock; a
     * frame is let in once the one before it has left.
     *
     * @param in beats with data, last and {@link Stream#COUNT}, whose unused lanes are zero
     */
    public static Stream convert(String name, Stream in, int itemWidth, int lanes) {
        Circuit m = in.circuit();
        int inLanes = in.data().width() / itemWidth;
        int room = lanes + Math.min(inLanes, lanes) - 1;
        int capacity = room + inLanes;
        return m.scope(name, () -> {
            Signal items = m.reg("items", capacity * itemWidth).init(0);
            Signal fill = m.reg("fill", Value.bitsFor(capacity)).init(0);
            Signal ended = m.reg("ended", 1).init(0);
            Value bad = m.reg("bad", in.bad(), in.fire());
            Value last = m.wire("last", ended.and(fill.le(lanes)));
            Stream out = Stream.of(m, "out", ended.or(fill.ge(lanes)));
            in.readyWhen(ended.not().and(fill.le(room)));

            Value kept = m.wire(
                    "kept", out.fire().choose(items.dropLow(lanes * itemWidth).extend(items.width()), items));
            Value keptFill =
                    m.wire("kept_fill", out.fire().choose(fill.minus(lanes).onlyIf(last.not()), fill));
            Value arriving = in.data().onlyIf(in.fire()).extend(items.width());
            items.set(kept.or(arriving.shiftLeft(scaled(keptFill, itemWidth))));
            fill.set(keptFill.plus(in.get(Stream.COUNT).onlyIf(in.fire()).resize(fill.width())));
            m.when(in.fire().and(in.last()), () -> ended.set(1))
                    .elseWhen(out.fire().and(last), () -> ended.set(0));

            int countWidth = Value.bitsFor(lanes);
            return out.with(Stream.DATA, items.low(lanes * itemWidth))
                    .with(Stream.COUNT, last.choose(fill.low(countWidth), Value.constant(lanes, countWidth)))
                    .with(Stream.LAST, last)
                    .with(Stream.BAD, bad.and(last));
        });
    }

    private static Value scaled(Value count, int factor) {
        return Integer.bitCount(factor) == 1
                ? count.appendZeros(Integer.numberOfTrailingZeros(factor))
                : count.times(Value.constant(factor, Value.bitsFor(factor)));
    }
}
