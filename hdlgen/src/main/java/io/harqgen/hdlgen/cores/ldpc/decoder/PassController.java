package io.harqgen.hdlgen.cores.ldpc.decoder;

import static io.harqgen.model.circular.BaseGraph.CORE_ROWS;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.StateMachine;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.nr.LdpcRule;
import java.util.List;

/**
 * Decides on a block's passes. With {@link LdpcRule#ADJUSTED} they are iterations, and the next starts before the verdict
 * on one is known. With {@link LdpcRule#OFFSET} a test follows the last iteration, or with {@code early} each; any but
 * the last test is abandoned at its first fault.
 *
 * @param passes with {@link LlrLoader#LAST_ROW} and the {@link EntryFields} of a pass
 * @param results each job once it is decoded, with {@link LdpcDecoder}'s results. A block starts only while this is
 *     ready.
 */
record PassController(Stream passes, Epoch epoch, Stream results) {
    private enum Phase {
        IDLE,
        ITERATE,
        DECIDE,
        TEST,
        JUDGE,
        REPORT
    }

    /**
     * For a job that comes straight from registers.
     *
     * @param finding that of the {@link RowJudge}
     */
    static PassController of(LdpcShape shape, Stream job, Value finding) {
        Circuit m = job.circuit();
        StateMachine<Phase> phase = m.stateMachine("phase", Phase.IDLE);
        Signal epoch = m.reg("epoch", 1).init(0);
        Signal begun = m.reg("begun", LdpcSettings.PASSES.width());
        Signal faulty = m.reg("faulty", 1);
        Signal tie = m.reg("tie", 1);
        Value iterates = phase.is(Phase.ITERATE);
        Value lastRow = job.get(LlrLoader.LAST_ROW);
        Stream passes = Stream.of(m, "pass", iterates.or(phase.is(Phase.TEST)))
                .with(EntryFields.UPDATES, shape.tests() ? iterates : Value.TRUE)
                .with(EntryFields.FRESH, begun.eq(0))
                .with(EntryFields.EPOCH, epoch)
                .with(
                        LlrLoader.LAST_ROW,
                        shape.tests() ? iterates.choose(lastRow, lastRow.like(CORE_ROWS - 1)) : lastRow);
        Stream results = job.passWhen("decoded", phase.is(Phase.REPORT));

        Value most = job.get(LdpcDecoder.ITERATIONS).resize(begun.width());
        Value early = job.get(LdpcDecoder.EARLY);
        Value exhausted = m.wire("exhausted", begun.eq(most));
        Value counts = finding.bit(RowJudge.EPOCH).eq(epoch);
        Value fault = m.wire("fault", counts.and(finding.bit(RowJudge.FAULT)));
        Value complete = m.wire("complete", counts.and(finding.bit(RowJudge.COMPLETE)));
        // The iteration that the next verdict is on.
        Signal judged = m.reg("judged", begun.width());
        Value isLast = m.reg("is_last", (shape.tests() ? begun : judged).eq(most));
        Value good = m.wire("good", faulty.or(fault).not());
        Value stops = m.wire("stops", complete.and(isLast.or(early.and(good))));
        Value goesOn = m.wire("goes_on", (shape.tests() ? fault.and(isLast.not()) : complete).and(stops.not()));

        faulty.set(good.not());
        tie.set(tie.or(counts.and(finding.bit(RowJudge.TIE))));
        m.when(goesOn, () -> judged.set(judged.plus(1)));
        m.when(goesOn.or(phase.is(Phase.IDLE)), () -> List.of(faulty, tie).forEach(flag -> flag.set(0)));
        m.when(stops.or(goesOn.and(Value.of(shape.tests()))), () -> epoch.set(epoch.not()));

        phase.in(Phase.IDLE, () -> {
            begun.set(0);
            judged.set(1);
            Value starts = job.valid().and(results.ready());
            phase.goTo(Phase.ITERATE, starts);
            phase.goTo(Phase.REPORT, starts.and(job.bad()));
        });
        phase.in(Phase.ITERATE, () -> {
            m.when(passes.ready(), () -> begun.set(begun.plus(1)));
            phase.goTo(Phase.DECIDE, passes.ready());
            phase.goTo(Phase.REPORT, stops);
        });
        phase.in(Phase.DECIDE, () -> {
            phase.goTo(Phase.ITERATE, Value.TRUE);
            phase.goTo(shape.tests() ? Phase.TEST : Phase.JUDGE, exhausted.or(early.and(Value.of(shape.tests()))));
            phase.goTo(Phase.REPORT, stops);
        });
        phase.in(Phase.TEST, () -> phase.goTo(Phase.JUDGE, passes.ready()));
        phase.in(Phase.JUDGE, () -> {
            phase.goTo(Phase.ITERATE, goesOn.and(exhausted.not()));
            phase.goTo(Phase.REPORT, stops);
        });
        phase.in(Phase.REPORT, () -> phase.goTo(Phase.IDLE, results.ready()));
        return new PassController(
                passes.hold("passes"),
                new Epoch(epoch, phase.is(Phase.IDLE), !shape.tests()),
                results.with(LdpcDecoder.OK, faulty.not())
                        .with(LdpcDecoder.PASSES, shape.tests() ? begun : judged)
                        .with(LdpcDecoder.TIE, tie));
    }
}
