package io.harqgen.hdlgen.core.bus;

import io.harqgen.hdlgen.core.Channel.Pin;
import io.harqgen.hdlgen.core.MemoryPort;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The attributes that tell Vivado which ports of a wrapper belong together. */
final class InterfaceAttributes {
    private InterfaceAttributes() {}

    static List<Map.Entry<String, String>> of(AxiWrapper wrapper, Pin pin) {
        String buses = String.join(":", wrapper.interfaces());
        int split = pin.name().lastIndexOf('_');
        return switch (pin.name()) {
            case "aclk" ->
                List.of(
                        info("signal:clock:1.0 aclk CLK"),
                        parameter("ASSOCIATED_BUSIF " + buses + ", ASSOCIATED_RESET aresetn"));
            case "aresetn" -> List.of(info("signal:reset:1.0 aresetn RST"), parameter("POLARITY ACTIVE_LOW"));
            case "irq" -> List.of(info("signal:interrupt:1.0 irq INTERRUPT"), parameter("SENSITIVITY LEVEL_HIGH"));
            default -> {
                String bus = pin.name().substring(0, split);
                String signal = pin.name().substring(split + 1).toUpperCase(Locale.ROOT);
                Map.Entry<String, String> member = info("interface:%s:1.0 %s %s"
                        .formatted(
                                List.of(AxiWrapper.CONTROL, MemoryPort.NAME).contains(bus) ? "aximm" : "axis",
                                bus,
                                signal));
                String protocol = bus.equals(AxiWrapper.CONTROL) ? "AXI4LITE" : "AXI4";
                yield signal.equals("AWVALID") ? List.of(member, parameter("PROTOCOL " + protocol)) : List.of(member);
            }
        };
    }

    private static Map.Entry<String, String> info(String text) {
        return Map.entry("X_INTERFACE_INFO", "xilinx.com:" + text);
    }

    private static Map.Entry<String, String> parameter(String text) {
        return Map.entry("X_INTERFACE_PARAMETER", text);
    }
}
