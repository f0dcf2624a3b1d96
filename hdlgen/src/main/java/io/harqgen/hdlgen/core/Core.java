package io.harqgen.hdlgen.core;

import java.util.Map;

/** A core whose build parameters are known. Its constructor declares them, its settings and its ports. */
public interface Core {
    /** A golden model in its state after reset. */
    Model model();

    /** Describes the hardware. */
    void build(CoreIo io);

    /** Chooses a random legal frame. A choice that the model refuses is drawn again. */
    void draw(Stimulus stimulus);

    /** What the data sheet says beyond the declarations. */
    Notes notes();

    /** Whether the hardware is one pipeline in which each input beat gives one output beat; that can be proved. */
    default boolean isBeatForBeat() {
        return false;
    }

    /** Parameters and pins that make the core small enough for a bounded proof. */
    default Map<String, String> smallConfiguration() {
        return Map.of();
    }
}
