package io.harqgen.sim.bus;

import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.bus.AxiWrapper;
import io.harqgen.hdlgen.tool.OutputFiles;
import io.harqgen.hdlgen.tool.Parallel;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.model.InputException;
import io.harqgen.sim.Verdict;
import io.harqgen.sim.Verification;
import io.harqgen.sim.bus.VerilatedWrapper.Shim;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Random frames and register accesses through a core's model and its bus wrapper, under stalls on every channel. The
 * same seed and number of frames give the same verdict.
 *
 * @param frames about how many random frames to send; a round of long frames ends early
 * @param verilog the wrapper's file
 */
public record BusVerification(AxiWrapper wrapper, String verilog, long frames, long seed) {
    private static final int REGISTER_ROUND = 0;
    private static final int QUEUE_ROUND = 1;
    private static final int FIRST_TRAFFIC_ROUND = 2;
    private static final int FRAMES_A_ROUND = 20;
    private static final int CLOCKS_A_ROUND = 60_000;
    private static final int CLOCKS_TRACED = 20_000;

    /** One round of traffic in this many has no stalls. */
    private static final int FULL_PACE_SPACING = 4;

    /** What a round did, and the frames since its last reset if it failed. */
    private record Result(long round, Verdict counts, Optional<String> problem, List<String> lines) {}

    public BusVerification {
        if (frames < 1) {
            throw new InputException("the number of frames is " + frames + "; use 1 or more");
        }
    }

    /**
     * Plays all rounds up to the first that fails, or one alone.
     *
     * @param failures where a failure's files go
     * @param replayOptions more options for a failure's replay command, each after a blank
     */
    public Verdict run(OptionalLong onlyRound, Path failures, String replayOptions, Progress progress) {
        long rounds = flushRound() + 1;
        long first = onlyRound.orElse(0);
        if (first < 0 || first >= rounds) {
            throw new InputException(
                    "there is no round %d in %d frames; use 0 to %d".formatted(first, frames, rounds - 1));
        }
        Shim shim = VerilatedWrapper.build(wrapper, verilog, progress);
        Verdict[] verdict = {new Verdict(0, 0, 0, 0, Optional.empty())};
        Parallel.inOrder(
                onlyRound.isPresent() ? 1 : rounds,
                Parallel.threads(),
                index -> play(shim, first + index, null, 0),
                result -> {
                    Verdict counts = result.counts();
                    // The frames that fill the queues or meet a flush come on top of the random ones.
                    verdict[0] = new Verdict(
                            verdict[0].frames()
                                    + (result.round() == QUEUE_ROUND || result.round() == flushRound()
                                            ? 0
                                            : counts.frames()),
                            verdict[0].faultyFrames() + counts.faultyFrames(),
                            verdict[0].resets() + counts.resets(),
                            verdict[0].clocks() + counts.clocks(),
                            result.problem().map(problem -> recorded(shim, result, problem, failures, replayOptions)));
                    progress.report("verifying the wrapper of " + name(), result.round() + 1, rounds);
                    return result.problem().isEmpty();
                });
        return verdict[0];
    }

    /** The last round. */
    private long flushRound() {
        return FIRST_TRAFFIC_ROUND + (frames - 1) / FRAMES_A_ROUND + 1;
    }

    private Result play(Shim shim, long round, @Nullable Path waveform, long firstTracedClock) {
        RandomGenerator random = Stimulus.generator(seed, round);
        int powerUp = random.nextInt(1, Integer.MAX_VALUE);
        try (var dut = new VerilatedWrapper(shim, wrapper, powerUp, waveform, firstTracedClock)) {
            var host = new Host(wrapper, new BusBench(dut, wrapper, random), random);
            try {
                play(round, host, random);
                return new Result(round, host.counts(), Optional.empty(), List.of());
            } catch (BusFault fault) {
                String problem = "%s (clock %d)"
                        .formatted(fault.getMessage(), host.bench().clocks());
                return new Result(round, host.counts(), Optional.of(problem), host.lines());
            }
        }
    }

    private void play(long round, Host host, RandomGenerator random) {
        if (round == REGISTER_ROUND) {
            new RegisterRound(wrapper.registers(), host, random).play();
        } else if (round == QUEUE_ROUND) {
            new QueueRound(wrapper, host, random).play();
        } else if (round == flushRound()) {
            new FlushRound(wrapper.variant(), host, random)
                    .play(CLOCKS_A_ROUND * (1 + frames / Verification.DEFAULT_FRAMES));
        } else {
            long number = round - FIRST_TRAFFIC_ROUND;
            long own = Math.min(FRAMES_A_ROUND, frames - number * FRAMES_A_ROUND);
            new TrafficRound(wrapper, host, random).play(own, CLOCKS_A_ROUND, number % FULL_PACE_SPACING != 1);
        }
    }

    private Verdict.Failure recorded(Shim shim, Result result, String problem, Path failures, String replayOptions) {
        String name = "%s-axi%d-seed%d-round%d".formatted(name(), wrapper.busWidth(), seed, result.round());
        String replay = "harqgen verify %s%s%s --frames %d --seed %d --round %d"
                .formatted(wrapper.variant(), wrapper.options(), replayOptions, frames, seed, result.round());
        Path waveform = failures.resolve(name + ".vcd");
        Path frameFile = failures.resolve(name + ".txt");
        var lines = new StringJoiner("\n", "", "\n");
        (problem + "\nReplay with: " + replay).lines().forEach(line -> lines.add("# " + line));
        result.lines().forEach(lines::add);
        OutputFiles.write(frameFile, lines.toString());
        long firstTracedClock = Math.max(0, result.counts().clocks() - CLOCKS_TRACED);
        OutputFiles.write(waveform, draft -> play(shim, result.round(), draft, firstTracedClock));
        return new Verdict.Failure(problem, waveform, frameFile, replay);
    }

    private String name() {
        return wrapper.variant().definition().name();
    }
}
