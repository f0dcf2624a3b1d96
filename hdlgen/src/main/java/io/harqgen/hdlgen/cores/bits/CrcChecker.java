package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.bits.Crc;

/**
 * Drops the CRC at the end of each frame, and tells whether it held. It takes a beat every clock, and ends in a
 * {@link Stream#delay}. A frame no longer than its CRC is refused.
 *
 * <p>It takes {@code data} with a bit in each lane, {@code last}, {@code count} if there are several lanes, and perhaps
 * {@code bad}. Unused lanes may hold junk, and come out as zeros. It adds {@link #OK}. Any other fields of a frame's last
 * beat are on its last beat again.
 */
public final class CrcChecker {
    /** On the last beat: the CRC holds. */
    public static final StreamField<Value> OK = StreamField.flag("ok");

    /** A 1 for each lane that holds a bit of the payload. */
    private static final StreamField<Value> PAYLOAD = StreamField.bits("payload");

    /** The highest such lane. */
    private static final StreamField<Value> TOP_LANE = StreamField.bits("top_lane");

    /** On an input's last beat: the payload has one more beat to give than the input has left. */
    private static final StreamField<Value> SPILLS = StreamField.flag("spills");

    /** A 1 for each bit in which the CRC differs from the remainder. */
    private static final StreamField<Value> ERRORS = StreamField.bits("errors");

    private final Circuit m;
    private final Crc crc;
    private final CrcLanes shape;

    /** The latest beats, the earliest lowest. Once the payload's last is lowest, the CRC lies above its bits. */
    private final Signal window;

    private CrcChecker(Circuit m, Crc crc, CrcLanes shape) {
        this.m = m;
        this.crc = crc;
        this.shape = shape;
        window = m.reg("window", (shape.beats() + 1) * shape.lanes());
    }

    public static Stream of(String name, Stream bits, Crc crc) {
        Circuit m = bits.circuit();
        return m.scope(name, () -> new CrcChecker(m, crc, CrcLanes.of(crc, bits)).build(bits));
    }

    private Stream build(Stream in) {
        int lanes = shape.lanes();
        Stream payload = payload(withEnding(in));
        Signal word = m.reg("word", lanes + crc.width());
        Value remainder = word.dropLow(lanes).onlyIf(payload.earlierInFrame("begun", Value.TRUE));
        Value divided = CrcDivider.step(m, crc, remainder, window.slice(lanes, lanes), payload.get(PAYLOAD));
        m.when(payload.fire(), () -> word.set(divided));

        Stream beats = payload.with(TOP_LANE, payload.count().minus(1).resize(Value.bitsFor(lanes - 1L)))
                .delay("payload");
        Stream compared = beats.with(Stream.DATA, window.low(lanes).and(beats.get(PAYLOAD)))
                .with(ERRORS, m.wire("errors", errors(beats, word)));
        // Reversing the remainder takes shifters, and they take a clock.
        Stream settled = crc.lowestFirst() && lanes > 1 ? compared.delay("compared") : compared;
        return settled.with(OK, settled.get(ERRORS).eq(0)).delay("checked");
    }

    /** The beats with the count and lanes that the payload's last beat has, if the frame ends here. */
    private Stream withEnding(Stream in) {
        Value spills = shape.slack() == 0 ? Value.FALSE : shape.count(in).gt(shape.lanes() - shape.slack());
        Value lastCount = shape.lastCount(in, -crc.width());
        return shape.masked(in.with(SPILLS, m.wire("spills", spills))
                .with(Stream.COUNT, lastCount)
                .with(PAYLOAD, Framer.lanesBelow(m, "last_lanes", lastCount, shape.lanes())));
    }

    /**
     * A beat for each of the payload, as it is about to become the window's lowest. The last may be due only after the
     * input's last; that costs no clock, since the first beat of the next frame gives none.
     */
    private Stream payload(Stream in) {
        Value seen = in.tally("seen", Value.constant(1, Value.bitsFor(shape.beats() - 1L)));
        Value filling = m.wire("filling", seen.eq(shape.beats() - 1L));
        Value filled = in.earlierInFrame("filled", filling);
        Value spills = in.get(SPILLS);
        Value ends = m.wire("ends", in.last().and(spills.not()));

        Signal owed = m.reg("owed", 1).init(0);
        Stream payload = Stream.of(m, "payload", owed.or(in.valid().and(filled)));
        in.readyWhen(payload.ready());
        m.when(payload.ready(), () -> {
            owed.set(in.valid().and(in.last()).and(spills.or(filled.not())));
            m.when(
                    in.valid().or(owed),
                    () -> window.set(Value.concat(window, in.data()).dropLow(shape.lanes())));
        });

        Stream now = in.with(Stream.BAD, in.bad())
                .with(Stream.COUNT, ends.choose(in.count(), shape.full()))
                .with(PAYLOAD, in.get(PAYLOAD).or(ends.not().repeat(shape.lanes())));
        var later = in.refusedIf(filled.or(filling.and(spills)).not()).captured("owed", payload.ready());
        for (var field : later.entrySet()) {
            payload = payload.with(
                    field.getKey(), owed.choose(field.getValue(), now.get(StreamField.of(field.getKey()))));
        }
        return payload.with(Stream.LAST, owed.or(ends));
    }

    /** The divider's word and the window both start with the payload's last bits. */
    private Value errors(Stream beats, Value word) {
        Value received = window.low(word.width());
        if (!crc.lowestFirst()) {
            Value inFrame = Value.concat(Value.TRUE.repeat(crc.width()), beats.get(PAYLOAD));
            return word.xor(received).and(inFrame).dropLow(1);
        }
        Value topLane = beats.get(TOP_LANE);
        Value remainder = word.dropLow(1).shiftRight(topLane).low(crc.width());
        return received.dropLow(1).shiftRight(topLane).low(crc.width()).xor(remainder.reversed());
    }
}
