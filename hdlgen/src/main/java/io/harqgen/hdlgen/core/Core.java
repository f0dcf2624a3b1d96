package io.harqgen.hdlgen.core;

import java.util.List;
import java.util.Map;
import java.util.Optional;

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

    /** A realistic frame to measure throughput with. Without one, the figures are for a random frame and say so. */
    default Optional<TypicalFrame> typicalFrame() {
        return Optional.empty();
    }

    /** What is legal but unwise about the chosen parameters and pins, each as a cause and then a better choice. */
    default List<String> warnings() {
        return List.of();
    }

    /** Functions for its C header. */
    default List<CFunction> cFunctions() {
        return List.of();
    }

    /** Whether the hardware is one pipeline in which each input beat gives one output beat; that can be proved. */
    default boolean isBeatForBeat() {
        return false;
    }

    /** Parameters and pins that make the core small enough for a bounded proof. */
    default Map<String, String> smallConfiguration() {
        return Map.of();
    }
}
