package io.harqgen.hdlgen.cores.nr;

import static io.harqgen.hdlgen.cores.harq.BlockCombiner.ENABLES;
import static io.harqgen.hdlgen.cores.harq.BlockCombiner.PLACE;

import io.harqgen.hdlgen.cores.harq.BlockCombiner;
import io.harqgen.hdlgen.cores.harq.LengthPlanner;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.cores.qam.SymbolBeats;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.circular.NrRateMatching;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Undoes rate matching: it finds the place in the code word of every LLR, 8 or 16 at a time. It walks the buffer as {@link
 * NrBitSelector} does, without the fillers, and then splits each row that crosses the buffer's end or the fillers.
 */
final class NrLlrLocator {
    /** The most clocks that a block's plan takes, beside two for each bit of its number of symbols. */
    static final int PLAN_CLOCKS = 45;

    /** {@link #clocks} for a data sheet. */
    static final String CLOCKS_IN_WORDS =
            "one for each symbol, or 1.25 with 1024QAM; where bits repeat, up to one for each LLR and each symbol";

    /** Of a job: the beats that its E / Q symbols take in the {@link NrSymbolDealer}. */
    static final StreamField<Value> BEATS = StreamField.bits("beats");

    /** Of a job: some place gets more than one LLR. */
    static final StreamField<Value> REPEATS = StreamField.flag("repeats");

    /** Of a job: its sums could overflow, so its additions need {@link BlockCombiner#STARTS_STRETCH}. */
    static final StreamField<Value> WATCHED = StreamField.flag("watched");

    /** Of a job: a round is one symbol, since whole rows could add to some sum out of the order of arrival. */
    static final StreamField<Value> SINGLY = StreamField.flag("singly");

    /** Of a job: the place of its first bit, not counting fillers. */
    static final StreamField<Value> FIRST = StreamField.bits("first");

    private static final StreamField<Value> ENDS_ROW = StreamField.flag("ends_row");
    private static final StreamField<Value> ENDS_BLOCK = StreamField.flag("ends_block");
    private static final StreamField<Value> ROOM = StreamField.bits("room");
    private static final StreamField<Value> MOVED_PLACE = StreamField.bits("moved_place");
    private static final StreamField<Value> MOVED_LANES = StreamField.bits("moved_lanes");
    private static final StreamField<Value> STAYS = StreamField.flag("stays");
    private static final StreamField<Value> TWICE = StreamField.flag("twice");

    static final StreamField<Value> ROUNDS = StreamField.bits("rounds");
    static final StreamField<Value> STRIDE = StreamField.bits("stride");
    static final StreamField<Value> STEP = StreamField.bits("step");
    static final StreamField<Value> STEP_LESS_PERIOD = StreamField.bits("step_less_period");
    static final StreamField<Value> ROUND_LESS_PERIOD = StreamField.bits("round_less_period");
    static final StreamField<Value> LAST_PART = StreamField.bits("last_part");
    private static final StreamField<Value> SECOND = StreamField.flag("second");

    private NrLlrLocator() {}

