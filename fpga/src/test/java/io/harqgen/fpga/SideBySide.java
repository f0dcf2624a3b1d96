package io.harqgen.fpga;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.testbench.Icarus;
import io.harqgen.hdlgen.tool.Scratch;
import io.harqgen.hdlgen.tool.Tool;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Consumer;

/** Simulates a circuit beside another form of it, whose top module is {@link #TOP}. */
final class SideBySide {
    static final String TOP = "other";
    private static final int CLOCKS = 1500;

    private SideBySide() {}

    /** What Yosys makes of a circuit, up to the choice of its block RAMs. */
    static String mapped(Consumer<Circuit> description, Target target) {
        return Scratch.with(work -> {
            Files.writeString(work.resolve("design.v"), Circuit.verilog(TOP, description));
            String script =
                    "read_verilog design.v; %s -top %s -run :map_ffram; techmap t:$lcu t:$alu; opt_clean; write_verilog -noattr mapped.v";
            Tool.YOSYS.run(work, List.of("-q", "-p", script.formatted(target.synthesis(), TOP)));
            return Files.readString(work.resolve("mapped.v"));
        });
    }

    /** Under random inputs, every output is the description's wherever that is known, which it mostly must be. */
    static void assertSame(Consumer<Circuit> description, String other) {
        List<Net> ports = Circuit.elaborate(TOP, description).nets().stream()
                .filter(Net::isPort)
                .toList();
        var bench = new StringBuilder("module bench;\nreg clk = 0, rst = 1;\ninteger k, known = 0;\n");
        var each = new StringBuilder();
        var connections = new StringBuilder(other.contains(" rst") ? ".clk(clk), .rst(rst)" : ".clk(clk)");
        for (Net port : ports) {
            boolean isInput = port.role() == Net.Role.INPUT;
            String declaration = isInput ? "reg [%2$d:0] %1$s;\n" : "wire [%2$d:0] %1$s_a, %1$s_b;\n";
            bench.append(declaration.formatted(port.name(), port.width() - 1));
            connections.append(", .%1$s(%1$s%2$s)".formatted(port.name(), isInput ? "" : "_@"));
            each.append((isInput
                            ? "@ = {$random, $random};\n"
                            : "if (^@_a !== 1'bx) begin known = known + 1; if (@_a !== @_b) begin $display(\"FAIL @\"); $finish; end end\n")
                    .replace("@", port.name()));
        }
        bench.append("described a (%s);\n%s b (%s);\n"
                .formatted(
                        connections.toString().replace('@', 'a'),
                        TOP,
                        connections.toString().replace('@', 'b')));
        bench.append("initial begin\nfor (k = 0; k < %d; k = k + 1) begin\n%s#1 clk = 1; #1 clk = 0; rst = 0;\nend\n"
                .formatted(CLOCKS, each));
        bench.append("$display(known);\nend\nendmodule\n");
        String printed = Icarus.run(List.of(bench.toString(), Circuit.verilog("described", description), other));
        long outputs =
                ports.stream().filter(port -> port.role() == Net.Role.OUTPUT).count();
        assertThat(printed).matches("\\d+");
        assertThat(Long.parseLong(printed)).isGreaterThan(outputs * CLOCKS * 4 / 5);
    }
}
