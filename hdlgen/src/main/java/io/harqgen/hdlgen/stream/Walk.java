package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * A loop: a run of beats for each job, with no gap between runs. The beats carry the job's fields. Declare the loop's
 * registers, then call {@link #until} or {@link #run}.
 */
public final class Walk {
    private final Circuit m;
    private final String name;
    private final Stream jobs;
    private final Stream beats;
    private final Signal busy;
    private final Value moves;
    /** High on a run's last beat, and while idle. */
    private final Signal done;

    private final List<Runnable> starts = new ArrayList<>();
    private final List<Runnable> steps = new ArrayList<>();

    public Walk(String name, Stream jobs) {
        m = jobs.circuit();
        this.name = name;
        this.jobs = jobs;
        busy = m.reg(name + "_busy", 1).init(0);
        done = m.reg(name + "_done", 1).init(1);
        Stream running = Stream.of(m, name, busy);
        moves = m.wire(name + "_moves", running.ready().or(busy.not()));
        jobs.readyWhen(moves.and(done));
        beats = running.with(jobs.captured(name + "_job", jobs.ready())).with(Stream.LAST, done);
    }

    /** Beats with {@code field} from 0 up to {@code top}, a value of each job; no run has fewer than {@code shortest}. */
    public static Stream indices(String name, Stream jobs, String field, Value top, int shortest) {
        return indices(name, jobs, StreamField.of(field), top, shortest);
    }

    /** The same for a typed field. */
    public static Stream indices(String name, Stream jobs, StreamField<Value> field, Value top, int shortest) {
        StreamField<Value> last = StreamField.bits(field.name() + "_top");
        var walk = new Walk(name, jobs.with(last, top));
        // One ahead, so that the end is known a clock early.
        Signal next = walk.reg("next", top.like(1));
        Signal index = walk.reg(field.name(), top.like(0));
        walk.eachStep(() -> {
            next.set(next.plus(1));
            index.set(next);
        });
        return walk.until(shortest > 1 ? Value.FALSE : top.eq(0), next.eq(walk.get(last)))
                .with(field, index);
    }

    /** A field of the job under way. */
    public Value get(String field) {
        return beats.get(field);
    }

    /** A field of the job under way. */
    public <T> T get(StreamField<T> field) {
        return beats.get(field);
    }

    /** A register that starts each run with a value of the next job. */
    public Signal reg(String registerName, Value start) {
        String full = name + "_" + registerName;
        Signal register = start.isSigned() ? m.signedReg(full, start.width()) : m.reg(full, start.width());
        starts.add(() -> register.set(start.computed()));
        return register;
    }

    /** Adds to what happens from one beat of a run to the next. */
    public void eachStep(Runnable step) {
        steps.add(step);
    }

    /**
     * The beats.
     *
     * @param single for the next job: its run has one beat
     * @param penultimate for the present beat: the next is the run's last
     */
    public Stream until(Value single, Value penultimate) {
        m.when(
                moves,
                () -> m.when(done, () -> {
                            busy.set(jobs.valid());
                            done.set(jobs.valid().not().or(single));
                            starts.forEach(Runnable::run);
                        })
                        .otherwise(() -> {
                            done.set(penultimate);
                            steps.forEach(Runnable::run);
                        }));
        return beats;
    }

    /** The beats, {@code count} of them for each job; a count of 0 gives one. */
    public Stream run(Value count) {
        Signal left = reg("left", count.extend(Math.max(2, count.width())));
        eachStep(() -> left.set(left.minus(1)));
        return until(count.lt(2), left.eq(2));
    }
}
