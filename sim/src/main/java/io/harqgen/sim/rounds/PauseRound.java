package io.harqgen.sim.rounds;

import io.harqgen.hdlgen.core.Channel;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Frame;
import io.harqgen.sim.verilator.Pace;

/**
 * On one channel, a long gap or stall at each of the beats around a frame's start and end. Each lasts until nothing
 * else moves, so a stall fills every buffer. Gaps meet full buffers and empty ones in turn.
 */
record PauseRound(Variant variant, FramePool pool, int channel, long budget) implements Round {
    /** The beats at each end of a packet that get a pause; more than a pipeline holds. */
    private static final int REACH = 24;

    private static final int FRAMES_TO_FILL = 2;
    private static final int FRAMES_BEHIND = 6;

    /** A core with state may answer with a shorter packet than it did when the frame was drawn. */
    private static final int ATTEMPTS = 4;

    @Override
    public void play(Session session) {
        Channel port = variant.channels().get(channel);
        session.name("with long %s on %s, ".formatted(port.input() ? "gaps" : "stalls", port.name()), 0);
        int longest = pool.all().stream()
                .mapToInt(trial -> trial.beats(channel))
                .max()
                .orElseThrow();
        int reach = Math.min(REACH, longest);
        for (int sweep = 0; reach > 0 && (sweep == 0 || session.spent() < budget); sweep++) {
            boolean filling = port.input() && sweep % 2 == 0;
            Trials trials = session.reset(Pace.FULL, filling ? Pace.BEHIND : Pace.FULL);
            for (int step = 0; step < 2 * Math.max(reach, FRAMES_BEHIND); step++) {
                sendAny(session, trials, filling ? FRAMES_TO_FILL : 0);
                sendPaused(session, trials, step / 2 % reach, step % 2 == 0);
            }
            sendAny(session, trials, FRAMES_BEHIND);
            session.finish();
        }
    }

    private void sendPaused(Session session, Trials trials, int offset, boolean fromStart) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Frame frame = pool.pick(session.random(), drawn -> drawn.beats(channel) > offset)
                    .orElseThrow();
            Trial trial = trials.of(frame);
            session.send(trial);
            int beats = trial.beats(channel);
            if (beats > offset) {
                session.pause(channel, fromStart ? offset : beats - 1 - offset);
                return;
            }
        }
    }

    private void sendAny(Session session, Trials trials, int count) {
        for (int i = 0; i < count; i++) {
            session.send(trials.of(pool.pick(session.random())));
        }
    }
}
