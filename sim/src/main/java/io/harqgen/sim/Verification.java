package io.harqgen.sim;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.hdlgen.tool.OutputFiles;
import io.harqgen.hdlgen.tool.Parallel;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.hdlgen.tool.Shell;
import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import io.harqgen.sim.rounds.Failure;
import io.harqgen.sim.rounds.Plan;
import io.harqgen.sim.verilator.VerilatedCore;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.function.Consumer;

/**
 * Random frames through a core's model and its Verilog, under gaps, stalls, resets, junk and faulty frames, and
 * its rate and latency against its data sheet. The same seed and number of frames give the same verdict on any number of threads.
 */
public final class Verification {
    /** Frames unless {@link #frames} says otherwise. */
    public static final int DEFAULT_FRAMES = 240;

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
        var plan = new Plan(variant, seed, frames);
        VerilatedCore core = build(plan);
        Verdict[] verdict = {new Verdict(0, 0, 0, 0, Optional.empty())};
        play(plan, core, result -> {
            verdict[0] = extended(
                    verdict[0],
                    result.counts(),
                    result.failure().map(failure -> recorded(plan, result.round(), failure, core)));
        });
        return verdict[0];
    }

    /** The problem that {@link #run} would report, with no files written. */
    @Internal
    public Optional<String> firstProblem() {
        var plan = new Plan(variant, seed, frames);
        var problems = new ArrayList<String>();
        play(plan, build(plan), result -> result.failure().map(Failure::problem).ifPresent(problems::add));
        return problems.stream().findFirst();
    }

    private VerilatedCore build(Plan plan) {
        long first = onlyRound.orElse(0);
        if (first < 0 || first >= plan.rounds()) {
            throw new InputException(
                    "there is no round %d in %d frames; use 0 to %d".formatted(first, frames, plan.rounds() - 1));
        }
        return VerilatedCore.of(variant, verilog.orElseGet(() -> variant.verilog(variant.defaultTop())), progress);
    }

    /** Hands over the rounds' results in order, up to the first that fails. */
    private void play(Plan plan, VerilatedCore core, Consumer<Plan.Result> taker) {
        Parallel.inOrder(
                onlyRound.isPresent() ? 1 : plan.rounds(),
                threads,
                index -> plan.play(onlyRound.orElse(index), core),
                result -> {
                    taker.accept(result);
                    progress.report("verifying " + variant.definition().name(), result.round() + 1, plan.rounds());
                    return result.failure().isEmpty();
                });
    }

    private static Verdict extended(Verdict sofar, Verdict round, Optional<Verdict.Failure> failure) {
        return new Verdict(
                sofar.frames() + round.frames(),
                sofar.faultyFrames() + round.faultyFrames(),
                sofar.resets() + round.resets(),
                sofar.clocks() + round.clocks(),
                failure,
                sofar.timing().or(round::timing));
    }

    private Verdict.Failure recorded(Plan plan, long round, Failure failure, VerilatedCore core) {
        String name = "%s-seed%d-round%d".formatted(variant.definition().name(), seed, round);
        String replay = "harqgen verify %s%s --frames %d --seed %d --round %d"
                .formatted(variant, replayOptions, frames, seed, round);
        Path waveform = failures.resolve(name + ".vcd");
        Path frameFile = failures.resolve(name + ".txt");
        var lines = new StringJoiner("\n", "", "\n");
        (failure.problem() + "\nReplay with: " + replay).lines().forEach(line -> lines.add("# " + line));
        failure.lines().forEach(lines::add);
        OutputFiles.write(frameFile, lines.toString());
        OutputFiles.write(waveform, draft -> plan.trace(round, core, failure, draft));
        return new Verdict.Failure(failure.problem(), waveform, frameFile, replay);
    }
}
