package io.harqgen.hdlgen.cores.nr;

import static io.harqgen.hdlgen.cores.harq.BlockCombiner.ENABLES;
import static io.harqgen.hdlgen.cores.harq.BlockCombiner.LANES;
import static io.harqgen.hdlgen.cores.harq.BlockCombiner.LANE_BITS;
import static io.harqgen.hdlgen.cores.harq.BlockCombiner.PLACE;

import io.harqgen.hdlgen.cores.harq.BlockCombiner;
import io.harqgen.hdlgen.cores.harq.LengthPlanner;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.circular.NrRateMatching;
import io.harqgen.model.harq.ScaledSums;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Undoes rate matching: it finds the place in the code word of every LLR, eight at a time. It walks the buffer as {@link
 * NrBitSelector} does, without the fillers, and then splits each row that crosses the buffer's end or the fillers.
 */
final class NrLlrLocator {
    /** The most clocks that a block's plan takes, beside two for each bit of its number of symbols. */
    static final int PLAN_CLOCKS = 45;

    /** {@link #clocks} for a data sheet. */
    static final String CLOCKS_IN_WORDS =
            "9 for every 8 symbols; where bits repeat, up to one for each LLR and each symbol";

    /** Of a job: E / Q. */
    static final StreamField<Value> SYMBOLS = StreamField.bits("symbols");

    /** Of a job: a round is one symbol, since the rows of eight could add to some sum out of the order of arrival. */
    static final StreamField<Value> SINGLY = StreamField.flag("singly");

    /** Of a job: the place of its first bit, not counting fillers. */
    static final StreamField<Value> FIRST = StreamField.bits("first");

    private static final StreamField<Value> ENDS_ROUND = NrBitSelector.FINAL_PART;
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
     */
    static Stream planned(Calculation steps, Stream jobs, Modulations mods) {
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
                repeats.and(mods.bits(jobs).gt(2).or(step.dropLow(LANE_BITS).eq(0))));
        Value lastSymbol = steps.let("last_symbol", symbols.minus(1));
        Value stride = singly.choose(Value.constant(1, width), Value.constant(LANES, width));
        Value rounds = steps.let(
                "rounds",
                singly.choose(symbols, lastSymbol.shiftRight(LANE_BITS).plus(1)));
        return jobs.with(FIRST, first)
                .with(SYMBOLS, symbols)
                .with(SINGLY, singly)
                .with(ROUNDS, rounds)
                .with(STRIDE, stride)
                .with(STEP, step)
                .with(STEP_LESS_PERIOD, step.extend(width + 1).minus(stored.extend(width + 1)))
                .with(ROUND_LESS_PERIOD, stride.extend(width + 1).minus(stored.extend(width + 1)))
                .with(LAST_PART, mods.figure(jobs, mod -> mod.bits() - 1))
                .with(NrBitSelector.LAST_SYMBOL, lastSymbol.resize(LANE_BITS));
    }

    /**
     * The additions that {@link BlockCombiner} takes, for planned jobs that come straight from registers. A job with
     * {@code bad} takes the input up to its end, and adds nothing.
     */
    static Stream of(Stream jobs, Stream symbols, Modulations mods) {
        Circuit m = jobs.circuit();
        var copies = new Fork(jobs);
        Stream symbolJob = copies.branch("symbol_job");
        Stream rowJob = copies.branch("row_job");
        Stream limitsJob = copies.branch("limits_job");
        Stream rounds = m.module(
                "transposer",
                "Turns eight symbols into a row of eight LLRs for each bit of a symbol.",
                () -> NrLlrTransposer.of(symbolJob, symbols, mods.lanes()));
        return m.module("locator", "The place in the code word of each row of LLRs.", () -> {
            Stream rows = rows(rowJob);
            limitsJob.readyWhen(
                    m.reg("block_ended", rows.fire().and(rows.last())).init(0));
            Stream filled = rows.with(BlockCombiner.STARTS_STRETCH, startsStretch(rows, jobs.get(SINGLY)))
                    .with(ENDS_BLOCK, rows.last())
                    .with(Stream.LAST, rows.get(ENDS_ROUND))
                    .during("row", rounds);
            return filled.with(
                            Stream.DATA, Vec.split(filled.data(), mods.lanes()).get(filled.get(NrBitSelector.PART)))
                    .with(Stream.LAST, filled.get(ENDS_BLOCK))
                    .delay("added");
        });
    }

    /** The most clocks that a block's additions take. */
    static int clocks(NrRateMatching block) {
        int bits = block.mod().bits();
        int symbols = block.length() / bits;
        int fillersUsed = Math.max(0, Math.min(block.filler(), block.ncb() - block.fillerStart()));
        boolean repeats = block.length() > block.ncb() - fillersUsed;
        return repeats ? symbols * (bits + 1) : symbols + symbols / LANES;
    }

    /** A 1 for each lane that lies before a limit, which is a signed {@code room} after lane 0. */
    static Value lanesWithin(Value room) {
        Value ample = room.asUnsigned().dropLow(LANE_BITS).ne(0);
        return Value.concat(
                        LANES, lane -> ample.or(room.asUnsigned().low(LANE_BITS).gt(lane)))
                .onlyIf(room.top().not());
    }

    private static Value startsStretch(Stream rows, Value singly) {
        Value one = Value.constant(1, Value.bitsFor(ScaledSums.STRETCH - 1L));
        Value symbols =
                rows.tally("symbols", singly.choose(one, one.like(LANES)).onlyIf(rows.get(ENDS_ROUND)));
        Signal inRound = rows.circuit().reg("in_round", 1).init(0);
        rows.circuit()
                .when(
                        rows.fire(),
                        () -> inRound.set(rows.get(ENDS_ROUND).or(rows.last()).not()));
        return symbols.eq(0).and(inRound.not());
    }

    /** The job is held until its last row has left, so its limits need not travel with the rows. */
    private static Stream rows(Stream job) {
        Stream parts = NrBitSelector.places(
                job.with(ROUNDS, job.get(ROUNDS).onlyIf(job.bad().not()))
                        .with(LAST_PART, job.get(LAST_PART).onlyIf(job.bad().not())));
        int width = parts.get(NrRateMatcher.PLACE).width() + 1;
        Value lastLane =
                parts.get(NrBitSelector.LAST_SYMBOL).onlyIf(job.get(SINGLY).not());
        Stream rows = parts.with(
                        PLACE, parts.get(NrRateMatcher.PLACE).extend(width).asSigned())
                .with(
                        ENABLES,
                        Value.concat(LANES, lastLane::ge).onlyIf(job.bad().not()))
                .keeping(PLACE, ENABLES, NrBitSelector.PART, ENDS_ROUND);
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
            Value before = lanesWithin(measured.get(ROOM));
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
                    .with(
                            ENDS_ROUND,
                            sorted.get(ENDS_ROUND).and(turns.get(SECOND).eq(sorted.get(TWICE))))
                    .keeping(PLACE, ENABLES, NrBitSelector.PART, ENDS_ROUND)
                    .delay("split");
        });
    }
}
