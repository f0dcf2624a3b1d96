package io.harqgen.hdlgen;

import io.harqgen.model.Internal;
import io.harqgen.model.Names;

/** How a design's memories stand in its Verilog. All kinds give the same ports and the same behaviour in every clock. */
public enum RamKind {
    /** Portable arrays, which synthesis maps. */
    INFERRED,

    /** Instances of {@code SB_RAM40_4K}, which has no output register. */
    ICE40,

    /** Instances of {@code DP16KD}. A register straight behind a memory becomes their output register. */
    ECP5,

    /** The same with {@code RAMB18E1}. */
    XC7,

    /** The same with {@code RAMB18E2}. */
    XCUP;

    /** The {@code --target} that asks for it. */
    @Internal
    public String target() {
        return this == ICE40 ? "ice40-hx8k" : Names.canonical(name());
    }
}
