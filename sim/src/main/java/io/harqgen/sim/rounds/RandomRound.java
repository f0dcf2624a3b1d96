package io.harqgen.sim.rounds;

import io.harqgen.hdlgen.core.RandomFrames;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.sim.verilator.Pace;
import java.util.List;
import java.util.random.RandomGenerator;

/** Some frames that a reset cuts short, and then a share of the random frames, at one pair of paces. */
record RandomRound(Variant variant, long seed, long number, long firstFrame, int frames) implements Round {
    private static final List<Pace> SOURCE_PACES = List.of(Pace.FULL, Pace.RANDOM, Pace.LONG);
    private static final List<Pace> SINK_PACES = List.of(Pace.FULL, Pace.RANDOM, Pace.LONG, Pace.AFTER_VALID);

    /** The rounds that meet every pair of paces. */
    static final int PACE_PAIRS = SOURCE_PACES.size() * SINK_PACES.size();

    private static final int FRAMES_CUT_SHORT = 2;

    /** About one frame in this many is followed by a faulty one. */
    private static final int FAULT_SPACING = 3;

    @Override
    public void play(Session session) {
        RandomGenerator random = session.random();
        if (random.nextBoolean() || number == 1) {
            session.name("before a reset, ", 0);
            long beats = send(session, variant.randomFrames(random.nextLong(), 0), FRAMES_CUT_SHORT);
            session.run(bench -> {
                bench.runUntilBeats(1 + random.nextLong(beats));
                // Some clocks more, so that the reset also meets a core that works in silence.
                bench.runClocks(random.nextInt(1 << random.nextInt(12)));
            });
        }
        session.name("", firstFrame);
        send(session, variant.randomFrames(seed, firstFrame), frames);
        session.finish();
    }

    /** Returns the beats of the legal frames. A fault is never last, so a frame after it shows the recovery. */
    private long send(Session session, RandomFrames source, int count) {
        Trials trials = session.reset(
                SOURCE_PACES.get((int) (number % SOURCE_PACES.size())),
                SINK_PACES.get((int) (number % SINK_PACES.size())),
                source.model());
        long beats = 0;
        for (int i = 0; i < count; i++) {
            Trial trial = trials.legal(source.next());
            session.send(trial);
            beats += trial.beats();
            if (i + 1 < count && session.random().nextInt(FAULT_SPACING) == 0) {
                trials.withAnyFault(trial).ifPresent(session::send);
            }
        }
        return beats;
    }
}
