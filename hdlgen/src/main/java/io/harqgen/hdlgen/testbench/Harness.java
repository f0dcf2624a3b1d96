package io.harqgen.hdlgen.testbench;

import io.harqgen.hdlgen.core.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The Verilog that any wrapper needs to hold a core: a wire for each port, and the instance's connections. */
public final class Harness {
    private Harness() {}

    /** Declares a wire named after each port but {@code clk} and {@code rst}. */
    public static String wires(Variant variant) {
        return variant.pins().stream()
                .map(pin -> "  wire " + (pin.width() == 1 ? "" : "[" + (pin.width() - 1) + ":0] ") + pin.name() + ";\n")
                .collect(Collectors.joining());
    }

    /** Connects each port to the wire of its name. */
    public static String connections(Variant variant) {
        var names = new ArrayList<>(List.of("clk", "rst"));
        variant.pins().forEach(pin -> names.add(pin.name()));
        int width = names.stream().mapToInt(String::length).max().orElseThrow();
        return names.stream()
                .map(name -> "    ." + name + " ".repeat(width - name.length()) + " (" + name + ")")
                .collect(Collectors.joining(",\n"));
    }
}