    /**
     * The same jobs with their plan, which is ready when {@code steps} finish.
     *
     * @param jobs with the rate matcher's settings, {@code size} and {@code stored}
     * @param lanes the LLRs in a row
     */
    static Stream planned(Calculation steps, Stream jobs, SymbolBeats form, int lanes) {
        Modulations mods = form.mods();
        int laneBits = Integer.numberOfTrailingZeros(lanes);
        Value stored = jobs.get(NrRateMatcher.STORED);
        int width = stored.width();
        Value first = NrBitSelector.firstPlace(steps, jobs);
        Value symbols = NrBitSelector.symbols(steps, jobs, mods);
        Value step = steps.divide("laps", symbols, stored).remainder();
        Value length = jobs.get(LengthPlanner.LENGTH);
        int wider = Math.max(width, length.width());
        Value repeats = steps.let("repeats", length.extend(wider).gt(stored.extend(wider)));
        // With two parts, only a second that starts less than a row after the first can overtake it.
        Value singly = steps.let(
                "singly",
                repeats.and(mods.bits(jobs).gt(2).or(step.dropLow(laneBits).eq(0))));
        Value lastSymbol = steps.let("last_symbol", symbols.minus(1));
        Value stride = singly.choose(Value.constant(1, width), Value.constant(lanes, width));
        Value rounds = steps.let(
                "rounds", singly.choose(symbols, lastSymbol.shiftRight(laneBits).plus(1)));
        Value beats = form.symbols() == 1
                ? symbols
                : steps.let(
                        "beats", singly.choose(symbols, lastSymbol.shiftRight(1).plus(1)));
        return jobs.with(FIRST, first)
                .with(BEATS, beats)
                .with(REPEATS, repeats)
                .with(SINGLY, singly)
                .with(ROUNDS, rounds)
                .with(STRIDE, stride)
                .with(STEP, step)
                .with(STEP_LESS_PERIOD, step.extend(width + 1).minus(stored.extend(width + 1)))
                .with(ROUND_LESS_PERIOD, stride.extend(width + 1).minus(stored.extend(width + 1)))
                .with(LAST_PART, mods.figure(jobs, mod -> mod.bits() - 1))
                .with(NrBitSelector.LAST_SYMBOL, lastSymbol.resize(laneBits));
    }

    /**
     * The additions that {@link BlockCombiner} takes, for planned jobs that come straight from registers and have {@link
     * #WATCHED}. A job with {@code bad} takes the input up to its end, and adds nothing; nor does
     * one that is not {@link GroupPlanner#SENT}, which takes no input.
     *
     * @param ahead whether the next block's symbols may come in while this one's rows are still being placed
     */
    static Stream of(Stream planned, Stream symbols, SymbolBeats form, boolean ahead) {
        Circuit m = planned.circuit();
        int lanes = lanesOf(planned);
        Value legal = adds(planned);
        var jobs = new Fork(planned.with(ROUNDS, planned.get(ROUNDS).onlyIf(legal))
                .with(LAST_PART, planned.get(LAST_PART).onlyIf(legal)));
        Stream symbolJob = jobs.branch("symbol_job");
        Stream placeJob = jobs.branch("place_job");
        Stream dealt = m.module(
                "dealer",
                "Deals the symbols to their code blocks and rounds.",
                () -> NrSymbolDealer.of(symbolJob, symbols, form, lanes));
        Stream llrs = m.module(
                "transposer",
                "Turns %d symbols into a row of LLRs for each bit of a symbol.".formatted(lanes),
                () -> NrLlrTransposer.of(dealt, form));
        return m.module("locator", "The place in the code word of each row of LLRs.", () -> {
            Stream job = ahead ? placeJob.hold("placing") : placeJob;
            var copies = new Fork(job);
            Stream rows = rows(copies.branch("row_job"));
            copies.branch("limits_job")
                    .readyWhen(
                            m.reg("block_ended", rows.fire().and(rows.last())).init(0));
            Stream pieces = rows.with(ENDS_BLOCK, rows.last())
                    .with(Stream.LAST, rows.get(ENDS_ROW))
                    .during("row", llrs);
            Value starts = pieces.get(BlockCombiner.STARTS_STRETCH)
                    .and(pieces.earlierInFrame("in_row", Value.TRUE).not());
            return pieces.with(BlockCombiner.STARTS_STRETCH, starts.and(job.get(WATCHED)))
                    .with(Stream.LAST, pieces.get(ENDS_BLOCK))
                    .delay("added");
        });
    }

    /** For planned jobs: a place of the code word that none of their LLRs lies beyond. */
    static Value reach(Calculation steps, Stream jobs, Value lastPlace) {
        Value length = jobs.get(LengthPlanner.LENGTH);
        int width = Math.max(length.width(), jobs.get(FIRST).width()) + 2;
        Value start = steps.let(
                "reach_start",
                jobs.get(FIRST).extend(width).plus(jobs.get(NrSchPlanner.FILLER).extend(width)));
        Value end = steps.let("reach_end", start.plus(length.extend(width)));
        Value wraps = steps.let("wraps", end.gt(lastPlace.extend(width)));
        return steps.let(
                "last_reached",
                wraps.choose(lastPlace, end.resize(lastPlace.width()).minus(1)));
    }

