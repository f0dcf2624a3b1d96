package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.circular.BaseGraph;
import java.util.List;

/** The reads of one frame. Part i of the selection starts i * E / Q bits after k0, and each round moves all parts on by eight. */
final class NrBitSelector {
    private static final int LANES = NrRateMatcher.LANES;
    private static final int LANE_BITS = NrRateMatcher.LANE_BITS;
    private static final int COLUMN_BITS = 6;

    private NrBitSelector() {}

    /** Beats with {@code place}, {@code part}, {@code final_part}, and the round's {@code last_symbol}. A refused frame has one round. */
    static Stream of(Stream settings, Modulations mods) {
        Circuit m = settings.circuit();
        Stream jobs = planned(settings, mods);
        var walk = new Walk("round", jobs);
        Signal base = walk.reg("base", jobs.get("first"));
        walk.eachStep(() -> base.set(
                Arithmetic.plusModulo(m, "next_round", base, base.like(LANES), walk.get("round_less_period"))));
        Stream rounds = walk.run(jobs.get("rounds"));
        Stream based = rounds.with("base", base)
                .with(
                        "last_symbol",
                        rounds.get("last_symbol").or(rounds.last().not().repeat(LANE_BITS)))
                .stage("based");

        Stream parts = Serial.repeatUpTo("part", based, based.get("last_part"));
        Stream numbered = parts.with("first_part", parts.get("part").eq(0))
                .with("final_part", parts.get("part").eq(based.get("last_part")))
                .delay("numbered");
        Signal place = m.reg("place", base.width());
        m.when(
                numbered.fire(),
                () -> place.set(numbered.get("first_part")
                        .choose(
                                numbered.get("base"),
                                Arithmetic.plusModulo(
                                        m,
                                        "next_part",
                                        place,
                                        numbered.get("step"),
                                        numbered.get("step_less_period")))));
        return numbered.delay("located").with("place", place);
    }

    private static Stream planned(Stream settings, Modulations mods) {
        var steps = new Calculation("plan", settings);
        Value stored = settings.get("stored");
        int width = stored.width();
        Value period = steps.let(
                "period",
                stored.dropLow(LANE_BITS)
                        .eq(0)
                        .choose(stored.appendZeros(LANE_BITS).low(width), stored));

        // k0 = floor(c * ncb / N) * Zc
        Value column = steps.let(
                "column",
                settings.circuit()
                        .table(
                                "start_column",
                                Value.concat(settings.get("rv"), settings.get("bg")),
                                COLUMN_BITS,
                                both -> List.of(BaseGraph.values())
                                        .get(both >> 2)
                                        .start(both & 3)));
        Value limited = steps.divide(
                        "limited",
                        steps.multiply("reach", settings.get("ncb"), column),
                        settings.get("size"),
                        COLUMN_BITS)
                .quotient();
        Value start = NrRateMatcher.withoutFillers(
                steps,
                "start",
                settings,
                steps.multiply("k0", settings.get("zc"), limited).resize(width));
        Value first = steps.let("first", start.onlyIf(steps.let("before_end", start.ne(stored))));

        Value pairs = steps.let("pairs", mods.figure(settings, mod -> mod.bits() / 2));
        Value symbols = steps.divide("symbols", settings.get("length").dropLow(1), pairs)
                .quotient();
        Value step = steps.divide("laps", symbols, period).remainder();
        Value lastSymbol = steps.let("last_symbol", symbols.minus(1));
        Value rounds = steps.let(
                "rounds",
                lastSymbol
                        .dropLow(LANE_BITS)
                        .extend(symbols.width() - LANE_BITS + 1)
                        .plus(1)
                        .onlyIf(settings.bad().not()));
        return steps.finish()
                .with("first", first)
                .with("step", step)
                .with("step_less_period", step.extend(width + 1).minus(period.extend(width + 1)))
                .with("round_less_period", Value.constant(LANES, width + 1).minus(period.extend(width + 1)))
                .with("last_part", mods.figure(settings, mod -> mod.bits() - 1))
                .with("last_symbol", lastSymbol.low(LANE_BITS))
                .with("rounds", rounds)
                .hold("planned");
    }
}
