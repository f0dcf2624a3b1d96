package io.harqgen.fpga.proof;

import io.harqgen.hdlgen.core.Channel;
import io.harqgen.hdlgen.testbench.Vectors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Assumptions, assertions and covers in Verilog, which go inside a design's top module and so can see its registers. */
final class Monitor {
    private final StringBuilder declarations = new StringBuilder("""
              // The first clock is a reset. Everything else starts in any state, and later resets may come at any time.
              reg check_started = 1'b0;
              always @(posedge clk) check_started <= 1'b1;
              always @* if (!check_started) assume (rst);
            """);
    private final List<String> assertions = new ArrayList<>();
    private final Map<String, String> covers = new LinkedHashMap<>();

    /** Sources keep to the protocol; claims that a stalled output beat holds still. */
    Monitor(List<Channel> channels) {
        for (Channel channel : channels) {
            String name = channel.name();
            String beat = Vectors.signals(channel);
            register(name + "_stalled", 1, "@_tvalid && !@_tready".replace("@", name));
            register(name + "_before", Vectors.width(channel), beat);
            String holds =
                    "!check_%s_stalled || (%s_tvalid && %s == check_%s_before)".formatted(name, name, beat, name);
            if (channel.input()) {
                assume(holds);
            } else {
                claim(holds);
            }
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

    /** The design with the claims inside. */
    String claimsIn(String verilog) {
        return with(verilog, assertions);
    }

    /** The design with the one claim that a condition never holds. */
    String denialIn(String verilog, String condition) {
        return with(verilog, List.of("!(" + condition + ")"));
    }

    private String with(String verilog, List<String> claims) {
        int end = verilog.indexOf("\nendmodule") + 1;
        String text = claims.stream()
                .map("  always @* if (check_started) assert (%s);\n"::formatted)
                .collect(Collectors.joining());
        return verilog.substring(0, end) + declarations + text + verilog.substring(end);
    }
}
