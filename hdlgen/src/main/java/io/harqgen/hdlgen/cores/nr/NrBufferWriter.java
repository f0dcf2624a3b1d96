package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import java.util.function.BiFunction;

/**
 * The writes of one code word: its bits before the fillers, those after them moved down, and its first bits again.
 *
 * <p>It takes beats with a bit of {@code data} for each bank from {@link #START} on, {@code last}, and the job's {@code
 * stored}, {@code filler_start}, {@code filler} and {@code filler_end}. The starts must rise. They may leave out what will
 * not be read; and they may be less than a beat apart, since a later beat overwrites the end of an earlier one.
 */
final class NrBufferWriter {
    /** The place in the code word of a beat's first bit. */
    static final StreamField<Value> START = StreamField.bits("start");

    /** Which of a beat's bits are written. */
    static final StreamField<Value> ENABLES = StreamField.bits("enables");

    private static final StreamField<Value> IN_FIRST_WORD = StreamField.bits("in_first_word");
    private static final StreamField<Value> REPEATS = StreamField.flag("repeats");
    private static final StreamField<Value> HEAD_BIT = StreamField.bits("head_bit");
    private static final StreamField<Value> LAST_WORD = StreamField.bits("last_word");
    private static final StreamField<Value> WORD = StreamField.bits("word");
    private static final StreamField<Value> EARLY = StreamField.flag("early");
    private static final StreamField<Value> FILLERS_LEFT = StreamField.bits("fillers_left");
    private static final StreamField<Value> MOVED_START = StreamField.bits("moved_start");
    private static final StreamField<Value> LATE_LANES = StreamField.bits("late_lanes");
    private static final StreamField<Value> TWICE = StreamField.flag("twice");
    private static final StreamField<Value> SECOND_WRITE = StreamField.flag("second_write");
    private static final StreamField<Value> EXTRA = StreamField.bits("extra");
    private static final StreamField<Value> LAST_HEAD_BIT = StreamField.bits("last_head_bit");
    private static final StreamField<Value> REPETITION = StreamField.bits("repetition");

    private final int lanes;
    private final int laneBits;

    NrBufferWriter(int lanes) {
        this.lanes = lanes;
        laneBits = Value.bitsFor(lanes - 1L);
    }

    /** The writes that repeat the first of some stored bits. Fewer than a read are repeated to a whole number of reads. */
    int repeatsOf(int stored) {
        return (stored < lanes ? lanes * lanes : lanes) - 1;
    }

    /** Beats with the data and {@link #ENABLES} of each bank, and what {@link NrRateMatcher#address} needs. */
    Stream writes(Stream beats) {
        Circuit m = beats.circuit();
        Stream accesses = NrRateMatcher.spread(extended(moved(beats)).delay("placed"), lanes);
        Value turn = accesses.get(NrRateMatcher.PLACE).low(laneBits);
        BiFunction<String, Value, Value> rotated =
                (name, bits) -> m.wire(name, bits.repeat(2).shiftLeft(turn)).dropLow(lanes);
        Stream banked = accesses.with(Stream.DATA, rotated.apply("rotated_data", accesses.data()))
                .with(ENABLES, rotated.apply("rotated_enables", accesses.get(ENABLES)))
                .with(
                        IN_FIRST_WORD,
                        Value.concat(
                                lanes,
                                bank -> NrRateMatcher.address(accesses, bank).eq(0)))
                .delay("banked");

        Value repeats = banked.get(REPEATS);
        Vec head = Vec.of(
                lanes,
                bank -> m.reg(
                        "head" + bank,
                        banked.data().bit(bank),
                        banked.fire()
                                .and(banked.get(ENABLES).bit(bank))
                                .and(banked.get(IN_FIRST_WORD).bit(bank))
                                .and(repeats.not())));
        return banked.with(
                        Stream.DATA,
                        repeats.choose(head.get(banked.get(HEAD_BIT)).repeat(lanes), banked.data()))
                .slice("out");
    }

