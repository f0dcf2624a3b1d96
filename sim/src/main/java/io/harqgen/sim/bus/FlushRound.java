package io.harqgen.sim.bus;

import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.RandomFrames;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.core.bus.RegisterMap;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Frame;
import io.harqgen.sim.bus.Job.Flaw;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Flushes at random moments, with some frames whole, one cut short, and others that have only their entry. Each must give
 * its packets and a result, either refused or right. The frames from before then go in again, and show what is stored.
 */
final class FlushRound {
    private static final int FEWEST_FLUSHES = 3;
    private static final int MOST_FLUSHES = 40;
    private static final int MOST_FRAMES = 4;

    /** A flush comes up to 2 to this power of clocks after the data starts. */
    private static final int DELAY_BITS = 13;

    private final Variant variant;
    private final Host host;
    private final RandomGenerator random;

    /** What the model has been told since reset. */
    private final List<Consumer<Model>> history = new ArrayList<>();

    FlushRound(Variant variant, Host host, RandomGenerator random) {
        this.variant = variant;
        this.host = host;
        this.random = random;
    }

    void play(long clocks) {
        for (int done = 0;
                done < FEWEST_FLUSHES || (done < MOST_FLUSHES && host.bench().clocks() < clocks);
                done++) {
            host.reset(random.nextBoolean());
            history.clear();
            RandomFrames source = variant.randomFrames(random.nextLong(), 0);
            List<Frame> before = draw(source);
            send(before);
            List<Frame> flushed =
                    draw(source).stream().map(source.model()::asFirstFrame).toList();
            flush(flushed);
            send(before.stream().skip(1).toList());
            send(draw(source));
        }
    }

    private List<Frame> draw(RandomFrames source) {
        return Stream.generate(() -> source.next().input())
                .limit(1 + random.nextInt(MOST_FRAMES))
                .toList();
    }

    private void send(List<Frame> frames) {
        for (Frame frame : frames) {
            Job job = applied(frame);
            push(job, RegisterMap.PUSH_ONCE);
            host.send(List.of(job));
        }
        host.settle();
    }

    private void flush(List<Frame> frames) {
        BusBench bench = host.bench();
        List<Job> jobs = frames.stream()
                .map(frame -> new Job(frame, frame, Optional.empty(), Flaw.FLUSHED))
                .toList();
        boolean held = random.nextBoolean();
        bench.openOutputs(!held);
        jobs.forEach(job -> push(job, RegisterMap.PUSH_ONCE));
        // A kept entry with no packet on the first input would start frames without end.
        if (random.nextBoolean() && variant.inputs().stream().limit(1).anyMatch(port -> port.carries(frames.get(0)))) {
            push(jobs.get(0), RegisterMap.PUSH_KEPT);
        }
        int withData = random.nextInt(jobs.size() + 1);
        jobs.subList(0, withData).forEach(job -> host.send(List.of(job)));
        host.expect(jobs.subList(withData, jobs.size()));
        bench.run(random.nextInt(1 << random.nextInt(DELAY_BITS + 1)));
        host.flush((job, refused) -> refused ? abandoned(job) : applied(job.frame()));
        if (held) {
            bench.expect(RegisterMap.STATUS, RegisterMap.FLUSHING);
            BusFault.requireEqual(
                    "bresp of a push during a flush",
                    bench.tryWrite(RegisterMap.COMMAND, RegisterMap.PUSH_ONCE),
                    ControlMaster.SLVERR);
            bench.openOutputs(true);
        }
        host.awaitResults(0);
        host.awaitFlush();
        host.settle();
    }

    private void push(Job job, int command) {
        host.stage(job, random.nextBoolean());
        host.push(command);
    }

    private Job applied(Frame frame) {
        Optional<Frame> output = resultOf(frame);
        output.ifPresent(legal -> history.add(model -> model.apply(frame)));
        return new Job(frame, frame, output, output.isPresent() ? Flaw.NONE : Flaw.ILLEGAL);
    }

    /** A frame that the model refuses anyway changes nothing. */
    private Job abandoned(Job job) {
        resultOf(job.frame()).ifPresent(legal -> history.add(model -> model.abandon(job.frame())));
        return job;
    }

    /** From a model of its own, since a model cannot take a frame back. */
    private Optional<Frame> resultOf(Frame frame) {
        Model model = variant.newModel();
        history.forEach(step -> step.accept(model));
        try {
            return Optional.of(model.apply(frame));
        } catch (InputException refusal) {
            return Optional.empty();
        }
    }
}
