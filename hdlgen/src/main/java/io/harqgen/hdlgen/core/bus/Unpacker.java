package io.harqgen.hdlgen.core.bus;

import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Field;
import java.util.ArrayList;

/**
 * Turns a {@link FrameCutter}'s beats into a core's, and queues them.
 *
 * @param cut high for a clock when a frame was not whole
 * @param clipped high for a clock when a word was clamped
 */
record Unpacker(Stream beats, Value cut, Value clipped) {
    /** Data waits here while the core prepares for the frame's settings, which went ahead as the data entered. */
    private static final int LEAD_BEATS = 64;

    static Unpacker of(Stream cut, Variant variant, Port port) {
        Circuit m = cut.circuit();
        var layout = new RawLayout(port.fields());
        int each = layout.unitsAnItem();
        Stream beats = cut.slice("cut");
        Value units = beats.get(FrameCutter.UNITS);
        boolean counts =
                variant.countsLastBeat() && port.equals(variant.inputs().get(0));
        Value broken = variant.needsWholeBeats(port)
                ? units.ne(beats.get(FrameCutter.EACH))
                : m.table("broken", units, 1, count -> count == 0 || count % each != 0 ? 1 : 0);

        var items = new ArrayList<Value>();
        var overflows = new ArrayList<Value>();
        int offset = 0;
        for (Field field : port.fields()) {
            for (int lane = 0; lane < port.lanes(); lane++) {
                Value bits = beats.data()
                        .slice(lane * layout.itemBits() + offset, layout.storedBits(field))
                        .onlyIf(units.gt((long) lane * each));
                Value stored = field.signed() ? bits.asSigned() : bits;
                boolean fits = stored.width() == field.width();
                items.add(fits ? stored : stored.saturate(field.width()));
                overflows.add(
                        fits
                                ? Value.FALSE
                                : stored.low(field.width())
                                        .extend(stored.width())
                                        .ne(stored));
            }
            offset += layout.storedBits(field);
        }
        Stream parsed = beats.refusedIf(broken)
                .with(Stream.DATA, Value.concat(items))
                .with(
                        Stream.COUNT,
                        m.table(
                                "lanes",
                                units,
                                Value.bitsFor(port.lanes()),
                                count -> Math.min(port.lanes(), count / each)))
                .with("clipped", Arithmetic.any(overflows))
                .stage("parsed");
        Stream kept = counts
                ? parsed.only(Stream.DATA, Stream.LAST, Stream.BAD, Stream.COUNT)
                : parsed.only(Stream.DATA, Stream.LAST, Stream.BAD);
        return new Unpacker(
                Fifo.of("queue", kept, LEAD_BEATS),
                m.wire("was_cut", parsed.fire().and(parsed.bad())),
                // The last item of a frame that was cut may hold bytes that are not kept.
                m.wire(
                        "was_clipped",
                        parsed.fire()
                                .and(parsed.get("clipped"))
                                .and(parsed.bad().not())));
    }
}
