package io.harqgen.sim.rounds;

import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.sim.Verdict;
import io.harqgen.sim.verilator.Bench;
import io.harqgen.sim.verilator.PowerUp;
import io.harqgen.sim.verilator.VerilatedCore;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rounds of one verification: first those of random frames, then those that aim at one kind of fault each. */
public final class Plan {
    private static final int LONGEST_ROUND = 64;
    private static final int CLOCKS_TRACED_BEFORE = 20_000;
    private static final int CLOCKS_TRACED_AFTER = 100;

    /** An aimed round may spend this many clocks for each random frame, up to a limit. */
    private static final long CLOCKS_A_FRAME = 1200;

    private static final long MOST_FRAMES_COUNTED = 20_000;

    private final Variant variant;
    private final long seed;
    private final long frames;
    private final int framesPerRound;
    private final long randomRounds;
    private final List<Round> aimed = new ArrayList<>();

    public Plan(Variant variant, long seed, long frames) {
        this.variant = variant;
        this.seed = seed;
        this.frames = frames;
        framesPerRound = (int) Math.max(2, Math.min(LONGEST_ROUND, frames / RandomRound.PACE_PAIRS));
        randomRounds = (frames - 1) / framesPerRound + 1;
        var pool = new FramePool(variant, seed);
        long budget = CLOCKS_A_FRAME * Math.min(frames, MOST_FRAMES_COUNTED);
        aimed.add(new TimingRound(variant, pool, 2 * budget));
        aimed.add(new CodeRound(variant, pool));
        aimed.add(new LimitRound(variant, pool, budget));
        aimed.add(new VolumeRound(variant, 3 * budget));
        aimed.add(new ResetRound(variant, pool, budget));
        aimed.add(new CrowdedRound(pool, 2 * budget));
        for (int channel = 0; channel < variant.channels().size(); channel++) {
            aimed.add(new PauseRound(variant, pool, channel, budget));
        }
        variant.memory().ifPresent(port -> aimed.add(new MemoryErrorRound(pool, 3 * budget)));
        aimed.add(new StrayBitRound(variant, pool, budget));
        aimed.add(new DataRound(variant, pool, budget));
        aimed.add(new BacklogRound(variant, pool, budget));
    }

    /** What a round did; {@code counts} holds no failure. */
    public record Result(long round, Verdict counts, Optional<Failure> failure) {}

    public long rounds() {
        return randomRounds + aimed.size();
    }

    public Result play(long round, VerilatedCore core) {
        return play(round, (number, benchSeed, state) -> core.open(benchSeed, state));
    }

    /** Plays a round again, and writes the clocks before its failure to a VCD file. */
    public void trace(long round, VerilatedCore core, Failure failure, Path waveform) {
        long first = Math.max(0, failure.clock() - CLOCKS_TRACED_BEFORE);
        play(
                round,
                (number, benchSeed, state) -> number == failure.powerUp()
                        ? core.openTraced(benchSeed, state, waveform, first, failure.clock() + CLOCKS_TRACED_AFTER)
                        : core.open(benchSeed, state));
    }

    /** Opens the bench for one of a round's power-ups. */
    interface Benches {
        Bench open(int number, long seed, PowerUp state);
    }

    private Result play(long number, Benches benches) {
        boolean random = number < randomRounds;
        long first = number * framesPerRound;
        int own = random ? (int) Math.min(framesPerRound, frames - first) : 0;
        Round round =
                random ? new RandomRound(variant, seed, number, first, own) : aimed.get((int) (number - randomRounds));
        try (var session = new Session(variant, Stimulus.generator(~seed, number), benches)) {
            Optional<Failure> failure = session.attempt(round);
            return new Result(number, session.counts(own), failure);
        }
    }
}
