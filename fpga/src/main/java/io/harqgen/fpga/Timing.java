package io.harqgen.fpga;

import com.fasterxml.jackson.databind.JsonNode;
import io.harqgen.hdlgen.tool.ToolException;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What one place and route gave.
 *
 * @param fmaxMhz the highest clock rate
 * @param criticalPath the named signals on the path that limits it, from its start to its end
 */
public record Timing(double fmaxMhz, List<String> criticalPath) {
    /** On ECP5 the clock is named after its global buffer. */
    private static final String CLOCK = "(\\$glbnet\\$)?clk.*";

    /** What Yosys and nextpnr add to a name, for a cell or a net that they make. */
    private static final String MADE =
            "(_SB_|_TRELLIS_|_LUT4_|_CCU2C_|_PFUMX_|_L6MUX21_|_(DP|PDPW)16KD_|_MULT18X18D_|\\$).*";

    /** A port of a block RAM, whose cells are named like {@code memory.0.1}. */
    private static final String RAM_PORT = "(_[RW](DATA|ADDR|CLKE)|\\.\\d+_[A-Z]).*";

    /** Reads nextpnr's report, with its routed netlist for the names of the registers at the path's ends. */
    static Timing read(JsonNode report, JsonNode routed) {
        // nextpnr also lists the constant that it ties to the clock input of a DSP block with no registers.
        Iterator<JsonNode> clocks = report.path("fmax")
                .propertyStream()
                .filter(clock -> clock.getKey().matches(CLOCK))
                .map(Map.Entry::getValue)
                .iterator();
        if (!clocks.hasNext()) {
            throw new ToolException("nextpnr reports no clock rate; the design has no path between registers");
        }
        var names = new LinkedHashSet<String>();
        for (JsonNode path : report.path("critical_paths")) {
            if (path.path("from").asText().matches("posedge " + CLOCK)
                    && path.path("to").asText().matches("posedge " + CLOCK)) {
                JsonNode steps = path.path("path");
                JsonNode module = routed.path("modules").elements().next();
                names.add(registerIn(steps.path(0).path("to").path("cell").asText(), module));
                steps.forEach(step -> dslName(step.path("net").asText()).ifPresent(names::add));
                names.add(registerIn(
                        steps.path(steps.size() - 1).path("to").path("cell").asText(), module));
            }
        }
        return new Timing(Math.round(clocks.next().path("achieved").asDouble() * 100) / 100.0, List.copyOf(names));
    }

    private static String registerIn(String cell, JsonNode module) {
        JsonNode ports = module.path("cells").path(cell).path("connections");
        JsonNode output = ports.path(ports.has("Q") ? "Q" : "O").path(0);
        for (Map.Entry<String, JsonNode> net : module.path("netnames").properties()) {
            for (JsonNode bit : net.getValue().path("bits")) {
                if (bit.equals(output) && dslName(net.getKey()).isPresent()) {
                    return dslName(net.getKey()).orElseThrow();
                }
            }
        }
        return plain(cell.replaceFirst("(\\.\\d+)*(_RAM|" + MADE + ")?$", ""));
    }

    /** Yosys names the nets that it makes after its cells. */
    private static Optional<String> dslName(String net) {
        boolean made = net.isEmpty() || net.matches(".*(" + MADE + "|" + RAM_PORT + ")");
        return made ? Optional.empty() : Optional.of(plain(net));
    }

    private static String plain(String name) {
        return name.replaceFirst("^core\\.", "").replaceFirst("\\[\\d+]$", "");
    }
}
