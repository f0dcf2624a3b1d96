package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.bits.Crc;

/**
 * Appends its CRC to each frame. It gives a beat every clock, and ends in a {@link Stream#delay}.
 *
 * <p>It takes {@code data} with a bit in each lane, {@code last}, {@code count} if there are several lanes, and perhaps
 * {@code bad}. Unused lanes may hold junk, and come out as zeros. The CRC's beats repeat any other fields of the last beat.
 */
public final class CrcAttacher {
    /** A 1 for each lane that holds a bit of the payload. */
    private static final StreamField<Value> PAYLOAD = StreamField.bits("payload");

    /** The unused lanes of the latest input beat. */
    private static final StreamField<Value> SPARE = StreamField.bits("spare");

    private final Circuit m;
    private final Crc crc;
    private final CrcLanes shape;
    private final Stream in;

    /** Whether the input waits while the rest of the CRC leaves. */
    private final Signal inTail;

    private CrcAttacher(Stream beats, Crc crc) {
        m = beats.circuit();
        this.crc = crc;
        shape = CrcLanes.of(crc, beats);
        in = shape.masked(beats.with(PAYLOAD, Framer.lanesBelow(m, "used_lanes", shape.count(beats), shape.lanes())));
        inTail = m.reg("in_tail", 1).init(0);
    }

    public static Stream of(String name, Stream beats, Crc crc) {
        return beats.circuit().scope(name, () -> new CrcAttacher(beats, crc).build());
    }

    private Stream build() {
        Stream slots = slots();
        Stream taken = in.with(SPARE, shape.full().minus(shape.count(in)))
                .with(Stream.COUNT, shape.lastCount(in, crc.width()));
        Stream delayed = slots.delay("slot");
        Stream out = delayed.with(taken.captured("taken", in.ready())).with(delayed.fields());
        return out.with(Stream.DATA, crc.lowestFirst() ? backwards(slots, out) : forwards(slots))
                .with(Stream.COUNT, out.last().choose(out.count(), shape.full()));
    }

    /** A beat for each input beat, and after the last as many more as the CRC needs. */
    private Stream slots() {
        Value most = Value.constant(shape.beats(), Value.bitsFor(shape.beats()));
        Value fitsSlack = shape.slack() == 0 ? Value.FALSE : shape.count(in).le(shape.slack());
        Value needed = m.wire("tail_beats", fitsSlack.choose(most.minus(1), most));
        Signal left = m.reg("tail_left", most.width());
        Stream slots = Stream.of(m, "slot", in.valid().or(inTail));
        Value last = m.wire("ends", inTail.choose(left.eq(1), in.last().and(needed.eq(0))));
        in.readyWhen(slots.ready().and(inTail.not()));
        m.when(slots.ready(), () -> {
            inTail.set(inTail.or(in.valid().and(in.last())).and(last.not()));
            left.set(inTail.choose(left.minus(1), needed));
        });
        return slots.with(Stream.LAST, last).with(PAYLOAD, in.get(PAYLOAD).onlyIf(inTail.not()));
    }

    /** With no payload in a lane, the division just shifts the remainder out, and so ends at zero. */
    private Value forwards(Stream slots) {
        Signal word = m.reg("word", shape.lanes() + crc.width()).init(0);
        Value divided = CrcDivider.step(m, crc, word.dropLow(shape.lanes()), in.data(), slots.get(PAYLOAD));
        m.when(slots.fire(), () -> word.set(divided));
        return word.low(shape.lanes());
    }

    /** The remainder moves the other way in the tail, and leaves at the far end of its register. */
    private Value backwards(Stream slots, Stream out) {
        int lanes = shape.lanes();
        Signal word = m.reg("word", 2 * lanes + crc.width()).init(0);
        // Only after a full last beat does all of the remainder leave the part that the next frame starts from.
        Value continues = lanes == 1 ? Value.TRUE : slots.earlierInFrame("begun", Value.TRUE);
        Value used = in.get(PAYLOAD);
        Value divided = CrcDivider.step(m, crc, word.slice(lanes, crc.width()).onlyIf(continues), in.data(), used);
        Value remainder = divided.and(used.extend(divided.width()).not()).extend(word.width());
        m.when(slots.fire(), () -> word.set(inTail.choose(word.shiftLeft(lanes), remainder)));
        // A spare lane brings the remainder one place nearer the start, and its first bit one lane down.
        Value spare = out.get(SPARE).resize(Value.bitsFor(lanes - 1L));
        Value leaving = m.wire("leaving", word.reversed().shiftRight(spare.appendZeros(1)));
        Value payload = out.get(PAYLOAD);
        return out.data().and(payload).or(leaving.low(lanes).and(payload.not()));
    }
}
