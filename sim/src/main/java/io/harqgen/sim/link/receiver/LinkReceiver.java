package io.harqgen.sim.link.receiver;

import java.util.function.Supplier;

/** The end of a link: soft buffer, decoder and CRC. For one thread. */
public interface LinkReceiver {
    /** Adds a transmission to those before it, and starts to decode. Ask for the result once, before the next call. */
    Supplier<Decoded> receive(int[] llrs, ReceiverSettings reception);
}
