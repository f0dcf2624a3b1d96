package io.harqgen.sim.verilator;

import io.harqgen.hdlgen.core.Channel;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Ties the generic driver to one variant's ports. */
public final class PortBinding {
    private static final Pattern DECLARATION =
            Pattern.compile("VL_(INOUT|IN|OUT)\\w*\\(\\(?&?(\\w+)\\)?,(\\d+),(\\d+)");

    private PortBinding() {}

    /** The text of ports.h. */
    static String header(Variant variant) {
        var sources = new StringJoiner(", ", "#define HQ_SOURCES(dut) std::make_tuple(", ")\n");
        var sinks = new StringJoiner(", ", "#define HQ_SINKS(dut) std::make_tuple(", ")\n");
        for (Channel channel : variant.channels()) {
            String last = channel.hasLast() ? "&dut.@_tlast" : "nullptr";
            String end = (channel.input() ? "hq::Source<" + channel.dataWidth() / Byte.SIZE + ">" : "hq::Sink")
                    + "(\"@\", dut.@_tvalid, dut.@_tready, &dut.@_tdata, "
                    + (channel.input() ? last : "dut.@_tlast, dut.@_tuser") + ")";
            (channel.input() ? sources : sinks).add(end.replace("@", channel.name()));
        }
        return sources.toString() + sinks;
    }

    /** Refuses a Verilated model whose ports are not the variant's. */
    static void requireSamePorts(Variant variant, String modelHeader) {
        var pins = new ArrayList<>(List.of(new Channel.Pin("clk", true, 1), new Channel.Pin("rst", true, 1)));
        pins.addAll(variant.pins());
        requireSamePorts(pins, variant.toString(), modelHeader);
    }

    /** Refuses a Verilated model whose ports are not those of a design, which is named as on a command line. */
    public static void requireSamePorts(List<Channel.Pin> pins, String design, String modelHeader) {
        var found = new TreeMap<String, String>();
        DECLARATION
                .matcher(modelHeader)
                .results()
                .forEach(port -> found.put(
                        port.group(2),
                        describe(
                                port.group(1).equals("IN"),
                                Integer.parseInt(port.group(3)) - Integer.parseInt(port.group(4)) + 1)));
        var wanted = new LinkedHashMap<String, String>();
        pins.forEach(pin -> wanted.put(pin.name(), describe(pin.input(), pin.width())));
        found.keySet().forEach(name -> wanted.putIfAbsent(name, "missing"));
        wanted.forEach((name, port) -> {
            String actual = found.getOrDefault(name, "missing");
            if (!actual.equals(port)) {
                throw new InputException(
                        "port %s is %s in the Verilog, but %s in '%s'; name the core and the -p values that the file was made with"
                                .formatted(name, actual, port, design));
            }
        });
    }

    private static String describe(boolean input, int width) {
        return "a " + width + "-bit " + (input ? "input" : "output");
    }
}
