package io.harqgen.sim.rounds;

import io.harqgen.model.frame.Frame;
import io.harqgen.sim.verilator.BenchMemory;
import io.harqgen.sim.verilator.Pace;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Answers one burst of some frames with an error. The core must refuse that frame, forget what {@code Model.abandon} does,
 * and serve the next ones, which are sent while it is still under way.
 */
record MemoryErrorRound(FramePool pool, long budget) implements Round {
    /** The burst that fails is among the first 2^this of its frame. */
    private static final int BURST_BITS = 7;

    private static final int FEWEST_FRAMES = 24;

    @Override
    public void play(Session session) {
        session.name("with errors from the memory, ", 0);
        Trials trials = session.reset(Pace.RANDOM, Pace.FULL);
        List<Trial> frames = pool.all();
        for (int index = 0; index < frames.size() && (index < FEWEST_FRAMES || session.spent() < budget); index++) {
            Frame frame = frames.get(index).frame();
            // Before the frame, so that the error meets its every kind of access; and after it, to see what is left.
            session.send(trials.of(frame));
            session.finish();
            sendWithError(session, trials, frame);
            session.send(trials.of(frame));
            if (session.random().nextBoolean()) {
                frames.subList(0, index + 1).stream()
                        .map(Trial::frame)
                        .skip(Math.max(0, index - 1))
                        .forEach(earlier -> session.send(trials.of(earlier)));
            }
        }
        session.finish();
    }

    /** Only the run shows whether the frame has that many bursts. */
    private static void sendWithError(Session session, Trials trials, Frame frame) {
        RandomGenerator random = session.random();
        session.send(Trials.refused(frame, trials.codec().inputs(frame, random), "an error response"));
        session.run(bench -> {
            BenchMemory memory = bench.memory();
            long before = memory.errors();
            memory.failBurst(1 + random.nextInt(1 << random.nextInt(BURST_BITS + 1)));
            bench.runUntilMemoryError();
            memory.failBurst(0);
            if (memory.errors() == before) {
                session.revise(trials.of(frame));
            } else {
                trials.model().abandon(frame);
            }
        });
    }
}
