package io.harqgen.sim.link;

import java.util.function.Supplier;

/** The end of a link: soft buffer, decoder and CRC. For one thread. */
interface BlockReceiver {
    /** Adds a transmission to those before it, and starts to decode. Ask for the result once, before the next call. */
    Supplier<Decoded> receive(int[] llrs, Reception reception);
}
