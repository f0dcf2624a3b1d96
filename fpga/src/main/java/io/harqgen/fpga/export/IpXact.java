package io.harqgen.fpga.export;

import io.harqgen.hdlgen.core.Channel.Pin;
import io.harqgen.hdlgen.core.MemoryPort;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.bus.AxiWrapper;
import io.harqgen.hdlgen.core.bus.RegisterMap;
import io.harqgen.hdlgen.core.bus.RegisterMap.Access;
import io.harqgen.hdlgen.core.bus.RegisterMap.Bits;
import io.harqgen.hdlgen.core.bus.RegisterMap.Register;
import io.harqgen.hdlgen.tool.Resources;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;

/** A wrapper's component.xml: IP-XACT of 2009, in Vivado's dialect. The schema fixes the order of the elements. */
final class IpXact {
    private IpXact() {}

    static String of(AxiWrapper wrapper, String top) {
        return Resources.fill(
                IpXact.class,
                "component.xml",
                Map.of(
                        "top",
                        top,
                        "summary",
                        Xml.escaped(wrapper.variant().definition().summary()),
                        "interfaces",
                        interfaces(wrapper).toString().strip(),
                        "memory_maps",
                        (wrapper.variant()
                                                .memory()
                                                .map(port -> addressSpaces(port).toString())
                                                .orElse("")
                                        + memoryMaps(wrapper.registers()))
                                .strip(),
                        "ports",
                        ports(wrapper).toString().indent(2).strip()));
    }

    private static Xml interfaces(AxiWrapper wrapper) {
        String control = AxiWrapper.CONTROL;
        var all = new Xml("busInterfaces");

        Xml mapped = new Xml("slave").add(new Xml("memoryMapRef").attribute("memoryMapRef", control));
        all.add(busInterface(control, "interface", "aximm", mapped)
                .add(portMaps(wrapper, control))
                .add(new Xml("parameters").add(parameter(control, "PROTOCOL", "AXI4LITE"))));
        var streams = new ArrayList<>(wrapper.inputs());
        streams.addAll(wrapper.outputs());
        for (Port port : streams) {
            var role = new Xml(wrapper.inputs().contains(port) ? "slave" : "master");
            all.add(busInterface(port.name(), "interface", "axis", role)
                    .add(portMaps(wrapper, port.name()))
                    .add(new Xml("parameters")
                            .add(parameter(port.name(), "TDATA_NUM_BYTES", wrapper.busWidth() / Byte.SIZE))));
        }
        wrapper.variant()
                .memory()
                .ifPresent(port -> all.add(busInterface(
                                MemoryPort.NAME,
                                "interface",
                                "aximm",
                                new Xml("master")
                                        .add(new Xml("addressSpaceRef").attribute("addressSpaceRef", MemoryPort.NAME)))
                        .add(portMaps(wrapper, MemoryPort.NAME))
                        .add(new Xml("parameters")
                                .add(parameter(MemoryPort.NAME, "PROTOCOL", "AXI4"))
                                .add(parameter(MemoryPort.NAME, "MAX_BURST_LENGTH", MemoryPort.BURST)))));
        return all.add(signal("aclk", "clock", "slave", "CLK")
                        .add(new Xml("parameters")
                                .add(parameter("aclk", "ASSOCIATED_BUSIF", String.join(":", wrapper.interfaces())))
                                .add(parameter("aclk", "ASSOCIATED_RESET", "aresetn"))))
                .add(signal("aresetn", "reset", "slave", "RST")
                        .add(new Xml("parameters").add(parameter("aresetn", "POLARITY", "ACTIVE_LOW"))))
                .add(signal("irq", "interrupt", "master", "INTERRUPT")
                        .add(new Xml("parameters").add(parameter("irq", "SENSITIVITY", "LEVEL_HIGH"))));
    }

    private static Xml signal(String pin, String type, String role, String logical) {
        return busInterface(pin, "signal", type, new Xml(role)).add(new Xml("portMaps").add(portMap(logical, pin)));
    }

