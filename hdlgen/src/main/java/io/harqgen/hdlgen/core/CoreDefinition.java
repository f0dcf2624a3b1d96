package io.harqgen.hdlgen.core;

import java.util.Map;
import java.util.function.Function;

/**
 * One line of the catalogue.
 *
 * @param name the name on the command line
 * @param summary what the core does, in a line
 * @param factory declares the core's parameters, settings and ports, and returns the core
 */
public record CoreDefinition(String name, String summary, Function<Declarations, Core> factory) {
    /** The core at its default parameters. */
    public Variant configure() {
        return configure(Map.of());
    }

    /**
     * The core with some build parameters set, or settings pinned, each given as on the command line.
     *
     * @throws InputException if a key is unknown or a value is illegal
     */
    public Variant configure(Map<String, String> choices) {
        return new Variant(this, choices);
    }
}
