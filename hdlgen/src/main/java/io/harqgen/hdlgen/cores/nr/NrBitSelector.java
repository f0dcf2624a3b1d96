package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.cores.harq.LengthPlanner;
import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.circular.BaseGraph;
import java.util.List;

/** The reads of one frame. Part i of the selection starts i * E / Q bits after k0, and each round moves all parts on by its lanes, 8 or 16. */
final class NrBitSelector {
    /** The part of the selection that is read, which is the bit within a symbol. */
    static final StreamField<Value> PART = StreamField.bits("part");

    /** Whether this read ends its round. */
    static final StreamField<Value> FINAL_PART = StreamField.flag("final_part");

    /** The number of the round's last symbol. Its width, 3 or 4 bits, tells {@link #places} the lanes. */
    static final StreamField<Value> LAST_SYMBOL = StreamField.bits("last_symbol");

    /** Of a plan: k0, a place in the code word. */
    static final StreamField<Value> K0 = StreamField.bits("k0");

    /** Of a plan: k0 / Zc. */
    static final StreamField<Value> K0_COLUMN = StreamField.bits("k0_column");

    private static final StreamField<Value> BASE = StreamField.bits("base");
    private static final StreamField<Value> FIRST_PART = StreamField.flag("first_part");
    private static final StreamField<Value> RV = StreamField.bits("rv");
    private static final StreamField<Value> BG = StreamField.flag("bg");

    private static final int COLUMN_BITS = 6;

    private NrBitSelector() {}

    /** Beats with {@link NrRateMatcher#PLACE}, {@link #PART}, {@link #FINAL_PART}, and the round's {@link #LAST_SYMBOL}. A refused frame has one round. */
    static Stream of(Stream settings, Modulations mods) {
        return places(planned(settings, mods));
    }

    /**
     * The same for jobs with a plan: {@code rounds} of them from place {@code first}, each {@code stride} places on, of
     * parts up to {@code last_part} that lie {@code step} apart; and those two distances less the period.
     */
    static Stream places(Stream jobs) {
        Circuit m = jobs.circuit();
        var walk = new Walk("round", jobs);
        Signal base = walk.reg("base", jobs.get(NrLlrLocator.FIRST));
        walk.eachStep(() -> base.set(Arithmetic.plusModulo(
                m, "next_round", base, walk.get(NrLlrLocator.STRIDE), walk.get(NrLlrLocator.ROUND_LESS_PERIOD))));
        Stream rounds = walk.run(jobs.get(NrLlrLocator.ROUNDS));
        Stream based = rounds.with(BASE, base)
                .with(
                        LAST_SYMBOL,
                        rounds.get(LAST_SYMBOL)
                                .or(rounds.last()
                                        .not()
                                        .repeat(rounds.get(LAST_SYMBOL).width())))
                .stage("based");

        Stream parts = Serial.repeatUpTo(PART, based, based.get(NrLlrLocator.LAST_PART));
        Stream numbered = parts.with(FIRST_PART, parts.get(PART).eq(0))
                .with(FINAL_PART, parts.get(PART).eq(based.get(NrLlrLocator.LAST_PART)))
                .delay("numbered");
        Signal place = m.reg("place", base.width());
        m.when(
                numbered.fire(),
                () -> place.set(numbered.get(FIRST_PART)
                        .choose(
                                numbered.get(BASE),
                                Arithmetic.plusModulo(
                                        m,
                                        "next_part",
                                        place,
                                        numbered.get(NrLlrLocator.STEP),
                                        numbered.get(NrLlrLocator.STEP_LESS_PERIOD)))));
        return numbered.delay("located").with(NrRateMatcher.PLACE, place);
    }

    /** A plan for each job, as {@link #places} takes it, straight from registers. Its rounds have eight symbols. */
    static Stream planned(Stream settings, Modulations mods) {
        return planned(settings, mods, Byte.SIZE);
    }

