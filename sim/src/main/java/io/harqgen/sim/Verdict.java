package io.harqgen.sim;

import io.harqgen.model.Internal;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/**
 * The result of a {@link Verification}. The counts cover the rounds up to the first failure.
 *
 * @param frames legal random frames; those of the aimed rounds come on top
 * @param faultyFrames frames in between with illegal settings or a misplaced tlast
 * @param resets resets with frames under way
 * @param clocks clocks simulated
 * @param failure the first failure, if there is one
 * @param timing how close the core came to its data sheet, if any frame was timed
 */
public record Verdict(
        long frames, long faultyFrames, long resets, long clocks, Optional<Failure> failure, Optional<Timing> timing) {
    public Verdict(long frames, long faultyFrames, long resets, long clocks, Optional<Failure> failure) {
        this(frames, faultyFrames, resets, clocks, failure, Optional.empty());
    }

    /**
     * Clocks measured and promised. Each pair is of the frame that left the least of its promise unused.
     *
     * @param frames different frames timed
     */
    public record Timing(long frames, double period, long promisedPeriod, long latency, long promisedLatency) {
        /** Of two measurements, the closer period and the closer latency. */
        @Internal
        public Timing closest(Timing other) {
            Timing slow = period * other.promisedPeriod > other.period * promisedPeriod ? this : other;
            Timing late = latency * other.promisedLatency > other.latency * promisedLatency ? this : other;
            return new Timing(
                    frames + other.frames, slow.period, slow.promisedPeriod, late.latency, late.promisedLatency);
        }

        /** A mean number of clocks, with decimals only if it needs them. */
        @Internal
        public static String text(double clocks) {
            return String.format(Locale.ROOT, clocks == Math.rint(clocks) ? "%.0f" : "%.2f", clocks);
        }

        @Override
        public String toString() {
            return "%d frames timed; closest to the data sheet: period %s of %d clocks, latency %d of %d"
                    .formatted(frames, text(period), promisedPeriod, latency, promisedLatency);
        }
    }

    /**
     * A difference between hardware and model, a broken rule, or a broken promise of the data sheet.
     *
     * @param problem the frame, the field and the first wrong position, or the rule
     * @param waveform a VCD file of the clocks that lead up to it
     * @param frameFile the frames since reset, with their expected results
     * @param replay the command that meets it again
     */
    public record Failure(String problem, Path waveform, Path frameFile, String replay) {
        @Override
        public String toString() {
            return "%s\n  waveform: %s\n  frames:   %s\n  replay:   %s".formatted(problem, waveform, frameFile, replay);
        }
    }

    public boolean passed() {
        return failure.isEmpty();
    }

    @Override
    public String toString() {
        return failure.map(first -> "FAIL " + first)
                .orElse("PASS %d frames, %d faulty ones refused, %d resets in mid-frame, %d clocks"
                                .formatted(frames, faultyFrames, resets, clocks)
                        + timing.map(timed -> "\n  " + timed).orElse(""));
    }
}
