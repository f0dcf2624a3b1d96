package io.harqgen.hdlgen.core.bus;

import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;

/**
 * Cuts packets of bus words into the beats of frames. It looks through a window of two chunks, each at least a beat
 * wide, so a beat may start anywhere, and one leaves in every clock.
 */
final class FrameCutter {
    /** The field with the units in a beat. */
    static final String UNITS = "units";

    /** The field with the units in a full beat. */
    static final String EACH = "each";

    private final Circuit m;
    private final RawLayout layout;
    private final int beatUnits;
    private final int chunkUnits;
    /** Bits in a place within the window, with room for padding beyond it. */
    private final int width;

    private final Stream ahead;
    private final Signal present;
    private final Value dropping;

    /** Takes words with data, keep and last. While {@code dropping} it forgets them, and every packet is missing. */
    FrameCutter(Stream words, Port port, Value dropping) {
        this.dropping = dropping;
        m = words.circuit();
        layout = new RawLayout(port.fields());
        beatUnits = port.lanes() * layout.unitsAnItem();
        chunkUnits = layout.chunkUnits(port.lanes());
        width = Value.bitsFor(2L * chunkUnits + Byte.SIZE);
        ahead = m.resetWhen(
                dropping,
                () -> WidthConverter.of("chunk", trimmed(words), layout.unitBits(), chunkUnits)
                        .slice("ahead"));
        present = m.reg("present", 1).init(0);
    }

    /** Whether data waits for a job. */
    Value hasData() {
        return present;
    }

    /**
     * Beats with data, {@link #UNITS}, {@link #EACH} and last. They are bad if the packet did not hold the whole frame.
     *
     * @param jobs one for each frame, with {@link FrameSize}'s fields; it is taken with the frame's last beat
     */
    Stream beats(Stream jobs, FrameSize size) {

        // A packet that is missing becomes one bad beat with nothing in it.
        Value missing = size.isMissing(jobs).or(dropping);
        Stream.Sides kinds = jobs.split(missing, "missing", "coming");
        Stream real = m.resetWhen(dropping, () -> cut(kinds.others(), size));
        m.when(dropping, () -> present.set(0));
        Stream beats =
                Stream.of(m, "either", real.valid().or(kinds.chosen().valid())).with(real.fields());
        real.readyWhen(beats.ready());
        kinds.chosen().readyWhen(beats.fire());
        return beats.with(UNITS, real.get(UNITS).onlyIf(missing.not()))
                .with(Stream.LAST, real.last().or(missing))
                .refusedIf(missing);
    }

    private Stream cut(Stream jobs, FrameSize size) {
        Stream chunk = Stream.of(m, "chunk", present).with(ahead.captured("current", ahead.ready()));
        Stream beats =
                Stream.of(m, "beat", jobs.valid().and(present).and(chunk.last().or(ahead.valid())));
        Signal first = m.reg("first", 1).init(1);
        Signal place = m.reg("place", width).init(0);
        FrameSize.Step step = size.steps(jobs, first, beats.fire());

        Value endInSight = m.wire("end_in_sight", chunk.last().or(ahead.last()));
        Value end = m.wire(
                "packet_end",
                chunk.last()
                        .choose(
                                chunk.get(Stream.COUNT).extend(width),
                                ahead.get(Stream.COUNT).extend(width).plus(chunkUnits)));
        Value reach = m.wire("reach", place.plus(step.units().extend(width)));
        Value exhausts = m.wire("exhausts", endInSight.and(reach.ge(end)));
        Value overruns = m.wire("overruns", endInSight.and(reach.gt(end)));
        Value closes = m.wire(
                "closes",
                layout.isBits()
                        ? endInSight.and(place.plus(step.span().extend(width)).ge(end))
                        : exhausts);
        Value last = m.wire("last", step.isFinal().or(exhausts));
        Value crosses = m.wire("crosses", reach.ge(chunkUnits));

        jobs.readyWhen(beats.fire().and(last));
        chunk.readyWhen(beats.fire().and(closes.or(crosses)));
        ahead.readyWhen(present.not().or(chunk.ready()));
        // A packet that ends in the chunk ahead takes that with it.
        m.when(
                ahead.ready(),
                () -> present.set(ahead.valid()
                        .and(present.and(closes).and(chunk.last().not()).not())));
        m.when(beats.fire(), () -> {
            first.set(last);
            place.set(reach.and(reach.like(chunkUnits - 1L)).onlyIf(closes.not()));
        });

        Value window = Value.concat(chunk.data(), ahead.data());
        Value data = chunkUnits == 1
                ? chunk.data()
                : window.shiftRight(place.low(Value.bitsFor(chunkUnits - 1L))
                        .appendZeros(Integer.numberOfTrailingZeros(layout.unitBits())));
        Value holed = chunk.get("holed")
                .or(reach.gt(chunkUnits).and(chunk.last().not()).and(ahead.get("holed")));
        Value ragged = exhausts.and(chunk.last().choose(chunk.get("ragged"), ahead.get("ragged")));
        Value unfinished = size.isGiven(jobs).and(overruns.or(step.isFinal().not()));
        return beats.with(Stream.DATA, data.low(beatUnits * layout.unitBits()))
                .with(UNITS, overruns.choose(end.minus(place).low(step.units().width()), step.units()))
                .with(EACH, size.each(jobs))
                .with(Stream.LAST, last)
                .with(Stream.BAD, last.and(holed.or(ragged).or(unfinished)));
    }

    /**
     * Counted words, where a last one with no bytes hands its tlast to the word before. The window could not see that
     * far, and would take the packet's spare bits for a frame.
     */
    private Stream trimmed(Stream words) {
        Value vacant = words.last().and(words.get("keep").eq(0)).and(words.earlierInFrame("had_word", Value.TRUE));
        Stream next = words.with("vacant", vacant).slice("word");
        Stream held = counted(next).with("vacant", next.get("vacant")).stage("counted");
        return held.filter(held.get("vacant").not())
                .passWhen("trimmed", held.last().or(next.valid()))
                .with(Stream.LAST, held.last().or(next.get("vacant")));
    }

    /**
     * Counts a word's units. {@code holed} holds from a word that lacks bytes to its packet's end, and {@code ragged} if
     * the last word's bytes are not whole units from the bottom.
     */
    private Stream counted(Stream words) {
        Value keep = words.get("keep");
        int bytes = keep.width();
        int units = bytes * Byte.SIZE / layout.unitBits();
        Value count = Value.constant(0, Value.bitsFor(units));
        Value regular = keep.eq(0);
        for (int kept = 1; kept <= bytes; kept++) {
            int bits = kept * Byte.SIZE;
            count = keep.bit(kept - 1).choose(count.like((bits + layout.unitBits() - 1L) / layout.unitBits()), count);
            regular = bits % layout.unitBits() == 0 ? regular.or(keep.eq((1L << kept) - 1)) : regular;
        }
        Value lacks = m.wire("lacks_bytes", words.last().not().and(keep.not().ne(0)));
        return words.only(Stream.LAST)
                .with(Stream.DATA, ByteOrder.swapped(words.data(), layout))
                .with(Stream.COUNT, words.last().choose(count, count.like(units)))
                .with("holed", lacks.or(words.earlierInFrame("had_hole", lacks)))
                .with("ragged", regular.not());
    }
}
