package io.harqgen.fpga.proof;

import io.harqgen.hdlgen.compiler.layout.ModulePlan;
import io.harqgen.hdlgen.compiler.netlist.Memory;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Statement;
import io.harqgen.hdlgen.core.AxiChannel;
import io.harqgen.hdlgen.core.Channel;
import io.harqgen.hdlgen.core.MemoryPort;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.testbench.Vectors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Assumptions, assertions and covers in Verilog, as a module around a design. They may name any signal of the design's
 * top module, since the solver makes ports of them all. */
final class Monitor {
    static final String MODULE = "harqgen_monitor";

    private final ModulePlan design;
    /** The widths of the signals and memory words inside the design that can be seen, by their names in Yosys. */
    private final Map<String, Integer> probes = new LinkedHashMap<>();

    private final StringBuilder declarations = new StringBuilder("""
              // The first clock is a reset. Everything else starts in any state, and later resets may come at any time.
              reg check_started = 1'b0;
              always @(posedge clk) check_started <= 1'b1;
              always @* if (!check_started) assume (rst);
            """);
    private final List<String> assertions = new ArrayList<>();
    private final Map<String, String> covers = new LinkedHashMap<>();

    /** Sources keep to the protocol; claims that a stalled output beat holds still. */
    Monitor(ModulePlan design, List<Channel> channels) {
        this.design = design;
        design.locals().stream()
                .filter(net -> net.role() != Net.Role.HELPER)
                .forEach(net -> probes.put(design.names().of(net), net.width()));
        for (Channel channel : channels) {
            steady(
                    channel.name(),
                    channel.name() + "_t",
                    channel.input(),
                    Vectors.signals(channel),
                    Vectors.width(channel));
        }
    }

    /** The same for all of a variant's ports. */
    Monitor(ModulePlan design, Variant variant) {
        this(design, variant.channels());
        for (AxiChannel channel : variant.memory().map(MemoryPort::channels).orElse(List.of())) {
            String beat = channel.payload().stream()
                    .map(pin -> channel.prefix() + pin.name())
                    .collect(Collectors.joining(", ", "{", "}"));
            steady(
                    channel.prefix(),
                    channel.prefix(),
                    channel.input(),
                    beat,
                    channel.payload().stream().mapToInt(Channel.Pin::width).sum());
        }
    }

    private void steady(String name, String prefix, boolean input, String beat, int width) {
        register(name + "_stalled", 1, "@valid && !@ready".replace("@", prefix));
        register(name + "_before", width, beat);
        String holds = "!check_%s_stalled || (%svalid && %s == check_%s_before)".formatted(name, prefix, beat, name);
        if (input) {
            assume(holds);
        } else {
            claim(holds);
        }
    }

    static String fires(Channel channel) {
        return "(@_tvalid && @_tready)".replace("@", channel.name());
    }

    /** Adds the register {@code check_NAME}, which resets to 0. */
    void register(String name, int width, String next) {
        declarations.append("  reg [%d:0] check_%s;\n  always @(posedge clk) check_%s <= rst ? 0 : %s;\n"
                .formatted(width - 1, name, name, next));
    }

    /** Adds the wire {@code check_NAME}. */
    void wire(String name, int width, String value) {
        declarations.append("  wire [%d:0] check_%s = %s;\n".formatted(width - 1, name, value));
    }

    /** The word of a memory of the top module that an expression addresses. The solver must keep the memories. */
    String word(String memoryName, String address) {
        Memory memory = design.statements(Statement.Read.class).stream()
                .map(Statement.Read::memory)
                .filter(each -> each.name().equals(memoryName))
                .findFirst()
                .orElseThrow();
        var choice = new StringJoiner(" : ", "(", " : 0)");
        for (int k = 0; k < memory.depth(); k++) {
            String probe = design.names().of(memory) + "[" + k + "]";
            probes.put(probe, memory.width());
            choice.add("(%s) == %d ? %s".formatted(address, k, escaped(probe)));
        }
        return choice.toString();
    }

    Set<String> probes() {
        return probes.keySet();
    }

    void assume(String condition) {
        declarations.append("  always @* if (check_started) assume (%s);\n".formatted(condition));
    }

    void claim(String condition) {
        assertions.add(condition);
    }

    void cover(String situation, String condition) {
        covers.put(situation, condition);
    }

    Map<String, String> covers() {
        return covers;
    }

    /** The module with its claims. */
    String claims() {
        return with(assertions);
    }

    /** The module with the one claim that a condition never holds. */
    String denial(String condition) {
        return with(List.of("!(" + condition + ")"));
    }

    private String with(List<String> claims) {
        var ports = new StringJoiner(",\n").add("  input clk").add("  input rst");
        var signals = new ArrayList<>(design.clockPorts());
        for (Net port : design.ports()) {
            ports.add("  %s [%d:0] %s"
                    .formatted(design.isInput(port) ? "input" : "output", port.width() - 1, port.name()));
            signals.add(port.name());
        }
        var text = new StringBuilder("module %s (\n%s\n);\n".formatted(MODULE, ports));
        probes.forEach((name, width) -> text.append("  wire [%d:0] %s;\n".formatted(width - 1, escaped(name))));
        signals.addAll(probes.keySet());
        text.append(signals.stream()
                .map(name -> ".@(@)".replace("@", escaped(name)))
                .collect(Collectors.joining(",\n    ", "  " + design.name() + " check_design (\n    ", ");\n")));
        text.append(declarations);
        claims.forEach(claim -> text.append("  always @* if (check_started) assert (%s);\n".formatted(claim)));
        return text + "endmodule\n";
    }

    /** The name of a memory's word has brackets. Any other name means the same with or without the escape. */
    private static String escaped(String name) {
        return "\\" + name + " ";
    }
}
