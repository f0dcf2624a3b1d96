package io.harqgen.sim;

import java.nio.file.Path;
import java.util.Optional;

/**
 * The result of a {@link Verification}. The counts cover the rounds up to the first failure.
 *
 * @param frames legal random frames
 * @param faultyFrames frames in between with illegal settings or a misplaced tlast
 * @param resets resets with frames under way
 * @param clocks clocks simulated
 * @param failure the first failure, if there is one
 */
public record Verdict(long frames, long faultyFrames, long resets, long clocks, Optional<Failure> failure) {
    /**
     * A difference between hardware and model, or a broken rule.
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
                        .formatted(frames, faultyFrames, resets, clocks));
    }
}
