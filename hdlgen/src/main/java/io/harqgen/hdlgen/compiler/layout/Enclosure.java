package io.harqgen.hdlgen.compiler.layout;

import java.util.List;
import java.util.Map;

/**
 * A module around a design that has a clock. It has the design's ports, with its own clock and an active-low reset in
 * place of {@code clk} and {@code rst}, and holds every output low from the moment that the reset falls.
 *
 * @param ports all its ports, the clock first and the reset second
 */
public record Enclosure(String name, List<Terminal> ports) {
    /** The name of the design's instance. */
    public static final String INSTANCE = "u_logic";

    /** A port, with Verilog attributes whose values need no escapes. */
    public record Terminal(String name, boolean input, int width, List<Map.Entry<String, String>> attributes) {}

    public Terminal clock() {
        return ports.get(0);
    }

    public Terminal reset() {
        return ports.get(1);
    }

    /** The ports that the design has too. */
    public List<Terminal> shared() {
        return ports.subList(2, ports.size());
    }
}
