package io.harqgen.sim.verilator;

import io.harqgen.model.Names;

/** When one end of a stream takes part. */
public enum Pace {
    /** In every clock. */
    FULL(0),
    /** In random clocks. */
    RANDOM(1),
    /** In spells of up to thousands of clocks. */
    LONG(2),
    /** For a sink: in random clocks, and only once it has seen valid. */
    AFTER_VALID(3),
    /** In spells of up to 64 clocks. */
    SHORT(4),
    /** For a sink: only while no input moves, which keeps the core's buffers full. */
    BEHIND(5);

    private final int code;

    Pace(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }

    @Override
    public String toString() {
        return Names.canonical(name());
    }
}
