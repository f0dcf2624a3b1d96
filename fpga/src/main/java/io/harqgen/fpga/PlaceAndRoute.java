package io.harqgen.fpga;

import io.harqgen.hdlgen.tool.Cache;
import io.harqgen.hdlgen.tool.Tool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A nextpnr run, kept in the cache. */
final class PlaceAndRoute {
    private static final Pattern UTILISATION = Pattern.compile("(ICESTORM_\\w+|SB_IO): +(\\d+)/ *(\\d+)");
    private static final Map<String, String> RESOURCES = Map.of(
            "ICESTORM_LC", "logic cells", "ICESTORM_RAM", "block RAMs", "ICESTORM_DSP", "DSP blocks", "SB_IO", "pins");

    private final Path folder;

    private PlaceAndRoute(Path folder) {
        this.folder = folder;
    }

    /**
     * Places and routes a netlist for a clock rate, whether it reaches it or not.
     *
     * @param pins the text of a PCF file; pins that it leaves out go anywhere
     * @throws DoesNotFit if a resource runs out
     */
    static PlaceAndRoute of(Synthesis design, Device device, String pins, double mhz, int seed) {
        List<String> arguments = List.of(
                device.flag(),
                "--package",
                device.packageName(),
                "--json",
                design.json().toString(),
                "--pcf",
                "pins.pcf",
                "--pcf-allow-unconstrained",
                "--freq",
                Double.toString(mhz),
                "--timing-allow-fail",
                "--seed",
                Integer.toString(seed),
                "--report",
                "report.json",
                "--write",
                "routed.json",
                "--asc",
                "design.asc");
        return new PlaceAndRoute(Cache.entry(
                "nextpnr", List.of(arguments.toString(), pins, Tool.NEXTPNR_ICE40.version()), (work, entry) -> {
                    Files.writeString(entry.resolve("pins.pcf"), pins);
                    Tool.Result result = Tool.NEXTPNR_ICE40.attempt(entry, arguments);
                    UTILISATION
                            .matcher(result.output())
                            .results()
                            .forEach(row -> Usage.shortage(
                                            RESOURCES.getOrDefault(row.group(1), row.group(1)),
                                            Integer.parseInt(row.group(2)),
                                            Integer.parseInt(row.group(3)))
                                    .ifPresent(shortage -> {
                                        throw new DoesNotFit(shortage);
                                    }));
                    Tool.NEXTPNR_ICE40.require(result);
                }));
    }

    Timing timing() {
        return Timing.read(Json.read(folder.resolve("report.json")), Json.read(folder.resolve("routed.json")));
    }

    /** The configuration in IceStorm's text form. */
    Path configuration() {
        return folder.resolve("design.asc");
    }
}
