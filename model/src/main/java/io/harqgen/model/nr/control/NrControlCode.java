package io.harqgen.model.nr.control;

import io.harqgen.model.control.ControlMessage;
import io.harqgen.model.polar.ListDecoder;
import io.harqgen.model.polar.PolarCode;
import java.util.List;

/** One of 5G NR's control channels with all its settings, from a message to the bits sent and back. Immutable. */
public sealed interface NrControlCode permits NrDci, NrBch, NrUci {
    /** The bits in a message. */
    int messageBits();

    /** The bits sent for one. */
    int length();

    /** The polar code of each block. A short message in the uplink has none, and a long one two. */
    List<PolarCode> blocks();

    /** The bits that are sent for a message. */
    int[] encode(int[] message);

    /** The message in an LLR for each bit that was sent. */
    ControlMessage decode(int[] llrs, ListDecoder decoder);
}
