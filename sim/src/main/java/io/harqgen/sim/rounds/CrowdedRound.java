package io.harqgen.sim.rounds;

import io.harqgen.sim.verilator.Pace;
import java.util.List;

/** Many short frames and faults at quick paces, so that the starts and ends of frames meet in every way. */
record CrowdedRound(FramePool pool, long budget) implements Round {
    static final List<Pace> SOURCE_PACES = List.of(Pace.FULL, Pace.RANDOM, Pace.SHORT);
    static final List<Pace> SINK_PACES = List.of(Pace.FULL, Pace.RANDOM, Pace.SHORT, Pace.AFTER_VALID, Pace.BEHIND);

    private static final int FRAMES_BETWEEN_RESETS = 24;

    @Override
    public void play(Session session) {
        session.name("among short frames, ", 0);
        do {
            Trials trials = session.reset(session.anyOf(SOURCE_PACES), session.anyOf(SINK_PACES));
            for (int i = 0; i < FRAMES_BETWEEN_RESETS; i++) {
                Trial trial = trials.of(pool.pick(session.random()));
                session.send(trial);
                while (session.random().nextInt(3) == 0) {
                    trials.withAnyFault(trial).ifPresent(session::send);
                    if (session.random().nextBoolean()) {
                        break;
                    }
                    trial = trials.of(trial.frame());
                    session.send(trial);
                }
            }
            session.finish();
        } while (session.spent() < budget);
    }
}
