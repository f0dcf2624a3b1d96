package io.harqgen.sim.rounds;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.beats.BeatCodec;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.sim.Verdict;
import io.harqgen.sim.verilator.Bench;
import io.harqgen.sim.verilator.Pace;
import io.harqgen.sim.verilator.Packet;
import io.harqgen.sim.verilator.PowerUp;
import io.harqgen.sim.verilator.RuleViolation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** A round's hold on the simulated core. It sends trials, judges every packet that comes back, and keeps the counts. */
final class Session implements AutoCloseable {
    private static final int CLOCKS_AFTER_LAST_FRAME = 64;

    /** Making and judging a short frame takes about as long as simulating this many clocks. */
    private static final int CLOCKS_FOR_A_TRIAL = 200;

    /** A packet this much too long is not waited for. */
    private static final int SPARE_BEATS = 4096;

    /** A silence this many times the data sheet's latency and period is a hang. */
    private static final int PATIENCE = 4;

    private final Variant variant;
    private final BeatCodec codec;
    private final RandomGenerator random;
    private final Plan.Benches benches;

    private @Nullable Bench bench;
    private PowerUp state = PowerUp.RANDOM;
    private String paces = "";
    private String label = "";
    private long firstFrame;
    private final List<Trial> sinceReset = new ArrayList<>();
    private final long[] packetsSent;
    private int judged;

    private int powerUps;
    private long earlierClocks;
    private long trials;
    private long refusals;
    private long resets;
    private Optional<Verdict.Timing> timing = Optional.empty();

    /** Ends a round. */
    private static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final transient Failure failure;

        Stop(Failure failure) {
            super(failure.problem(), null, false, false);
            this.failure = failure;
        }
    }

    Session(Variant variant, RandomGenerator random, Plan.Benches benches) {
        this.variant = variant;
        this.random = random;
        this.benches = benches;
        codec = new BeatCodec(variant);
        packetsSent = new long[variant.channels().size()];
    }

    Optional<Failure> attempt(Round round) {
        try {
            powerUp(PowerUp.RANDOM);
            round.play(this);
            return Optional.empty();
        } catch (Stop stop) {
            return Optional.of(stop.failure);
        }
    }

    RandomGenerator random() {
        return random;
    }

    <T> T anyOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Sets what a failure calls the frames since reset: some words, and the number of the first. */
    void name(String words, long first) {
        label = words;
        firstFrame = first;
    }

    /** Starts again with a new core, which needs a reset. */
    void powerUp(PowerUp newState) {
        close();
        state = newState;
        bench = benches.open(++powerUps, random.nextLong(), state);
        bench.patience(this::patience);
        sinceReset.clear();
        judged = 0;
    }

    /** One clock of reset. Returns a maker of trials whose model has been reset too. */
    Trials reset(Pace sources, Pace sinks) {
        return reset(sources, sinks, variant.newModel());
    }

    Trials reset(Pace sources, Pace sinks, Model model) {
        resets += judged < sinceReset.size() ? 1 : 0;
        sinceReset.clear();
        judged = 0;
        Arrays.fill(packetsSent, 0);
        paces = "source pace " + sources + ", sink pace " + sinks;
        run(bench -> bench.reset(sources, sinks));
        return new Trials(variant, codec, model, random);
    }

    void send(Trial trial) {
        sinceReset.add(trial);
        trials++;
        for (int channel = 0; channel < packetsSent.length; channel++) {
            packetsSent[channel] += channel >= trial.inputs().size() || trial.beats(channel) > 0 ? 1 : 0;
        }
        bench().send(trial.inputs(), trial.isLegal() ? trial.outputBeats() + SPARE_BEATS : Bench.LONGEST_PACKET);
    }

    /** Changes what is expected of the latest trial, before it is judged. */
    void revise(Trial trial) {
        sinceReset.set(sinceReset.size() - 1, trial);
    }

    /** Holds back one beat of the latest trial, on a channel where it has a packet. */
    void pause(int channel, int beat) {
        bench().pause(channel, packetsSent[channel] - 1, beat);
    }

    /** Runs the bench, and judges the frames that come out. Returns the packets of each. */
    List<List<Packet>> run(Consumer<Bench> action) {
        Optional<String> violation = Optional.empty();
        try {
            action.accept(bench());
        } catch (RuleViolation e) {
            violation = Optional.of(e.getMessage());
        }
        var frames = new ArrayList<List<Packet>>();
        for (var next = bench().receive(); next.isPresent(); next = bench().receive()) {
            List<Packet> packets = next.get();
            Trial trial = sinceReset.get(judged);
            Optional<String> problem = trial.judge(
                    variant, codec, packets.stream().map(Packet::beats).toList());
            if (problem.isPresent()) {
                throw stop(problem.get(), judged, packets.get(0).lastClock());
            }
            refusals += trial.isLegal() ? 0 : 1;
            judged++;
            frames.add(packets);
        }
        if (violation.isPresent()) {
            // After a hang, the clock that matters is the one where beats stopped.
            long clock = violation.get().startsWith(Bench.HANG) ? bench().lastBeatClock() : bench().clock();
            throw stop(violation.get(), Math.min(judged, sinceReset.size() - 1), clock);
        }
        return frames;
    }

    /** Runs until every frame is out, and then sees that nothing more comes. */
    List<List<Packet>> finish() {
        return run(bench -> {
            bench.runUntilFinished();
            bench.runClocks(CLOCKS_AFTER_LAST_FRAME);
        });
    }

    /** What a round throws to fail on the frame with an index since reset. */
    RuntimeException stop(String problem, int index, long clock) {
        String text = "%s: %s (clock %d; %s%s)"
                .formatted(
                        index < 0 ? "with no frame" : label + "frame " + (firstFrame + index),
                        problem,
                        clock,
                        paces,
                        state == PowerUp.RANDOM ? "" : "; powered up with " + state);
        List<String> lines = sinceReset.subList(0, index + 1).stream()
                .map(trial -> trial.line(variant.format()))
                .toList();
        return new Stop(new Failure(text, powerUps, clock, lines));
    }

    int framesSinceReset() {
        return sinceReset.size();
    }

    long firstInputClock() {
        return bench().firstInputClock();
    }

    private long clock() {
        return bench().clock();
    }

    /** The work done so far, in clocks. Unlike time, it is the same in every run. */
    long spent() {
        return earlierClocks + clock() + CLOCKS_FOR_A_TRIAL * trials;
    }

    void measured(Verdict.Timing frame) {
        timing = Optional.of(timing.map(frame::closest).orElse(frame));
    }

    Verdict counts(long randomFrames) {
        return new Verdict(randomFrames, refusals, resets, earlierClocks + clock(), Optional.empty(), timing);
    }

    @Override
    public void close() {
        if (bench != null) {
            earlierClocks += bench.clock();
            bench.close();
            bench = null;
        }
    }

    private Bench bench() {
        return requireNonNull(bench);
    }

    /** The core may still be busy with the frame before. A data sheet promises nothing for a refused frame. */
    private long patience(long oldest) {
        Notes notes = variant.notes();
        long clocks = 0;
        for (Trial trial :
                sinceReset.subList((int) Math.max(0, oldest - 1), (int) Math.min(sinceReset.size(), oldest + 1))) {
            clocks += trial.isLegal()
                    ? (long) notes.latency().bound().applyAsInt(trial.frame())
                            + notes.period().bound().applyAsInt(trial.frame())
                    : Bench.LONGEST_SILENCE;
        }
        return Math.min(Bench.LONGEST_SILENCE, PATIENCE * clocks);
    }
}
