package io.harqgen.hdlgen.cores.nr.control;

import io.harqgen.model.nr.Allocation;
import io.harqgen.hdlgen.dsl.Arithmetic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.BiFunction;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.dsl.Circuit;
import java.util.stream.IntStream;
import java.util.List;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Walk;

/** Works out how many REs each {@link Claim} takes of an OFDM symbol, and how far apart, while the symbol before is sent. */
final class SymbolPlanner {
static final StreamField<Value> ELEMENTS = StreamField.bits("elements");
static final StreamField<Value> FINAL_SYMBOL = StreamField.flag("final_symbol");

/** Four divisions, and what leads up to them. */
static final int CLOCKS = 68;

private SymbolPlanner() {}

/** For the jobs of a {@link SharePlanner}, a beat for each symbol that has REs. The final one is bad if a need is left. */
static Stream of(Stream jobs, UplinkSettings settings) {
 var walk = new Walk("symbols", jobs);
 Signal occupied = walk.reg("occupied", jobs.get(SharePlanner.OCCUPIED));
 Signal dmrs = walk.reg("dmrs", jobs.get(settings.dmrs));
 Signal afterDmrs = walk.reg("after_dmrs", Value.FALSE);
 List<Signal> needs = Arrays.stream(Claim.values()).map(claim -> walk.reg(claim + "_need", jobs.get(claim.need()))).toList();
 var counts = new ArrayList<Value>();
 walk.eachStep(() -> {
  occupied.set(occupied.shiftRight(1));
  dmrs.set(dmrs.shiftRight(1));
  afterDmrs.set(afterDmrs.or(dmrs.bit(0)));
 });
 Circuit m = jobs.circuit();
 List<Signal> rests = Arrays.stream(Claim.values()).map(claim -> m.wire(claim + "_rest", needs.get(0).width())).toList();
 walk.eachStep(() -> IntStream.range(0, needs.size()).forEach(claim -> needs.get(claim).set(rests.get(claim))));
 Stream symbols = walk.until(jobs.get(SharePlanner.OCCUPIED).dropLow(1).eq(0), occupied.dropLow(2).eq(0));

 var steps = new Calculation("symbol", symbols);
 int width = Value.bitsFor((long) settings.mostBlocks * Allocation.SUBCARRIERS);
 Value blocks = symbols.get(settings.resourceBlocks);
 Value whole = steps.let("whole", Arithmetic.scaled(blocks, Allocation.SUBCARRIERS, width));
 Value beside = symbols.get(settings.dmrsData).select(List.of(whole.like(0), Arithmetic.scaled(blocks, 4, width), whole.shiftRight(1), Arithmetic.scaled(blocks, 8, width)));
 Value usable = whole.onlyIf(dmrs.bit(0).not());
 var distances = new ArrayList<Value>();
 BiFunction<Claim, Value, Value> take = (claim, among) -> {
  Value need = needs.get(claim.ordinal());
  Value candidates = steps.let(claim + "_candidates", among);
  Value count = steps.let(claim + "_count", need.lt(candidates.extend(need.width())).choose(need.low(width), candidates));
  distances.add(steps.divide(claim + "_step", candidates, count).quotient());
  counts.add(count);
  rests.get(claim.ordinal()).set(m.reg(claim + "_left", need.minus(count.extend(need.width()))));
  return count;
 };
 Value kept = take.apply(Claim.KEPT, usable.onlyIf(afterDmrs));
 Value free = m.reg("unreserved", usable.minus(kept));
 take.apply(Claim.ACK, kept);
 Value csi1 = take.apply(Claim.CSI1, free);
 take.apply(Claim.CSI2, symbols.get(SharePlanner.ACK_ALONE).choose(free, usable).minus(csi1));
 Value unmet = m.reg("unmet", Arithmetic.any(rests.stream().map(rest -> rest.ne(0)).toList()));

 Stream planned = steps.finish().refusedIf(unmet).with(FINAL_SYMBOL, symbols.last()).with(ELEMENTS, dmrs.bit(0).choose(beside, whole));
 for (Claim claim : Claim.values()) {
  planned = planned.with(claim.count(), counts.get(claim.ordinal())).with(claim.takesAny(), counts.get(claim.ordinal()).ne(0)).with(claim.step(), distances.get(claim.ordinal()));
 }
 return planned.split(occupied.bit(0).or(symbols.last()), "in_use", "unused").onlyChosen().hold("planned");
}
}
