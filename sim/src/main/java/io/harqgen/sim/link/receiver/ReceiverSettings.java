package io.harqgen.sim.link.receiver;

import io.harqgen.model.frame.Frame;
import io.harqgen.model.harq.Sources;

/**
 * How the receiver takes a transmission.
 *
 * @param settings the receiver core's, complete
 * @param fresh whether the soft buffer is cleared first
 */
public record ReceiverSettings(Frame settings, Sources sources, boolean fresh) {
    /** The receiver core's frame. */
    Frame frame(int[] llrs) {
        return settings.with("llr", llrs);
    }
}
