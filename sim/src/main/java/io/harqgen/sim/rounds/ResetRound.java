package io.harqgen.sim.rounds;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.sim.verilator.Bench;
import io.harqgen.sim.verilator.Pace;
import io.harqgen.sim.verilator.PowerUp;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Many power-up states, and resets near the starts and ends of legal and refused frames, in gaps and in stalls. */
record ResetRound(Variant variant, FramePool pool, long budget) implements Round {
    private static final List<PowerUp> STATES =
            List.of(PowerUp.ZEROS, PowerUp.ONES, PowerUp.RANDOM, PowerUp.RANDOM, PowerUp.RANDOM);

    private static final int IDLE_POWER_UPS = 120;
    private static final int IDLE_CLOCKS = 40;
    private static final int FEWEST_RESETS = 10;
    private static final int REACH = 4;
    private static final int FRAMES_BEHIND = 3;

    @Override
    public void play(Session session) {
        for (int i = 0; i < IDLE_POWER_UPS; i++) {
            session.powerUp(STATES.get(i % STATES.size()));
            session.reset(Pace.FULL, Pace.RANDOM);
            session.run(bench -> bench.runClocks(IDLE_CLOCKS));
        }
        for (int i = 0; i < FEWEST_RESETS || session.spent() < budget; i++) {
            session.powerUp(STATES.get(i % STATES.size()));
            session.name("after power-up, ", 0);
            cutShort(session);
            session.name("after a reset in mid-frame, ", 0);
            cutShort(session);
            Trials trials = reset(session);
            session.send(trials.of(pool.pick(session.random())));
            session.send(trials.of(pool.pick(session.random())));
            session.finish();
        }
    }

    /** Resets for one clock or a few. Frames follow at once, or after a wait in which nothing may come out. */
    private Trials reset(Session session) {
        while (true) {
            Trials trials =
                    session.reset(session.anyOf(CrowdedRound.SOURCE_PACES), session.anyOf(CrowdedRound.SINK_PACES));
            if (session.random().nextInt(8) > 0) {
                int idle = session.random().nextInt(3) == 0 ? IDLE_CLOCKS : 0;
                session.run(bench -> bench.runClocks(idle));
                return trials;
            }
        }
    }

    /** Leaves the core in the middle of some frames. */
    private void cutShort(Session session) {
        RandomGenerator random = session.random();
        Trials trials = reset(session);
        Trial trial = trials.of(pool.pick(random));
        session.send(trial);
        if (random.nextInt(4) > 0) {
            Optional<Trial> faulty = random.nextBoolean() ? trials.withAnyFault(trial) : Optional.empty();
            trial = faulty.orElseGet(() -> trials.of(pool.pick(random)));
            session.send(trial);
        }
        int channel = random.nextInt(variant.channels().size());
        int beats = trial.beats(channel);
        if (beats > 0) {
            int offset = random.nextInt(random.nextInt(4) == 0 ? beats : Math.min(beats, REACH));
            session.pause(channel, random.nextBoolean() ? offset : beats - 1 - offset);
        } else if (!variant.channels().get(channel).input()) {
            session.pause(channel, Bench.LAST_BEAT);
        }
        for (int i = 0; i < FRAMES_BEHIND; i++) {
            session.send(trials.of(pool.pick(random)));
        }
        int more = random.nextBoolean() ? 0 : random.nextInt(2 << random.nextInt(8));
        session.run(bench -> {
            bench.runUntilPause();
            bench.runClocks(more);
        });
    }
}
