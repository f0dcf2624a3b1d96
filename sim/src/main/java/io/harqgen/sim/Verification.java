package io.harqgen.sim;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.hdlgen.tool.OutputFiles;
import io.harqgen.hdlgen.tool.Parallel;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.hdlgen.tool.Shell;
import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import io.harqgen.sim.verilator.VerilatedCore;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;

/**
 * Random frames through a core's model and its Verilog, under gaps, stalls, resets, junk and faulty frames. The same
 * seed and number of frames give the same verdict on any number of threads.
 */
public final class Verification {
    /** Frames unless {@link #frames} says otherwise. */
    public static final int DEFAULT_FRAMES = 240;

    private static final int LONGEST_ROUND = 64;
    private static final int CLOCKS_TRACED_BEFORE = 20_000;
    private static final int CLOCKS_TRACED_AFTER = 100;

    private final Variant variant;
    private long frames = DEFAULT_FRAMES;
    private long seed = 1;
    private OptionalLong onlyRound = OptionalLong.empty();
    private Optional<String> verilog = Optional.empty();
    private String replayOptions = "";
    private Path failures = Path.of("harqgen-failures");
    private Progress progress = Progress.NONE;
    private int threads = Parallel.threads();

    private Verification(Variant variant) {
        this.variant = variant;
    }

    public static Verification of(Variant variant) {
        return new Verification(variant);
    }

    public Verification frames(long count) {
        if (count < 1) {
            throw new InputException("the number of frames is " + count + "; use 1 or more");
        }
        frames = count;
        return this;
    }

    public Verification seed(long value) {
        seed = value;
        return this;
    }

    /** Plays one round alone, as a failure's replay command does. */
    public Verification round(long number) {
        onlyRound = OptionalLong.of(number);
        return this;
    }

    /** Checks a file in place of fresh Verilog. */
    public Verification rtl(Path file) {
        verilog = Optional.of(InputFiles.text(file));
        replayOptions += " --rtl " + Shell.quote(file.toString());
        return this;
    }

    /** Checks other Verilog with the same ports. */
    @Internal
    public Verification verilog(String text) {
        verilog = Optional.of(text);
        return this;
    }

    /** Adds options, each after a blank, to a failure's replay command. */
    @Internal
    public Verification replayedWith(String options) {
        replayOptions += options;
        return this;
    }

    /** Where a failure's files go; {@code harqgen-failures} unless set. */
    public Verification failuresIn(Path folder) {
        failures = folder;
        return this;
    }

    @Internal
    public Verification progress(Progress listener) {
        progress = listener;
        return this;
    }

    @Internal
    public Verification threads(int count) {
        threads = count;
        return this;
    }

    public Verdict run() {
        int perRound = (int) Math.max(2, Math.min(LONGEST_ROUND, frames / Round.PACE_PAIRS));
        long rounds = (frames - 1) / perRound + 1;
        long first = onlyRound.orElse(0);
        if (first < 0 || first >= rounds) {
            throw new InputException(
                    "there is no round %d in %d frames; use 0 to %d".formatted(first, frames, rounds - 1));
        }
        var core = VerilatedCore.of(variant, verilog.orElseGet(() -> variant.verilog(variant.defaultTop())), progress);
        Verdict[] verdict = {new Verdict(0, 0, 0, 0, Optional.empty())};
        Parallel.inOrder(
                onlyRound.isPresent() ? 1 : rounds,
                threads,
                index -> {
                    long start = (first + index) * perRound;
                    return new Round(variant, seed, first + index, start, (int) Math.min(perRound, frames - start))
                            .play(core::open);
                },
                result -> {
                    verdict[0] = extended(verdict[0], result, core);
                    progress.report("verifying " + variant.definition().name(), verdict[0].frames(), frames);
                    return verdict[0].passed();
                });
        return verdict[0];
    }

    private Verdict extended(Verdict sofar, Round.Result result, VerilatedCore core) {
        return new Verdict(
                sofar.frames() + result.round().frames(),
                sofar.faultyFrames() + result.faultyFrames(),
                sofar.resets() + result.resets(),
                sofar.clocks() + result.clocks(),
                result.failure().map(failure -> recorded(result.round(), failure, core)));
    }

    private Verdict.Failure recorded(Round round, Round.Failure failure, VerilatedCore core) {
        String name = "%s-seed%d-round%d".formatted(variant.definition().name(), seed, round.number());
        String replay = "harqgen verify %s%s --frames %d --seed %d --round %d"
                .formatted(variant, replayOptions, frames, seed, round.number());
        Path waveform = failures.resolve(name + ".vcd");
        Path frameFile = failures.resolve(name + ".txt");
        var lines = new StringJoiner("\n", "", "\n");
        (failure.problem() + "\nReplay with: " + replay).lines().forEach(line -> lines.add("# " + line));
        failure.trials().forEach(trial -> lines.add(trial.line(variant.format())));
        OutputFiles.write(frameFile, lines.toString());
        OutputFiles.write(
                waveform,
                draft -> round.play(benchSeed -> core.openTraced(
                        benchSeed,
                        draft,
                        Math.max(0, failure.clock() - CLOCKS_TRACED_BEFORE),
                        failure.clock() + CLOCKS_TRACED_AFTER)));
        return new Verdict.Failure(failure.problem(), waveform, frameFile, replay);
    }
}
