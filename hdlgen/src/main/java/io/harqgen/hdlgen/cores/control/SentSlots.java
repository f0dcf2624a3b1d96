package io.harqgen.hdlgen.cores.control;

import io.harqgen.hdlgen.cores.bits.GoldRegisters;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Slots;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.control.ShortCode;

/** A beat for each bit that a {@link ControlJob} sends, with all that both ends know about it. */
public final class SentSlots {
    /** The bit's place in its beat of the port. */
    public static final StreamField<Value> LANE = StreamField.bits("lane");

    public static final StreamField<Value> ENDS_BEAT = StreamField.flag("ends_beat");
    /** What the scrambler XORs into the bit. For a y it is that of the bit before. */
    public static final StreamField<Value> SEQUENCE = StreamField.flag("sequence");
    /** The bit is the placeholder x. */
    public static final StreamField<Value> IS_X = StreamField.flag("is_x");
    /** It belongs to a block with a CRC. */
    public static final StreamField<Value> IN_BLOCK = StreamField.flag("in_block");
    /** It belongs to a short code. */
    public static final StreamField<Value> IN_SHORT = StreamField.flag("in_short");
    /** For a short code: the bits of the message whose XOR it is. */
    public static final StreamField<Value> TERMS = StreamField.bits("terms", ShortCode.MOST_BITS);

    private SentSlots() {}

    /** The slots for jobs with {@link Placeholders} and perhaps {@link GoldRegisters}. A bad job gets one, which belongs to nothing. */
    public static Stream of(Stream jobs) {
        return jobs.circuit()
                .module(
                        "sent_slots",
                        "Counts the bits that are sent, and makes the scrambling sequence.",
                        () -> slots(jobs));
    }

    private static Stream slots(Stream jobs) {
        var walk = new Walk("slots", jobs);
        Value sequence = GoldRegisters.areIn(jobs) ? sequence(walk, jobs) : Value.FALSE;
        Signal earlierSequence = walk.reg("earlier_sequence", Value.FALSE);
        Signal lane = walk.reg("lane", jobs.get(ControlJob.TOP_LANE).like(0));
        Signal position = walk.reg("position", Value.constant(0, Value.bitsFor(ShortCode.PERIOD - 1L)));
        // Two bits are sent as b0, b1 and their XOR in turn.
        Signal pairTerms = walk.reg("pair_terms", Value.constant(1, 2));

        Value atTop = lane.eq(walk.get(ControlJob.TOP_LANE));
        Value isX = walk.get(Placeholders.HAS_X).and(lane.gt(1));
        Value isY = walk.get(Placeholders.HAS_Y).and(lane.eq(1));
        walk.eachStep(() -> {
            earlierSequence.set(sequence);
            lane.set(lane.plus(1).onlyIf(atTop.not()));
            position.set(position.plus(1));
            pairTerms.set(isX.choose(pairTerms, Value.concat(pairTerms.bit(1), pairTerms.parity())));
        });
        Stream slots = walk.run(jobs.get(ControlJob.SENT_BITS).onlyIf(jobs.bad().not()));
        Value column = jobs.circuit().table("column", position, ShortCode.MOST_BITS, ShortCode::column);
        Value isShort = slots.get(ControlJob.SHORT);
        return slots.with(LANE, lane)
                .with(ENDS_BEAT, atTop.or(slots.last()))
                .with(SEQUENCE, isY.choose(earlierSequence, sequence))
                .with(IS_X, isX)
                .with(
                        IN_BLOCK,
                        slots.bad()
                                .or(isShort)
                                .or(slots.last().and(slots.get(ControlJob.ENDS_SPARE)))
                                .not())
                .with(IN_SHORT, slots.bad().not().and(isShort))
                .with(TERMS, isPair(slots).choose(pairTerms.extend(column.width()), column))
                .slice("slot");
    }

    private static Value sequence(Walk walk, Stream jobs) {
        Signal gold = walk.reg("gold", GoldRegisters.in(jobs).state());
        walk.eachStep(() -> gold.set(new GoldRegisters(gold).ahead(1).state()));
        return new GoldRegisters(gold).bits().bit(0);
    }

    /** Whether the message has 2 bits. */
    static Value isPair(Stream beats) {
        return beats.get(Placeholders.HAS_X).and(beats.get(Placeholders.HAS_Y).not());
    }

    /** The slots' bits, their {@code data}, scrambled and put side by side in the beats of a port. */
    public static Stream packed(Stream slots, int lanes) {
        Value lane = slots.get(LANE);
        Value bit = slots.data().xor(slots.get(SEQUENCE)).or(slots.get(IS_X));
        Signal earlier = slots.circuit().reg("earlier_lanes", lanes).init(0);
        Value beat = earlier.or(bit.extend(lanes).shiftLeft(lane));
        slots.circuit()
                .when(
                        slots.fire(),
                        () -> earlier.set(beat.onlyIf(slots.get(ENDS_BEAT).not())));
        return slots.filter(slots.get(ENDS_BEAT))
                .with(Stream.DATA, beat)
                .with(Stream.COUNT, lane.resize(Value.bitsFor(lanes)).plus(1));
    }

    /** The slots with the descrambled LLRs of a packet, one bit wider. An x gets 0. The last is {@code bad} if the packet did not fit. */
    public static Stream unpacked(Stream slots, Stream packet, int lanes) {
        Stream filled = Slots.fill("filled", slots, packet, slots.get(LANE).eq(0), slots.last(), slots.last());
        Stream beats = filled.stage("beat");
        Signal later = slots.circuit().reg("later_lanes", packet.data().width());
        int width = later.width() / lanes;
        Value beat = beats.get(LANE).eq(0).choose(beats.data().onlyIf(beats.get(Slots.FILLED)), later);
        slots.circuit().when(beats.fire(), () -> later.set(beat.shiftRight(width)));
        Stream llrs = beats.with(
                        Stream.DATA, beat.low(width).onlyIf(beats.get(IS_X).not()))
                .stage("llr");
        return llrs.with(
                        Stream.DATA, Arithmetic.negatedIf(llrs.data().asSigned().extend(width + 1), llrs.get(SEQUENCE)))
                .slice("descrambled");
    }
}
