package io.harqgen.sim.rounds;

import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Frame;
import io.harqgen.sim.Verdict;
import io.harqgen.sim.verilator.Pace;
import io.harqgen.sim.verilator.Packet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Holds the core to its data sheet. An idle core gets copies of one frame back to back: the first gives the latency,
 * and the ends of all give the period. The model follows, so a core with state is timed in the states that it reaches.
 */
record TimingRound(Variant variant, FramePool pool, long budget) implements Round {
    private static final int FEWEST_COPIES = 4;
    private static final int MOST_COPIES = 16;
    private static final int BEATS_IN_A_BURST = 400;

    /** Before a rate is called too low, it is measured again over this many copies. */
    private static final int CONFIRMING_COPIES = 48;

    private static final int FRAMES_ALWAYS_TIMED = 2;
    private static final int BURSTS_BETWEEN_RESETS = 16;
    private static final int LONGEST_REST = 1 << 14;

    /** When the copies of a frame went in and came out. */
    private record Burst(int firstIndex, long start, long firstOutput, List<Long> ends) {
        /** Whether the later half lags further behind a steady period than the earlier; jitter alone does not. */
        boolean fallsBehind(long period) {
            int half = ends.size() / 2;
            return lag(half, ends.size(), period) > lag(0, half, period);
        }

        double period() {
            int half = ends.size() / 2;
            return (double) (lastEnd() - ends.get(half - 1)) / (ends.size() - half);
        }

        long lastEnd() {
            return ends.get(ends.size() - 1);
        }

        private long lag(int from, int to, long period) {
            return IntStream.range(from, to)
                    .mapToLong(copy -> ends.get(copy) - copy * period)
                    .max()
                    .orElseThrow();
        }
    }

    @Override
    public void play(Session session) {
        session.name("in timing, ", 0);
        Trials trials = session.reset(Pace.FULL, Pace.FULL);
        int bursts = 0;
        for (Trial drawn : pool.all()) {
            // No one frame may take most of what is left.
            if (bursts < FRAMES_ALWAYS_TIMED || 3 * FEWEST_COPIES * drawn.beats() < budget - session.spent()) {
                time(session, trials, drawn);
                if (++bursts % BURSTS_BETWEEN_RESETS == 0) {
                    trials = session.reset(Pace.FULL, Pace.FULL);
                }
            }
        }
    }

    private void time(Session session, Trials trials, Trial drawn) {
        Notes notes = variant.notes();
        Frame frame = drawn.frame();
        int period = notes.period().bound().applyAsInt(frame);
        int latency = notes.latency().bound().applyAsInt(frame);
        int copies = (int) Math.max(FEWEST_COPIES, Math.min(MOST_COPIES, BEATS_IN_A_BURST / drawn.beats()));
        Optional<Burst> timed = burst(session, trials, frame, copies, period);
        if (timed.isEmpty()) {
            return;
        }
        Burst burst = timed.get();
        long measured = burst.firstOutput() - burst.start();
        if (measured > latency) {
            throw session.stop(
                    broken("latency", Long.toString(measured), latency, notes.latency()),
                    burst.firstIndex(),
                    burst.firstOutput());
        }
        if (burst.fallsBehind(period)) {
            timed = burst(session, trials, frame, CONFIRMING_COPIES, period);
            if (timed.isEmpty()) {
                return;
            }
            burst = timed.get();
            if (burst.fallsBehind(period)) {
                throw session.stop(
                        broken("period back to back", Verdict.Timing.text(burst.period()), period, notes.period()),
                        burst.firstIndex() + FEWEST_COPIES,
                        burst.lastEnd());
            }
        }
        session.measured(new Verdict.Timing(1, burst.period(), period, measured, latency));
    }

    /** Sends the copies and leaves the core idle. There is nothing to time if the core's state refuses one. */
    private Optional<Burst> burst(Session session, Trials trials, Frame frame, int copies, int period) {
        int firstIndex = session.framesSinceReset();
        for (int copy = 0; copy < copies; copy++) {
            Trial trial = trials.of(frame);
            session.send(trial);
            if (!trial.isLegal()) {
                session.finish();
                return Optional.empty();
            }
        }
        List<List<Packet>> frames = session.run(bench -> {
            bench.restartInputClock();
            bench.runUntilFinished();
            // Work that outlasts the last beat, such as clearing a memory, fits in a period.
            bench.runClocks(Math.max(0, Math.min(LONGEST_REST, period)));
        });
        List<Long> ends = frames.stream()
                .map(packets ->
                        packets.stream().mapToLong(Packet::lastClock).max().orElseThrow())
                .toList();
        return Optional.of(new Burst(
                firstIndex, session.firstInputClock(), frames.get(0).get(0).firstClock(), ends));
    }

    private static String broken(String figure, String measured, int promised, Notes.Clocks promise) {
        return "the %s is %s clocks, but the data sheet promises at most %d (\"%s\"); mend the hardware or the core's notes()"
                .formatted(figure, measured, promised, promise.words());
    }
}
