package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;

/** Changes the number of items in a beat, between any two numbers. */
public final class Gearbox {
    /** The field that is low on a last beat with fewer items than the others. */
    public static final String FULL = "full";

    private Gearbox() {}

    /**
     * Repacks frames into beats of {@code lanes} items. Within a frame the narrower side moves a beat every clock; a
     * frame is let in once the one before it has left.
     *
     * @param in beats with data, last and {@link Stream#COUNT}, whose unused lanes are zero
     */
    public static Stream convert(String name, Stream in, int itemWidth, int lanes) {
        return convert(name, in, itemWidth, lanes, Value.constant(lanes, Value.bitsFor(lanes)));
    }

    /** The same with {@code each} items in a beat: 1 to {@code lanes}, and the same for all input beats of a frame. */
    public static Stream convert(String name, Stream in, int itemWidth, int lanes, Value each) {
        Circuit m = in.circuit();
        int inLanes = in.data().width() / itemWidth;
        int room = lanes + Math.min(inLanes, lanes) - 1;
        int capacity = room + inLanes;
        return m.scope(name, () -> {
            Signal items = m.reg("items", capacity * itemWidth).init(0);
            Signal fill = m.reg("fill", Value.bitsFor(capacity)).init(0);
            Signal ended = m.reg("ended", 1).init(0);
            Value bad = m.reg("bad", in.bad(), in.fire());
            Value taken =
                    each.isConstant() ? each : m.reg("each", each, in.fire()).init(lanes);
            Value wanted = taken.extend(fill.width());

            Value last = m.wire("last", ended.and(fill.le(wanted)));
            Stream out = Stream.of(m, "out", ended.or(fill.ge(wanted)));
            in.readyWhen(ended.not().and(fill.le(room)));
            Value rest = each.isConstant()
                    ? items.dropLow(lanes * itemWidth).extend(items.width())
                    : items.shiftRight(scaled(taken, itemWidth));
            Value kept = m.wire("kept", out.fire().choose(rest, items));
            Value keptFill =
                    m.wire("kept_fill", out.fire().choose(fill.minus(wanted).onlyIf(last.not()), fill));
            Value arriving = in.data().onlyIf(in.fire()).extend(items.width());
            items.set(kept.or(arriving.shiftLeft(scaled(keptFill, itemWidth))));
            fill.set(keptFill.plus(in.get(Stream.COUNT).onlyIf(in.fire()).resize(fill.width())));
            m.when(in.fire().and(in.last()), () -> ended.set(1))
                    .elseWhen(out.fire().and(last), () -> ended.set(0));

            return out.with(
                            Stream.DATA,
                            Value.concat(
                                    lanes,
                                    lane -> items.slice(lane * itemWidth, itemWidth)
                                            .onlyIf(taken.gt(lane))))
                    .with(Stream.COUNT, last.choose(fill.low(taken.width()), taken))
                    .with(FULL, fill.ge(wanted))
                    .with(Stream.LAST, last)
                    .with(Stream.BAD, bad.and(last));
        });
    }

    private static Value scaled(Value count, int factor) {
        return Arithmetic.scaled(
                count, factor, count.width() + Value.bitsFor(factor) - (Integer.bitCount(factor) == 1 ? 1 : 0));
    }
}
