package io.harqgen.hdlgen.cores.ldpc.decoder;

import static io.harqgen.model.circular.BaseGraph.CORE_ROWS;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.StateMachine;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import java.util.List;

/**
 * Decides on a block's passes: iterations, a test after the last or with {@code early} after each, and the copy of its
 * bits. A test is abandoned at its first fault.
 *
 * @param passes with {@link LlrLoader#LAST_ROW} and the {@link EntryFields} of a pass
 * @param epoch the {@link EntryFields#EPOCH} of the test that still counts
 * @param results each job once it is decoded, with {@link LdpcDecoder}'s results. A block starts only while this is
 *     ready.
 */
record PassController(Stream passes, Value epoch, Stream results) {
    private enum Phase {
        IDLE,
        ITERATE,
        DECIDE,
        TEST,
        JUDGE,
        UNLOAD,
        COPY,
        REPORT
    }

    /**
     * For a job that comes straight from registers.
     *
     * @param finding the {@link MinimumFinder#finding}
     */
    static PassController of(Stream job, Value finding) {
        Circuit m = job.circuit();
        StateMachine<Phase> phase = m.stateMachine("phase", Phase.IDLE);
        Signal epoch = m.reg("epoch", 1).init(0);
        Signal count = m.reg("count", LdpcSettings.PASSES.width());
        Signal ok = m.reg("ok", 1);
        Signal tie = m.reg("tie", 1);
        Value iterates = phase.is(Phase.ITERATE);
        Value unloads = phase.is(Phase.UNLOAD);
        Value lastRow = job.get(LlrLoader.LAST_ROW);
        Stream passes = Stream.of(m, "pass", iterates.or(unloads).or(phase.is(Phase.TEST)))
                .with(EntryFields.UPDATES, iterates)
                .with(EntryFields.UNLOADS, unloads)
                .with(EntryFields.FRESH, count.eq(0))
                .with(EntryFields.EPOCH, epoch)
                .with(
                        LlrLoader.LAST_ROW,
                        iterates.choose(lastRow, lastRow.like(CORE_ROWS - 1)).onlyIf(unloads.not()));
        Stream results = job.passWhen("decoded", phase.is(Phase.REPORT));

        Value counts = finding.top().eq(epoch);
        Value fault = m.wire("fault", counts.and(finding.bit(0)));
        Value complete = m.wire("complete", counts.and(finding.bit(1)));
        Value exhausted =
                m.wire("exhausted", count.eq(job.get(LdpcDecoder.ITERATIONS).resize(count.width())));
        phase.in(Phase.IDLE, () -> {
            List.of(count, ok, tie).forEach(register -> register.set(0));
            Value starts = job.valid().and(results.ready());
            phase.goTo(Phase.ITERATE, starts);
            phase.goTo(Phase.REPORT, starts.and(job.bad()));
        });
        phase.in(Phase.ITERATE, () -> {
            m.when(passes.ready(), () -> count.set(count.plus(1)));
            phase.goTo(Phase.DECIDE, passes.ready());
        });
        phase.in(Phase.DECIDE, () -> {
            phase.goTo(Phase.ITERATE, Value.TRUE);
            phase.goTo(Phase.TEST, exhausted.or(job.get(LdpcDecoder.EARLY)));
        });
        phase.in(Phase.TEST, () -> phase.goTo(Phase.JUDGE, passes.ready()));
        phase.in(
                Phase.JUDGE,
                () -> m.when(fault.or(complete), () -> {
                    epoch.set(epoch.not());
                    ok.set(fault.not());
                    phase.goTo(Phase.UNLOAD, Value.TRUE);
                    phase.goTo(Phase.ITERATE, fault.and(exhausted.not()));
                }));
        phase.in(Phase.UNLOAD, () -> phase.goTo(Phase.COPY, passes.ready()));
        phase.in(Phase.COPY, () -> {
            tie.set(tie.or(fault));
            phase.goTo(Phase.REPORT, complete);
        });
        phase.in(Phase.REPORT, () -> phase.goTo(Phase.IDLE, results.ready()));
        return new PassController(
                passes.hold("passes"),
                epoch,
                results.with(LdpcDecoder.OK, ok).with(LdpcDecoder.PASSES, count).with(LdpcDecoder.TIE, tie));
    }
}
