package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.harq.Sources;

/** A core that undoes a transmitter on LLRs. */
public interface Receiver extends Core {
    /** The coded bit that each LLR of a frame belongs to. Only the frame's settings count. */
    Sources sources(Frame frame);
}