    /** The beats that {@link #writes} takes, for a whole code word. One of another length than its job's is refused. */
    Stream wholeWord(Stream jobs, Stream in) {
        Stream counted = jobs.with(
                        LAST_WORD, jobs.get(NrRateMatcher.SIZE).minus(1).dropLow(laneBits))
                .hold("counted");
        Stream arriving = in.cutTo(
                "arriving",
                Walk.indices(
                        "word",
                        counted,
                        WORD,
                        counted.get(LAST_WORD).onlyIf(counted.bad().not()),
                        1));
        Stream words = arriving.refusedIf(endsInAnotherLane(arriving)).slice("exact");
        return words.with(START, words.get(WORD).appendZeros(laneBits));
    }

    /**
     * A beat that starts before the fillers is written where it is, and one that ends after them is written further down;
     * one that does both is written twice. What the first kind writes beyond the fillers' start is overwritten later.
     */
    private Stream moved(Stream words) {
        Value start = words.get(START);
        int width = start.width();
        Stream compared = words.with(
                        EARLY, start.lt(words.get(NrSchPlanner.FILLER_START).resize(width)))
                .with(
                        FILLERS_LEFT,
                        words.get(NrRateMatcher.FILLER_END).extend(width + 1).minus(start.extend(width + 1)))
                .with(MOVED_START, start.minus(words.get(NrSchPlanner.FILLER).resize(width)))
                .delay("compared");
        Value left = compared.get(FILLERS_LEFT);
        Value ending = left.dropLow(laneBits).eq(0);
        Stream sorted = compared.with(
                        LATE_LANES,
                        Value.concat(
                                lanes,
                                lane -> left.top()
                                        .or(ending.and(left.low(laneBits).le(lane)))))
                .with(TWICE, compared.get(EARLY).and(left.top().or(ending)))
                .slice("sorted");

        Stream turns = Serial.repeatUpTo(SECOND_WRITE, sorted, sorted.get(TWICE));
        Value inPlace = sorted.get(EARLY).and(turns.get(SECOND_WRITE).not());
        return turns.with(NrRateMatcher.PLACE, inPlace.choose(sorted.get(START), sorted.get(MOVED_START)))
                .with(ENABLES, sorted.get(LATE_LANES).or(inPlace.repeat(lanes)))
                .stage("moved");
    }

    /** Only a chain counts the bits of the last beat. */
    private Value endsInAnotherLane(Stream beats) {
        return beats.fields().containsKey(Stream.COUNT)
                ? beats.last()
                        .and(beats.count()
                                .low(laneBits)
                                .ne(beats.get(NrRateMatcher.SIZE).low(laneBits)))
                : Value.FALSE;
    }

    /** After the last write, a write of one bit for each that a read may take beyond the end. */
    private Stream extended(Stream writes) {
        Circuit m = writes.circuit();
        Value stored = writes.get(NrRateMatcher.STORED);
        Value few = stored.dropLow(laneBits).eq(0);
        Value extra = few.choose(
                        Value.constant(repeatsOf(1), 2 * laneBits), Value.constant(repeatsOf(lanes), 2 * laneBits))
                .onlyIf(writes.last());
        Stream counted = writes.with(EXTRA, extra)
                .with(LAST_HEAD_BIT, stored.low(laneBits).minus(1).or(few.not().repeat(laneBits)))
                .slice("closing");
        Stream turns = Serial.repeatUpTo(REPETITION, counted, counted.get(EXTRA));
        Value repeats = m.wire("repeats", turns.get(REPETITION).ne(0));
        Signal place = m.reg("end_place", stored.width());
        Signal headBit = m.reg("head_bit", laneBits);
        m.when(turns.fire(), () -> {
            place.set(repeats.choose(place.plus(1), counted.get(NrRateMatcher.STORED)));
            headBit.set(headBit.plus(1).onlyIf(repeats.and(headBit.ne(counted.get(LAST_HEAD_BIT)))));
        });
        return turns.with(REPEATS, repeats)
                .with(HEAD_BIT, headBit)
                .with(NrRateMatcher.PLACE, repeats.choose(place, counted.get(NrRateMatcher.PLACE)))
                .with(ENABLES, repeats.choose(Value.constant(1, lanes), counted.get(ENABLES)));
    }
}
