package io.harqgen.sim.rounds;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Frame;
import io.harqgen.sim.verilator.Bench;
import io.harqgen.sim.verilator.Pace;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A long queue of legal and faulty frames behind an output that stalls again and again, so that refusals wait in every buffer. */
record BacklogRound(Variant variant, FramePool pool, long budget) implements Round {
    private static final int FRAMES_BETWEEN_RESETS = 20;

    /** More than any core holds at once. */
    private static final int LONG_FRAMES = 5;

    @Override
    public void play(Session session) {
        session.name("in a backlog, ", 0);
        RandomGenerator random = session.random();
        int firstOutput = variant.channels().size() - variant.outputs().size();
        for (int output = firstOutput; output < variant.channels().size(); output++) {
            fillWithLongFrames(session, output);
        }
        long end = session.spent() + budget;
        do {
            Trials trials = session.reset(Pace.FULL, session.anyOf(List.of(Pace.FULL, Pace.RANDOM)));
            int output = firstOutput + random.nextInt(variant.outputs().size());
            int faultsInFour = 1 + random.nextInt(3);
            Trial legal = trials.of(pool.pick(random));
            session.send(legal);
            for (int i = 0; i < FRAMES_BETWEEN_RESETS; i++) {
                Optional<Trial> faulty =
                        random.nextInt(4) < faultsInFour ? trials.withAnyFault(legal) : Optional.empty();
                Trial trial = faulty.orElseGet(() -> trials.of(pool.pick(random)));
                legal = faulty.isEmpty() ? trial : legal;
                session.send(trial);
                session.pause(output, random.nextBoolean() ? 0 : Bench.LAST_BEAT);
            }
            session.finish();
        } while (session.spent() < end);
    }

    /** A buffer that frames share is full only when the longest wait in it. */
    private void fillWithLongFrames(Session session, int output) {
        List<Frame> longest = pool.all().stream()
                .sorted(Comparator.comparingLong(Trial::inputBeats).reversed())
                .limit(LONG_FRAMES)
                .map(Trial::frame)
                .toList();
        Trials trials = session.reset(Pace.FULL, Pace.FULL);
        for (Frame frame : longest) {
            session.send(trials.of(frame));
            session.pause(output, 0);
        }
        session.finish();
    }
}
