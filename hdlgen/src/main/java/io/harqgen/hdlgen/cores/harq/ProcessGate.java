package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.StateMachine;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.ArrayList;

/**
 * Lets a retransmission through only if its process holds a block of the same size. It builds on what its process's
 * earlier frames store, so it waits until those have ended. New data does not wait.
 *
 * <p>It takes one or more jobs for each frame, with {@code last} on the final one, {@link #SIZE}, and the settings {@code
 * process} and {@code new}. It adds {@link #REFUSED} and {@link #TRUSTED}. A refused frame keeps only its final job.
 */
public final class ProcessGate {
    /** All that a retransmission must repeat, side by side. */
    public static final StreamField<Value> SIZE = StreamField.bits("stored_size");

    /** The frame is refused for its settings, and must change nothing that is stored. */
    public static final StreamField<Value> REFUSED = StreamField.flag("refused");

    /** A flag that the process's previous frame ended with; low for new data. */
    public static final StreamField<Value> TRUSTED = StreamField.flag("trusted");

    /** The frame is refused for a flush or a fault of the memory, and so empties its process after all. */
    static final StreamField<Value> DROPPED = StreamField.flag("dropped");

    private static final StreamField<Value> SLOT = StreamField.bits("slot");

    private enum Phase {
        WAIT,
        FETCH,
        COMPARE,
        DECIDE,
        PASS
    }

    private final ProcessSettings processes;
    private final Stream jobs;
    private final Signal slot;
    private final Signal ended;

    /** No job needs the table in this clock. */
    private final Value tableFree;

    private final ProcessDirectory directory;
    private final Stream admitted;

    /** The earliest frame that is under way. */
    private final Stream oldest;

    /**
     * A gate for jobs that come straight from registers. Call {@link #end} once.
     *
     * @param mostFrames how many it lets be under way, from their final job to their end
     */
    public ProcessGate(Stream jobs, SoftBufferSettings buffers, int mostFrames) {
        this(jobs, buffers, mostFrames, onChip(jobs, buffers.processes()), Value.FALSE);
    }

    /** The same with any directory. While {@code flushing}, it refuses all frames, even one that has begun to pass. */
    ProcessGate(Stream jobs, SoftBufferSettings buffers, int mostFrames, ProcessDirectory.Maker maker, Value flushing) {
        Circuit m = jobs.circuit();
        this.jobs = jobs;
        processes = buffers.processes();
        slot = m.wire("slot", processes.slot(jobs).width());
        ended = m.wire("ended", 1);
        directory = maker.of(slot);
        StateMachine<Phase> phase = m.stateMachine("phase", Phase.WAIT);
        Value fresh = jobs.get(buffers.fresh());
        ProcessDirectory.Lookup found = directory.search(jobs, phase.is(Phase.COMPARE));
        Value deciding = phase.is(Phase.DECIDE);
        Value refused =
                m.reg("refused", jobs.bad().or(fresh.or(found.fits()).not()).or(flushing), deciding.or(flushing));
        Value drops = found.broken().or(flushing);
        Value dropped = drops.isConstant() ? drops : m.reg("dropped", drops, deciding.or(flushing));
        Value trusted = m.reg("trusted", fresh.not().and(found.fits()).and(found.trusted()), deciding);
        Stream passing = jobs.passWhen("passing", phase.is(Phase.PASS));
        Value begun = m.wire("begun", passing.fire().and(jobs.last()));
        Value own = processes.slot(jobs);
        Stream newest = Stream.of(m, "begun", begun).with(SLOT, own);
        Stream frame = newest;
        var sameProcess = new ArrayList<Value>();
        for (int age = 0; age < mostFrames; age++) {
            frame = frame.hold("under_way" + age);
            sameProcess.add(frame.valid().and(frame.get(SLOT).eq(own)));
        }
        oldest = frame;
        Value unhindered = m.reg(
                        "unhindered",
                        phase.is(Phase.WAIT)
                                .and(jobs.valid())
                                .and(newest.ready())
                                .and(fresh.or(Arithmetic.any(sameProcess).not())))
                .init(0);
        tableFree = phase.is(Phase.WAIT).or(phase.is(Phase.PASS)).and(directory.idle());
        phase.in(
                Phase.WAIT,
                () -> phase.goTo(Phase.FETCH, unhindered.and(ended.not()).and(directory.idle())));
        phase.in(Phase.FETCH, () -> phase.goTo(Phase.COMPARE, Value.TRUE));
        phase.in(Phase.COMPARE, () -> phase.goTo(Phase.DECIDE, found.known()));
        phase.in(Phase.DECIDE, () -> phase.goTo(Phase.PASS, Value.TRUE));
        phase.in(Phase.PASS, () -> phase.goTo(Phase.WAIT, begun));
        admitted = passing.with(Stream.BAD, refused)
                .with(REFUSED, refused)
                .with(DROPPED, dropped)
                .with(TRUSTED, trusted)
                .filter(jobs.last().or(refused.not()))
                .hold("admitted");
    }

    static ProcessDirectory.Maker onChip(Stream jobs, ProcessSettings processes) {
        return slot -> new ProcessDirectory.OnChip(new ProcessTable(
                jobs.circuit(), processes.count(), slot, jobs.get(SIZE).width() + 1));
    }

    /** The jobs, straight from registers. */
    public Stream admitted() {
        return admitted;
    }

    /**
     * Takes each frame's final job again, once all that it stores is written. If that now has {@code bad} but is not
     * {@link #REFUSED}, its input had the wrong length, and the process is emptied.
     */
    public void end(Stream finished) {
        finished.readyWhen(tableFree.and(oldest.valid()));
        oldest.readyWhen(ended);
        ended.set(finished.fire());
        slot.set(ended.choose(processes.slot(finished), processes.slot(jobs)));
        directory.update(
                ended.and(finished.get(REFUSED).not().or(finished.get(DROPPED))),
                finished.bad().not(),
                finished);
    }
}
