package io.harqgen.hdlgen.core;

import io.harqgen.hdlgen.core.Channel.Pin;
import io.harqgen.model.Internal;
import java.util.ArrayList;
import java.util.List;

/**
 * One valid/ready channel of an AXI port.
 *
 * @param prefix what its signals' names start with, such as {@code m_axi_aw}
 * @param input whether its beats flow into the module
 * @param payload its other signals, without the prefix
 */
@Internal
public record AxiChannel(String prefix, boolean input, List<Pin> payload) {
    /** Its ports: valid, ready, and then the payload. */
    public List<Pin> pins() {
        var pins = new ArrayList<>(List.of(new Pin(prefix + "valid", input, 1), new Pin(prefix + "ready", !input, 1)));
        payload.forEach(pin -> pins.add(new Pin(prefix + pin.name(), input, pin.width())));
        return pins;
    }
}
