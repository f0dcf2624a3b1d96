package io.harqgen.fpga;

import com.fasterxml.jackson.databind.JsonNode;
import io.harqgen.fpga.timing.TimingPath;
import io.harqgen.hdlgen.tool.ToolException;
import java.util.Comparator;
import java.util.List;

/**
 * What one place and route gave.
 *
 * @param fmaxMhz the highest clock rate
 * @param paths the longest paths, the one that limits it first
 */
public record Timing(double fmaxMhz, List<TimingPath> paths) {
    /** On ECP5 the clock is named after its global buffer. */
    private static final String CLOCK = "(\\$glbnet\\$)?clk.*";

    /** With the clock rate of nextpnr's report. */
    static Timing of(JsonNode report, List<TimingPath> paths) {
        // nextpnr also lists the constant that it ties to the clock input of a DSP block with no registers.
        return report.path("fmax")
                .propertyStream()
                .filter(clock -> clock.getKey().matches(CLOCK) && !paths.isEmpty())
                .findFirst()
                .map(clock ->
                        new Timing(Math.round(clock.getValue().path("achieved").asDouble() * 100) / 100.0, paths))
                .orElseThrow(() ->
                        new ToolException("nextpnr reports no clock rate; the design has no path between registers"));
    }

    /** The named signals on the path that limits it, from its start to its end. */
    public List<String> criticalPath() {
        return paths.get(0).hops().stream()
                .flatMap(hop -> hop.signals().stream().min(Comparator.comparingInt(String::length)).stream())
                .distinct()
                .toList();
    }
}