    /** The most clocks that a block's additions take. */
    static int clocks(NrRateMatching block) {
        int bits = block.mod().bits();
        int symbols = block.length() / bits;
        int fillersUsed = Math.max(0, Math.min(block.filler(), block.ncb() - block.fillerStart()));
        boolean repeats = block.length() > block.ncb() - fillersUsed;
        return repeats ? symbols * (bits + 1) : symbols * Math.max(bits, Byte.SIZE) / Byte.SIZE;
    }

    /** A 1 for each lane that lies before a limit, which is a signed {@code room} after lane 0. */
    static Value lanesWithin(Value room, int lanes) {
        int laneBits = Integer.numberOfTrailingZeros(lanes);
        Value ample = room.asUnsigned().dropLow(laneBits).ne(0);
        return Value.concat(
                        lanes, lane -> ample.or(room.asUnsigned().low(laneBits).gt(lane)))
                .onlyIf(room.top().not());
    }

    /** Whether a job has LLRs to add. Any other is one symbol of nothing. */
    static Value adds(Stream jobs) {
        return jobs.bad().not().and(GroupPlanner.isSent(jobs));
    }

    private static int lanesOf(Stream jobs) {
        return 1 << jobs.get(NrBitSelector.LAST_SYMBOL).width();
    }

    /** The job is held until its last row has left, so its limits need not travel with the rows. */
    private static Stream rows(Stream job) {
        Stream parts = NrBitSelector.places(job);
        int width = parts.get(NrRateMatcher.PLACE).width() + 1;
        Value lastLane =
                parts.get(NrBitSelector.LAST_SYMBOL).onlyIf(job.get(SINGLY).not());
        Stream rows = parts.with(
                        PLACE, parts.get(NrRateMatcher.PLACE).extend(width).asSigned())
                .with(ENABLES, Value.concat(lanesOf(job), lastLane::ge).onlyIf(adds(job)))
                .with(ENDS_ROW, Value.TRUE)
                .keeping(PLACE, ENABLES, ENDS_ROW);
        Function<StreamField<Value>, Value> signed =
                field -> job.get(field).resize(width).asSigned();
        Stream wrapped = split(
                "wrap",
                rows,
                signed.apply(NrRateMatcher.STORED),
                place -> place.minus(signed.apply(NrRateMatcher.STORED)));
        return split(
                        "gap",
                        wrapped,
                        signed.apply(NrSchPlanner.FILLER_START),
                        place -> place.plus(signed.apply(NrSchPlanner.FILLER)))
                .slice("located_row");
    }

    /** Moves the lanes from {@code limit} on. A row with lanes on both sides becomes two. */
    private static Stream split(String name, Stream rows, Value limit, UnaryOperator<Value> move) {
        return rows.circuit().scope(name, () -> {
            Stream measured = rows.with(ROOM, limit.minus(rows.get(PLACE))).delay("measured");
            Value before = lanesWithin(measured.get(ROOM), rows.get(ENABLES).width());
            Stream parted = measured.with(MOVED_PLACE, move.apply(measured.get(PLACE)))
                    .with(ENABLES, measured.get(ENABLES).and(before))
                    .with(MOVED_LANES, measured.get(ENABLES).and(before.not()))
                    .delay("parted");
            Value stays = parted.get(ENABLES).ne(0);
            Stream sorted = parted.with(STAYS, stays)
                    .with(TWICE, stays.and(parted.get(MOVED_LANES).ne(0)))
                    .slice("sorted");
            Stream turns = Serial.repeatUpTo(SECOND, sorted, sorted.get(TWICE));
            Value staying = sorted.get(STAYS).and(turns.get(SECOND).not());
            return turns.with(PLACE, staying.choose(sorted.get(PLACE), sorted.get(MOVED_PLACE)))
                    .with(ENABLES, staying.choose(sorted.get(ENABLES), sorted.get(MOVED_LANES)))
                    .with(ENDS_ROW, sorted.get(ENDS_ROW).and(turns.get(SECOND).eq(sorted.get(TWICE))))
                    .keeping(PLACE, ENABLES, ENDS_ROW)
                    .delay("split");
        });
    }
}
