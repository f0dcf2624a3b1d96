package io.harqgen.fpga;

import io.harqgen.fpga.timing.SdfReader;
import io.harqgen.fpga.timing.TimingPath;
import io.harqgen.hdlgen.tool.Cache;
import io.harqgen.hdlgen.tool.Tool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A nextpnr run, kept in the cache. */
public final class PlaceAndRoute {
    private static final String TIMING = "timing.json";
    private static final String PINS = "pins.txt";
    private static final String CONFIGURATION = "configuration.txt";

    private final Nextpnr nextpnr;
    private final Path folder;

    private PlaceAndRoute(Nextpnr nextpnr, Path folder) {
        this.nextpnr = nextpnr;
        this.folder = folder;
    }

    /**
     * Places and routes a netlist for a clock rate, whether it reaches it or not.
     *
     * @param pins the text of the family's pin file; if it is empty the ports go anywhere, and there is no bitstream
     * @throws DoesNotFit if a resource runs out
     */
    public static PlaceAndRoute of(Synthesis design, Device device, String pins, double mhz, int seed) {
        Nextpnr nextpnr = device.nextpnr();
        Tool tool = nextpnr.tool();
        var arguments = new ArrayList<>(device.flags());
        arguments.addAll(List.of("--json", design.json().toString(), nextpnr.freePinsFlag()));
        arguments.addAll(List.of("--freq", Double.toString(mhz), "--timing-allow-fail"));
        arguments.addAll(List.of("--seed", Integer.toString(seed)));
        arguments.addAll(List.of("--report", "report.json", "--write", "routed.json", "--sdf", "delays.sdf"));
        if (!pins.isEmpty()) {
            arguments.addAll(nextpnr.boardFlags(PINS, CONFIGURATION));
        }
        Path folder = Cache.entry("placements", List.of(arguments.toString(), pins, tool.version()), (work, entry) -> {
            Files.writeString(work.resolve(PINS), pins);
            PlacementLog.require(tool, tool.attempt(work, arguments));
            // Only what is read again is kept; the routed netlist is large.
            var labels = new PlacedLabels(design.cells(), CellNetlist.read(work.resolve("routed.json")));
            List<TimingPath> paths = SdfReader.read(work.resolve("delays.sdf")).longestPaths(labels);
            Json.write(entry.resolve(TIMING), Timing.of(Json.read(work.resolve("report.json")), paths));
            if (!pins.isEmpty()) {
                Files.copy(work.resolve(CONFIGURATION), entry.resolve(CONFIGURATION));
            }
        });
        return new PlaceAndRoute(nextpnr, folder);
    }

    public Timing timing() {
        return Json.read(folder.resolve(TIMING), Timing.class);
    }

    /** The packed bitstream of a design whose pins were given. */
    public Path bitstream() {
        String file = "design." + nextpnr.bitstreamFormat();
        List<String> arguments = List.of(folder.resolve(CONFIGURATION).toString(), file);
        return Cache.entry(
                        "bitstreams",
                        arguments,
                        (work, entry) -> nextpnr.packer().run(entry, arguments))
                .resolve(file);
    }
}
