package io.harqgen.hdlgen.core.bus;

import io.harqgen.hdlgen.core.Channel.Pin;
import io.harqgen.hdlgen.core.Port;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The top module. A circuit has {@code clk} and {@code rst} and no attributes, so this gives AXI's names for those, tells
 * Vivado which ports belong together, and holds the outputs low from the moment that reset falls.
 */
final class TopModule {
    private TopModule() {}

    static String of(AxiWrapper wrapper, String name, String logic) {
        var ports = new StringJoiner(",\n");
        wrapper.pins()
                .forEach(pin -> ports.add(attributes(wrapper, pin)
                        + "  %s wire %s%s".formatted(pin.input() ? "input " : "output", range(pin), pin.name())));
        var wires = new StringBuilder();
        var gates = new StringBuilder();
        var connections = new StringJoiner(",\n").add("    .clk(aclk)").add("    .rst(!aresetn)");
        for (Pin pin : wrapper.logicPins()) {
            String inner = pin.input() ? pin.name() : "inner_" + pin.name();
            connections.add("    .%s(%s)".formatted(pin.name(), inner));
            if (!pin.input()) {
                wires.append("  wire %s%s;\n".formatted(range(pin), inner));
                gates.append("  assign %s = aresetn ? %s : %d'd0;\n".formatted(pin.name(), inner, pin.width()));
            }
        }
        return "module %s (\n%s\n);\n%s\n  %s u_logic (\n%s\n  );\n\n%sendmodule\n\n"
                .formatted(name, ports, wires, logic, connections, gates);
    }

    private static String attributes(AxiWrapper wrapper, Pin pin) {
        String buses = Stream.concat(
                        Stream.of(AxiWrapper.CONTROL),
                        Stream.concat(wrapper.inputs().stream(), wrapper.outputs().stream())
                                .map(Port::name))
                .collect(Collectors.joining(":"));
        int split = pin.name().lastIndexOf('_');
        return switch (pin.name()) {
            case "aclk" ->
                info("signal:clock:1.0 aclk CLK")
                        + parameter("ASSOCIATED_BUSIF " + buses + ", ASSOCIATED_RESET aresetn");
            case "aresetn" -> info("signal:reset:1.0 aresetn RST") + parameter("POLARITY ACTIVE_LOW");
            case "irq" -> info("signal:interrupt:1.0 irq INTERRUPT") + parameter("SENSITIVITY LEVEL_HIGH");
            default -> {
                String bus = pin.name().substring(0, split);
                String signal = pin.name().substring(split + 1).toUpperCase(Locale.ROOT);
                yield info("interface:%s:1.0 %s %s"
                                .formatted(bus.equals(AxiWrapper.CONTROL) ? "aximm" : "axis", bus, signal))
                        + (signal.equals("AWVALID") ? parameter("PROTOCOL AXI4LITE") : "");
            }
        };
    }

    private static String info(String text) {
        return "  (* X_INTERFACE_INFO = \"xilinx.com:" + text + "\" *)\n";
    }

    private static String parameter(String text) {
        return "  (* X_INTERFACE_PARAMETER = \"" + text + "\" *)\n";
    }

    private static String range(Pin pin) {
        return pin.width() == 1 ? "" : "[" + (pin.width() - 1) + ":0] ";
    }
}
