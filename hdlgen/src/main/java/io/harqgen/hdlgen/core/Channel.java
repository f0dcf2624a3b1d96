package io.harqgen.hdlgen.core;

import io.harqgen.model.Internal;
import java.util.List;

/**
 * The signals of one AXI4-Stream interface.
 *
 * @param name what its signals' names start with
 * @param input whether data flows into the core
 * @param dataWidth bits in {@code tdata}
 * @param hasLast whether there is a {@code tlast}
 * @param userWidth bits in {@code tuser}; 0 if there is none
 */
@Internal
public record Channel(String name, boolean input, int dataWidth, boolean hasLast, int userWidth) {
    /** The settings interface. */
    public static final String SETTINGS = "s_axis_cfg";

    /** One port of the Verilog module. */
    public record Pin(String name, boolean input, int width) {}

    static Channel settings(int width) {
        return new Channel(SETTINGS, true, Port.wholeBytes(Math.max(1, width)), false, 0);
    }

    static Channel input(Port port) {
        return new Channel(port.name(), true, port.dataWidth(), true, 0);
    }

    static Channel output(Port port) {
        return new Channel(port.name(), false, port.dataWidth(), true, 1 + port.countWidth());
    }

    public List<Pin> pins() {
        return List.of(
                        new Pin(name + "_tvalid", input, 1),
                        new Pin(name + "_tready", !input, 1),
                        new Pin(name + "_tdata", input, dataWidth),
                        new Pin(name + "_tlast", input, hasLast ? 1 : 0),
                        new Pin(name + "_tuser", input, userWidth))
                .stream()
                .filter(pin -> pin.width() > 0)
                .toList();
    }
}
