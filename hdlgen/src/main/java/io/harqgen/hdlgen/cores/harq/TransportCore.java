package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.model.frame.Frame;

/** A receiver of whole transport blocks, as a MAC sees it. */
public interface TransportCore extends Core {
    TransportSettings transport();

    Deadline deadline();

    /** The settings that size a block of up to some bits, or else the smallest, at a code rate near 2/3. */
    Frame grant(int mostBits);

    /** The bits that a transmitter sends for a transport block, before scrambling. The frame has all settings. */
    int[] transmit(Frame frame, int[] transportBlock);
}
