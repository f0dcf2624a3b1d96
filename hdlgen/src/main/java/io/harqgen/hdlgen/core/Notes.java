package io.harqgen.hdlgen.core;

import io.harqgen.model.frame.Frame;
import java.util.function.ToIntFunction;

/**
 * The written part of a data sheet.
 *
 * @param description what the core does, as Markdown paragraphs
 * @param example an input line that is legal at the default parameters
 * @param period clocks from one frame to the next, with equal frames back to back and no stalls
 * @param latency clocks from the first input beat to the first beat of the first output, in an idle core that is
 *     offered settings and data together, with no gaps
 */
public record Notes(String description, String example, Clocks period, Clocks latency) {
    /**
     * An upper bound on a number of clocks, which {@code verify} holds against the simulated hardware.
     *
     * @param words the bound as the data sheet gives it
     * @param bound the bound for one frame
     */
    public record Clocks(String words, ToIntFunction<Frame> bound) {
        public static Clocks fixed(int clocks) {
            return new Clocks(clocks + (clocks == 1 ? " clock" : " clocks"), frame -> clocks);
        }
    }
}
