package io.harqgen.sim.link.receiver;

import java.util.Locale;

/** What decodes a link's blocks. */
public enum DecoderKind {
    /** A decoder without the hardware's limits. */
    SOFTWARE,
    /** The standard's decoder core, as its model or its Verilog. */
    HARDWARE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
