package io.harqgen.sim.link;

import io.harqgen.model.frame.Frame;
import io.harqgen.model.harq.Sources;

/**
 * How the receiver takes a transmission.
 *
 * @param settings the receiver core's, complete
 * @param fresh whether the soft buffer is cleared first
 */
record Reception(Frame settings, Sources sources, boolean fresh) {
    /** The receiver core's frame. */
    Frame frame(int[] llrs) {
        return settings.with("llr", llrs);
    }
}
