package io.harqgen.sim.link;

/** The end of a link: soft buffer, decoder and CRC. For one thread. */
interface BlockReceiver {
    /** Adds a transmission to those before it, and decodes. */
    Decoded receive(double[] llrs, Reception reception);
}
