package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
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
    PassOutcome watch(Pass pass, List<Flow> results, List<BankWrite> writes) {
        Flow first = results.get(0);
        Value anyChange = seen(
                "any_change",
                pass,
                writes.stream().map(bank -> bank.valid().and(bank.changed())).toList());
        Value anyTie = seen(
                "any_tie",
                pass,
                IntStream.range(0, results.size())
                        .mapToObj(engine -> Steps.isValidAnd(results.get(engine), Steps.TIED)
                                .and(TurboBlock.usesEngine(pass.block(), engine)))
                        .toList());
        changed.set(anyChange);
        tied.set(anyTie);
        Stage known = Stage.latest(anyChange.stage(), anyTie.stage());
        if (CrcMonitor.isIn(pass.block())) {
            Value verdict = first.circuit().scope("crc", () -> CrcMonitor.holds(pass, results));
            holds.set(verdict);
            known = Stage.latest(known, verdict.stage().earlier(1));
        } else {
            holds.set(Value.FALSE);
        }
        done.set(first.filter(first.last()).at("ending", known).valid());
        return this;
    }

    /** Whether an event has happened in this pass. */
    private static Value seen(String name, Pass pass, List<Value> events) {
        Circuit m = pass.block().circuit();
        Value now = m.reg(name + "_now", Arithmetic.any(events));
        Signal seen = now.stage().later(1).reg(name, 1);
        seen.set(seen.ofEarlierBeat(1).or(now).and(pass.starting().not()));
        return seen;
    }
}
