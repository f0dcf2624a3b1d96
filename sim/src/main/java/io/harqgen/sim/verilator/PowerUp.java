package io.harqgen.sim.verilator;

import io.harqgen.model.Names;

/** What registers and memories hold before the first reset. */
public enum PowerUp {
    ZEROS(0),
    ONES(1),
    RANDOM(2);

    private final int code;

    PowerUp(int code) {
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
