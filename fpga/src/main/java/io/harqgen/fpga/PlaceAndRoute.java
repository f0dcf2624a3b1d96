package io.harqgen.fpga;

import io.harqgen.hdlgen.tool.Cache;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.hdlgen.tool.Tool;
import io.harqgen.model.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A nextpnr run, kept in the cache. */
public final class PlaceAndRoute {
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
    public static PlaceAndRoute of(
            Synthesis design, String deviceFlag, String packageName, String pins, double mhz, int seed) {
        List<String> arguments = List.of(
                deviceFlag,
                "--package",
                packageName,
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
                "placements", List.of(arguments.toString(), pins, Tool.NEXTPNR_ICE40.version()), (work, entry) -> {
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
                    if (result.status() != 0
                            && result.summary().matches("(?s).*(does not have a pin|Unsupported package).*")) {
                        throw new InputException(
                                "the board file does not suit its device; correct it:\n" + result.summary());
                    }
                    if (result.status() != 0
                            && result.summary()
                                    .matches(
                                            "(?s).*(Unable to (place|find legal placement)|[Ff]ailed to expand region).*")) {
                        throw new DoesNotFit("out of logic cells that can share their tiles' enables and resets");
                    }
                    Tool.NEXTPNR_ICE40.require(result);
                    // Only what is read again is kept; the routed netlist is large.
                    Timing timing = Timing.read(
                            Json.read(entry.resolve("report.json")), Json.read(entry.resolve("routed.json")));
                    Files.writeString(
                            entry.resolve("timing.txt"),
                            timing.fmaxMhz() + "\n" + String.join("\n", timing.criticalPath()));
                    Files.delete(entry.resolve("routed.json"));
                    if (pins.isEmpty()) {
                        Files.delete(entry.resolve("design.asc"));
                    }
                }));
    }

    public Timing timing() {
        List<String> lines =
                InputFiles.text(folder.resolve("timing.txt")).lines().toList();
        return new Timing(Double.parseDouble(lines.get(0)), lines.subList(1, lines.size()));
    }

    /** The packed bitstream of a design whose pins were given. */
    public Path bitstream() {
        List<String> arguments = List.of(folder.resolve("design.asc").toString(), "design.bin");
        return Cache.entry("icepack", arguments, (work, entry) -> Tool.ICEPACK.run(entry, arguments))
                .resolve("design.bin");
    }
}
