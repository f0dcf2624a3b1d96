package io.harqgen.hdlgen.cores.nr.control;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.nr.Allocation;
import java.util.EnumMap;
import java.util.List;
import java.util.function.BiFunction;

/** Works out how many REs each {@link Claim} takes of an OFDM symbol, and how far apart, while the symbol before is sent. */
final class SymbolPlanner {
    static final StreamField<Value> ELEMENTS = StreamField.bits("elements");
    static final StreamField<Value> FINAL_SYMBOL = StreamField.flag("final_symbol");

    /** Four divisions, and what leads up to them. */
    static final int CLOCKS = 68;

    /** A claim's part of the symbol, and what it needs after that. */
    private record Portion(Claim claim, Value count, Value step, Value rest) {}

    private SymbolPlanner() {}

    /** For the jobs of a {@link SharePlanner}, a beat for each symbol that has REs. The final one is bad if a need is left. */
    static Stream of(Stream jobs, UplinkSettings settings) {
        Circuit m = jobs.circuit();
        var walk = new Walk("symbols", jobs);
        Signal occupied = walk.reg("occupied", jobs.get(SharePlanner.OCCUPIED));
        Signal dmrs = walk.reg("dmrs", jobs.get(settings.dmrs));
        Signal afterDmrs = walk.reg("after_dmrs", Value.FALSE);
        walk.eachStep(() -> {
            occupied.set(occupied.shiftRight(1));
            dmrs.set(dmrs.shiftRight(1));
            afterDmrs.set(afterDmrs.or(dmrs.bit(0)));
        });
        var needs = new EnumMap<Claim, Signal>(Claim.class);
        var rests = new EnumMap<Claim, Signal>(Claim.class);
        for (Claim claim : Claim.values()) {
            Signal need = walk.reg(claim + "_need", jobs.get(claim.need()));
            Signal rest = m.reg(claim + "_rest", need.width());
            walk.eachStep(() -> need.set(rest));
            needs.put(claim, need);
            rests.put(claim, rest);
        }
        Stream symbols = walk.until(
                jobs.get(SharePlanner.OCCUPIED).dropLow(1).eq(0),
                occupied.dropLow(2).eq(0));

        var steps = new Calculation("symbol", symbols);
        int width = Value.bitsFor((long) settings.mostBlocks * Allocation.SUBCARRIERS);
        Value blocks = symbols.get(settings.resourceBlocks);
        Value whole = steps.let("whole", Arithmetic.scaled(blocks, Allocation.SUBCARRIERS, width));
        Value beside = symbols.get(settings.dmrsData)
                .select(List.of(
                        whole.like(0),
                        Arithmetic.scaled(blocks, 4, width),
                        whole.shiftRight(1),
                        Arithmetic.scaled(blocks, 8, width)));
        Value usable = whole.onlyIf(dmrs.bit(0).not());
        BiFunction<Claim, Value, Portion> take =
                (claim, among) -> portion(steps, claim, requireNonNull(needs.get(claim)), among);
        Portion kept = take.apply(Claim.KEPT, usable.onlyIf(afterDmrs));
        Value free = m.reg("unreserved", usable.minus(kept.count));
        Portion ack = take.apply(Claim.ACK, kept.count);
        Portion csi1 = take.apply(Claim.CSI1, free);
        Portion csi2 = take.apply(
                Claim.CSI2,
                symbols.get(SharePlanner.ACK_ALONE).choose(free, usable).minus(csi1.count));
        Value unmet = m.reg(
                "unmet",
                Arithmetic.any(rests.values().stream().map(rest -> rest.ne(0)).toList()));

        Stream planned = steps.finish()
                .refusedIf(unmet)
                .with(FINAL_SYMBOL, symbols.last())
                .with(ELEMENTS, dmrs.bit(0).choose(beside, whole));
        for (Portion portion : List.of(kept, ack, csi1, csi2)) {
            requireNonNull(rests.get(portion.claim)).set(portion.rest);
            planned = planned.with(portion.claim.count(), portion.count)
                    .with(portion.claim.takesAny(), portion.count.ne(0))
                    .with(portion.claim.step(), portion.step);
        }
        return planned.split(occupied.bit(0).or(symbols.last()), "in_use", "unused")
                .onlyChosen()
                .hold("planned");
    }

    private static Portion portion(Calculation steps, Claim claim, Value need, Value among) {
        Value candidates = steps.let(claim + "_candidates", among);
        Value count = steps.let(
                claim + "_count", need.lt(candidates.extend(need.width())).choose(need.low(among.width()), candidates));
        return new Portion(
                claim,
                count,
                steps.divide(claim + "_step", candidates, count).quotient(),
                need.minus(count.extend(need.width())));
    }
}
