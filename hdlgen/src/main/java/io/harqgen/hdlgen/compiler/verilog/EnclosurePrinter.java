package io.harqgen.hdlgen.compiler.verilog;

import io.harqgen.hdlgen.compiler.layout.Enclosure;
import io.harqgen.hdlgen.compiler.layout.Enclosure.Terminal;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes an {@link Enclosure}. */
final class EnclosurePrinter {
    private EnclosurePrinter() {}

    /** {@code design} is the name of the module inside. */
    static String print(Enclosure enclosure, String design) {
        String reset = enclosure.reset().name();
        String ports =
                enclosure.ports().stream().map(EnclosurePrinter::declaration).collect(Collectors.joining(",\n"));
        var wires = new StringBuilder();
        var gates = new StringBuilder();
        var connections = new StringJoiner(",\n")
                .add("    .clk(" + enclosure.clock().name() + ")")
                .add("    .rst(!" + reset + ")");
        for (Terminal port : enclosure.shared()) {
            String inner = port.input() ? port.name() : "inner_" + port.name();
            connections.add("    .%s(%s)".formatted(port.name(), inner));
            if (!port.input()) {
                wires.append("  wire %s%s;\n".formatted(ModulePrinter.range(port.width()), inner));
                gates.append("  assign %s = %s ? %s : %d'd0;\n".formatted(port.name(), reset, inner, port.width()));
            }
        }
        return "module %s (\n%s\n);\n%s\n  %s %s (\n%s\n  );\n\n%sendmodule\n\n"
                .formatted(enclosure.name(), ports, wires, design, Enclosure.INSTANCE, connections, gates);
    }

    private static String declaration(Terminal port) {
        return port.attributes().stream()
                        .map(attribute -> "  (* %s = \"%s\" *)\n".formatted(attribute.getKey(), attribute.getValue()))
                        .collect(Collectors.joining())
                + "  %s wire %s%s"
                        .formatted(port.input() ? "input " : "output", ModulePrinter.range(port.width()), port.name());
    }
}