    /**
     * The same for rounds of 8 or 16 symbols. Places wrap after the stored bits, or after {@code lanes} laps of them if
     * they are fewer than that. So a place is as wide as {@link NrRateMatcher#STORED}, or as {@code lanes} squared needs.
     */
    static Stream planned(Stream settings, Modulations mods, int lanes) {
        int laneBits = Integer.numberOfTrailingZeros(lanes);
        var steps = new Calculation("plan", settings);
        Value stored = settings.get(NrRateMatcher.STORED);
        int width = Math.max(stored.width(), Value.bitsFor((long) lanes * lanes));
        Value period = period(steps, stored.extend(width), laneBits);
        Value column = k0Column(steps, settings);
        Value k0 = k0(steps, settings, column);
        Value first = firstPlace(steps, settings, k0).extend(width);

        // A part has E / Q bits, and starts that many after the one before, modulo the period.
        Value symbols = symbols(steps, settings, mods);
        Value step = steps.divide("laps", symbols, period).remainder();
        Value lastSymbol = steps.let("last_symbol", symbols.minus(1));
        Value rounds = rounds(steps, lastSymbol.dropLow(laneBits), settings.bad());
        return steps.finish()
                .with(NrLlrLocator.FIRST, first)
                .with(K0, k0)
                .with(K0_COLUMN, column)
                .with(NrLlrLocator.STRIDE, Value.constant(lanes, width))
                .with(NrLlrLocator.STEP, step)
                .with(NrLlrLocator.STEP_LESS_PERIOD, step.extend(width + 1).minus(period.extend(width + 1)))
                .with(
                        NrLlrLocator.ROUND_LESS_PERIOD,
                        Value.constant(lanes, width + 1).minus(period.extend(width + 1)))
                .with(NrLlrLocator.LAST_PART, mods.figure(settings, mod -> mod.bits() - 1))
                .with(LAST_SYMBOL, lastSymbol.low(laneBits))
                .with(NrLlrLocator.ROUNDS, rounds)
                .hold("planned");
    }

    /** E / Q. Without BPSK both are even, which saves a bit of the divider. */
    static Value symbols(Calculation steps, Stream settings, Modulations mods) {
        int even = mods.evenBits();
        Value divisor = steps.let("divisor", mods.figure(settings, mod -> mod.bits() >> even));
        return steps.divide("symbols", settings.get(LengthPlanner.LENGTH).dropLow(even), divisor)
                .quotient();
    }

    private static Value period(Calculation steps, Value stored, int laneBits) {
        Value isShort = stored.dropLow(laneBits).eq(0);
        return steps.let("period", isShort.choose(stored.shiftLeft(laneBits), stored));
    }

    /** floor(c * N_cb / N), where c is the column at which the redundancy version starts. */
    private static Value k0Column(Calculation steps, Stream settings) {
        Value index = Value.concat(settings.get(RV), settings.get(BG));
        Value listed = settings.circuit()
                .table(
                        "start_column",
                        index,
                        COLUMN_BITS,
                        both -> List.of(BaseGraph.values()).get(both >> 2).start(both & 3));
        Value reach = steps.multiply("reach", settings.get(NrSchPlanner.NCB), steps.let("column", listed));
        return steps.divide("limited", reach, settings.get(NrRateMatcher.SIZE), COLUMN_BITS)
                .quotient();
    }

    private static Value k0(Calculation steps, Stream settings, Value column) {
        return steps.multiply("k0", settings.get(LdpcCodes.ZC), column)
                .resize(settings.get(NrRateMatcher.STORED).width());
    }

    /** Where the first bit from k0 on that is no filler is stored; 0 if fillers reach to the buffer's end. */
    static Value firstPlace(Calculation steps, Stream settings) {
        return firstPlace(steps, settings, k0(steps, settings, k0Column(steps, settings)));
    }

    private static Value firstPlace(Calculation steps, Stream settings, Value k0) {
        Value start = NrRateMatcher.withoutFillers(steps, "start", settings, k0);
        Value beforeEnd = steps.let("before_end", start.ne(settings.get(NrRateMatcher.STORED)));
        return steps.let("first", start.onlyIf(beforeEnd));
    }

    /** How many there are, or 0 for a refused frame. */
    private static Value rounds(Calculation steps, Value lastRound, Value refused) {
        return steps.let(
                "rounds", lastRound.extend(lastRound.width() + 1).plus(1).onlyIf(refused.not()));
    }
}
