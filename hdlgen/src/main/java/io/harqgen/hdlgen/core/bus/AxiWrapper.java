package io.harqgen.hdlgen.core.bus;

import io.harqgen.hdlgen.compiler.layout.Enclosure;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import io.harqgen.hdlgen.core.AxiChannel;
import io.harqgen.hdlgen.core.Channel.Pin;
import io.harqgen.hdlgen.core.MemoryPort;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A variant with AXI4-Stream ports of whole bus words, and AXI4-Lite registers.
 *
 * @param padsEmptyFrames whether an empty frame is one byte of zeros, and not a word with no bytes
 */
@Internal
public record AxiWrapper(Variant variant, int busWidth, boolean padsEmptyFrames) {
    public static final List<Integer> WIDTHS = List.of(32, 64, 128);

    /** What the names of the AXI4-Lite signals start with. */
    public static final String CONTROL = "s_axi";

    public AxiWrapper {
        if (!WIDTHS.contains(busWidth)) {
            throw new InputException("a bus of " + busWidth + " bits is not offered; use 32, 64 or 128");
        }
    }

    public AxiWrapper(Variant variant, int busWidth) {
        this(variant, busWidth, false);
    }

    /** The options that ask for this wrapper, each after a blank. */
    public String options() {
        return " --bus axi --bus-width " + busWidth + (padsEmptyFrames ? " --pad-empty" : "");
    }

    public RegisterMap registers() {
        return new RegisterMap(variant, busWidth, padsEmptyFrames);
    }

    public List<Port> inputs() {
        return variant.inputs();
    }

    /** The outputs that are streams. */
    public List<Port> outputs() {
        List<Port> inRegisters = registers().statusPorts();
        return variant.outputs().stream()
                .filter(port -> !inRegisters.contains(port))
                .toList();
    }

    /** The names of its AXI interfaces, which all run on aclk. */
    public List<String> interfaces() {
        var names = new ArrayList<>(List.of(CONTROL));
        inputs().forEach(port -> names.add(port.name()));
        outputs().forEach(port -> names.add(port.name()));
        variant.memory().ifPresent(port -> names.add(MemoryPort.NAME));
        return names;
    }

    /** Every port of the module, with aclk and aresetn first and irq last. */
    public List<Pin> pins() {
        var pins = new ArrayList<>(List.of(new Pin("aclk", true, 1), new Pin("aresetn", true, 1)));
        addChannel(pins, CONTROL + "_aw", true, new Pin("addr", true, RegisterMap.ADDRESS_BITS));
        addChannel(
                pins, CONTROL + "_w", true, new Pin("data", true, Integer.SIZE), new Pin("strb", true, Integer.BYTES));
        addChannel(pins, CONTROL + "_b", false, new Pin("resp", false, 2));
        addChannel(pins, CONTROL + "_ar", true, new Pin("addr", true, RegisterMap.ADDRESS_BITS));
        addChannel(pins, CONTROL + "_r", false, new Pin("data", false, Integer.SIZE), new Pin("resp", false, 2));
        inputs().forEach(port -> addStream(pins, port, true));
        for (Port port : outputs()) {
            addStream(pins, port, false);
            pins.add(new Pin(port.name() + "_tuser", false, 1));
        }
        variant.memory().ifPresent(port -> pins.addAll(port.pins()));
        pins.add(new Pin("irq", false, 1));
        return pins;
    }

    /** The self-contained file of the module whose name is {@code top} and {@code _axi}. */
    public String verilog(String top) {
        String name = top + "_axi";
        Unit logic = Circuit.elaborate(name + "_logic", m -> WrapperDatapath.build(m, this));
        String header = """
                Module %s: %s, with AXI4-Stream ports of %d bits and AXI4-Lite registers.

                Generated; do not edit. To make it again:
                  harqgen export %s --name %s%s -o .

                This file holds its own copy of the core. %s.h has the registers, and %s.txt describes the core.""".formatted(name, variant.definition().name(), busWidth, variant, top, options(), name, top);
        List<Enclosure.Terminal> ports = pins().stream()
                .map(pin ->
                        new Enclosure.Terminal(pin.name(), pin.input(), pin.width(), InterfaceAttributes.of(this, pin)))
                .toList();
        return variant.verilog(header, logic, Optional.of(new Enclosure(name, ports)));
    }

    /** The ports but for the clock and the reset. */
    List<Pin> logicPins() {
        return pins().stream().skip(2).toList();
    }

    private void addStream(List<Pin> pins, Port port, boolean input) {
        addChannel(
                pins,
                port.name() + "_t",
                input,
                new Pin("data", input, busWidth),
                new Pin("keep", input, busWidth / Byte.SIZE),
                new Pin("last", input, 1));
    }

    private static void addChannel(List<Pin> pins, String prefix, boolean input, Pin... payload) {
        pins.addAll(new AxiChannel(prefix, input, List.of(payload)).pins());
    }
}