    private static Xml busInterface(String name, String library, String type, Xml role) {
        return new Xml("busInterface")
                .add("name", name)
                .add(reference("busType", library, type))
                .add(reference("abstractionType", library, type + "_rtl"))
                .add(role);
    }

    private static Xml reference(String tag, String library, String name) {
        return new Xml(tag)
                .attribute("vendor", "xilinx.com")
                .attribute("library", library)
                .attribute("name", name)
                .attribute("version", "1.0");
    }

    private static Xml portMaps(AxiWrapper wrapper, String bus) {
        var maps = new Xml("portMaps");
        for (Pin pin : wrapper.pins()) {
            String signal = pin.name().substring(pin.name().lastIndexOf('_') + 1);
            if (pin.name().equals(bus + "_" + signal)) {
                maps.add(portMap(signal.toUpperCase(Locale.ROOT), pin.name()));
            }
        }
        return maps;
    }

    private static Xml portMap(String logical, String physical) {
        return new Xml("portMap")
                .add(new Xml("logicalPort").add("name", logical))
                .add(new Xml("physicalPort").add("name", physical));
    }

    private static Xml parameter(String bus, String name, Object value) {
        String id = "BUSIFPARAM_VALUE." + bus.toUpperCase(Locale.ROOT) + "." + name;
        return new Xml("parameter").add("name", name).add(new Xml("value", value).attribute("id", id));
    }

    private static Xml addressSpaces(MemoryPort port) {
        return new Xml("addressSpaces")
                .add(new Xml("addressSpace")
                        .add("name", MemoryPort.NAME)
                        .add("range", port.addressBits() == Integer.SIZE ? "4G" : "256T")
                        .add(number("width", port.dataBits())));
    }

    private static Xml memoryMaps(RegisterMap registers) {
        Xml block = new Xml("addressBlock")
                .add("name", "registers")
                .add(number("baseAddress", 0))
                .add(number("range", 1 << RegisterMap.ADDRESS_BITS))
                .add(number("width", Integer.SIZE))
                .add("usage", "register")
                .add("access", "read-write");
        registers.all().forEach(register -> block.add(register(register)));
        return new Xml("memoryMaps")
                .add(new Xml("memoryMap").add("name", AxiWrapper.CONTROL).add(block));
    }

    private static Xml register(Register register) {
        String access = switch (register.access()) {
            case READ -> "read-only";
            case WRITE -> "write-only";
            case READ_WRITE, CLEAR -> "read-write";
        };
        Xml element = new Xml("register")
                .add("name", register.name())
                .add("description", register.meaning())
                .add("addressOffset", "0x%03x".formatted(register.offset()))
                .add(number("size", Integer.SIZE))
                .add("volatile", register.access() != Access.READ_WRITE)
                .add("access", access);
        for (Bits bits : register.bits()) {
            Xml field = new Xml("field")
                    .add("name", bits.name())
                    .add("description", bits.meaning())
                    .add("bitOffset", Integer.numberOfTrailingZeros(bits.mask()))
                    .add(number("bitWidth", Integer.bitCount(bits.mask())))
                    .add("access", access);
            element.add(register.access() == Access.CLEAR ? field.add("modifiedWriteValue", "oneToClear") : field);
        }
        return element;
    }

    private static Xml ports(AxiWrapper wrapper) {
        var ports = new Xml("ports");
        for (Pin pin : wrapper.pins()) {
            Xml wire = new Xml("wire").add("direction", pin.input() ? "in" : "out");
            if (pin.width() > 1) {
                wire.add(new Xml("vector").add(number("left", pin.width() - 1)).add(number("right", 0)));
            }
            wire.add(new Xml("wireTypeDefs")
                    .add(new Xml("wireTypeDef")
                            .add("typeName", "wire")
                            .add("viewNameRef", "xilinx_anylanguagesynthesis")
                            .add("viewNameRef", "xilinx_anylanguagebehavioralsimulation")));
            ports.add(new Xml("port").add("name", pin.name()).add(wire));
        }
        return ports;
    }

    private static Xml number(String tag, int value) {
        return new Xml(tag, value).attribute("format", "long");
    }
}
