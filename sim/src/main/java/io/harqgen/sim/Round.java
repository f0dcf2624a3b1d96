package io.harqgen.sim;

import io.harqgen.hdlgen.beats.BeatCodec;
import io.harqgen.hdlgen.beats.Beats;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.sim.verilator.Bench;
import io.harqgen.sim.verilator.Pace;
import io.harqgen.sim.verilator.Packet;
import io.harqgen.sim.verilator.RuleViolation;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.random.RandomGenerator;

/**
 * A part of a verification that stands alone: a core in a random state, some frames that a reset cuts short, and then
 * the round's own frames. All of it follows from the seed and the round's number.
 */
final class Round {
    private static final List<Pace> SOURCE_PACES = List.of(Pace.FULL, Pace.RANDOM, Pace.LONG);
    private static final List<Pace> SINK_PACES = List.of(Pace.FULL, Pace.RANDOM, Pace.LONG, Pace.AFTER_VALID);

    /** The rounds that meet every pair of paces. */
    static final int PACE_PAIRS = SOURCE_PACES.size() * SINK_PACES.size();

    private static final int FRAMES_CUT_SHORT = 2;
    private static final int CLOCKS_AFTER_LAST_FRAME = 64;

    private final Variant variant;
    private final BeatCodec codec;
    private final long seed;
    private final long number;
    private final long firstFrame;
    private final int frames;

    /**
     * What went wrong first.
     *
     * @param problem the frame and what was wrong with it, or the rule that was broken
     * @param clock when it showed
     * @param trials the frames since reset, up to the failing one
     */
    record Failure(String problem, long clock, List<Trial> trials) {}

    /** What a round did. */
    record Result(Round round, int faultyFrames, int resets, long clocks, Optional<Failure> failure) {}

    Round(Variant variant, long seed, long number, long firstFrame, int frames) {
        this.variant = variant;
        this.seed = seed;
        this.number = number;
        this.firstFrame = firstFrame;
        this.frames = frames;
        codec = new BeatCodec(variant);
    }

    long number() {
        return number;
    }

    int frames() {
        return frames;
    }

    /** Plays the round on a bench that {@code open} makes from a seed. */
    Result play(LongFunction<Bench> open) {
        SplittableRandom random = Stimulus.generator(~seed, number);
        try (Bench bench = open.apply(random.nextLong())) {
            int resets = 0;
            Optional<Failure> failure = Optional.empty();
            if (random.nextBoolean() || number == 1) {
                List<Trial> doomed =
                        Trials.of(variant, variant.randomFrames(random.nextLong(), 0), FRAMES_CUT_SHORT, random);
                failure = check(bench, doomed, "before a reset, frame ", 0, () -> cutShort(bench, doomed, random));
                resets++;
            }
            List<Trial> trials = Trials.of(variant, variant.randomFrames(seed, firstFrame), frames, random);
            failure = failure.or(() -> check(bench, trials, "frame ", firstFrame, () -> {
                bench.runUntilFinished();
                bench.runClocks(CLOCKS_AFTER_LAST_FRAME);
            }));
            int faulty = (int)
                    trials.stream().filter(trial -> trial.output().isEmpty()).count();
            return new Result(this, faulty, resets, bench.clock(), failure);
        }
    }

    private void cutShort(Bench bench, List<Trial> trials, RandomGenerator random) {
        long beats = trials.stream()
                .flatMap(trial -> java.util.stream.Stream.concat(
                        trial.inputs().stream(),
                        trial.output().stream().flatMap(output -> codec.outputs(trial.frame(), output).stream())))
                .mapToLong(Beats::count)
                .sum();
        bench.runUntilBeats(1 + random.nextLong(beats));
        // Some clocks more, so that the reset also meets a core that works in silence.
        bench.runClocks(random.nextInt(1 << random.nextInt(12)));
    }

    private Optional<Failure> check(Bench bench, List<Trial> trials, String label, long first, Runnable run) {
        Pace sources = SOURCE_PACES.get((int) (number % SOURCE_PACES.size()));
        Pace sinks = SINK_PACES.get((int) (number % SINK_PACES.size()));
        Optional<String> violation = Optional.empty();
        try {
            bench.reset(sources, sinks);
            trials.forEach(trial -> bench.send(trial.inputs()));
            run.run();
        } catch (RuleViolation e) {
            violation = Optional.of(e.getMessage());
        }
        for (int index = 0; index < trials.size(); index++) {
            Optional<List<Packet>> packets = bench.receive();
            Trial trial = trials.get(index);
            Optional<String> problem = packets.flatMap(all ->
                    trial.judge(variant, codec, all.stream().map(Packet::beats).toList()));
            boolean finalChance = packets.isEmpty() || index + 1 == trials.size();
            if (problem.isPresent() || (finalChance && violation.isPresent())) {
                long clock = problem.isPresent() ? packets.orElseThrow().get(0).lastClock() : stoppedAt(bench);
                String text = "%s%d: %s (clock %d; source pace %s, sink pace %s)"
                        .formatted(
                                label,
                                first + index,
                                problem.isPresent() ? problem.get() : violation.orElseThrow(),
                                clock,
                                sources,
                                sinks);
                return Optional.of(new Failure(text, clock, trials.subList(0, index + 1)));
            }
        }
        return Optional.empty();
    }

    /** After a hang, the clock that matters is the one where beats stopped. */
    private static long stoppedAt(Bench bench) {
        return bench.clock() - bench.lastBeatClock() > Bench.LONGEST_SILENCE / 2
                ? bench.lastBeatClock()
                : bench.clock();
    }
}
