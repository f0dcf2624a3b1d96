package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a pass has found. These are wires, since the scheduler that reads them is built first. The flags hold from the clock
 * after {@code done} until the next pass starts.
 *
 * @param done high for a clock, once everything is written
 * @param changed a decision differs from that of the pass before
 * @param tied a decision was a tie
 * @param holds the block's CRC holds, if it has one and the pass was in natural order
 */
record PassOutcome(Signal done, Signal changed, Signal tied, Signal holds) {
    static PassOutcome of(Circuit m) {
        return new PassOutcome(m.wire("pass_done", 1), m.wire("changed", 1), m.wire("tied", 1), m.wire("crc_holds", 1));
    }

    /** Drives the wires. */
    PassOutcome watch(Pass pass, List<Stream> results, List<BankWrite> writes) {
        Stream first = results.get(0);
        done.set(Steps.delayed("ending", first.filter(first.last()), CrcMonitor.LATENCY - 1)
                .valid());
        changed.set(seen(
                "any_change",
                pass,
                writes.stream().map(bank -> bank.valid().and(bank.changed())).toList()));
        tied.set(seen(
                "any_tie",
                pass,
                IntStream.range(0, results.size())
                        .mapToObj(engine -> Steps.isValidAnd(results.get(engine), Steps.TIED)
                                .and(TurboBlock.usesEngine(pass.block(), engine)))
                        .toList()));
        holds.set(
                CrcMonitor.isIn(pass.block())
                        ? first.circuit().scope("crc", () -> CrcMonitor.holds(pass, results))
                        : Value.FALSE);
        return this;
    }

    /** Whether an event has happened in this pass, two clocks later. */
    private static Value seen(String name, Pass pass, List<Value> events) {
        Circuit m = pass.block().circuit();
        Signal seen = m.reg(name, 1);
        seen.set(seen.or(m.reg(name + "_now", Arithmetic.any(events)))
                .and(pass.starting().not()));
        return seen;
    }
}
