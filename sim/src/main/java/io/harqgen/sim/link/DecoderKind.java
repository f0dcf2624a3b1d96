package io.harqgen.sim.link;

import java.util.Locale;

/** What decodes a link's blocks. */
public enum DecoderKind {
    /** The decoder with wide integers and whole-block recursions. */
    SOFTWARE,
    /** The standard's decoder core, as its model or its Verilog. */
    HARDWARE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
