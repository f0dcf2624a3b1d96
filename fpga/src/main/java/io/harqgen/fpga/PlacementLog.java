package io.harqgen.fpga;

import io.harqgen.hdlgen.tool.Tool;
import io.harqgen.model.InputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells from nextpnr's output whether a design is too large, its board file is wrong, or the tool has failed. */
final class PlacementLog {
    private static final String LOGIC = "logic cells";
    private static final Map<String, String> RESOURCES = Map.of(
            "ICESTORM_LC", LOGIC,
            "ICESTORM_RAM", "block RAMs",
            "ICESTORM_DSP", "DSP blocks",
            "SB_IO", "pins",
            "TRELLIS_COMB", LOGIC,
            "TRELLIS_FF", "flip-flops",
            "TRELLIS_RAMW", "distributed RAMs",
            "DP16KD", "block RAMs",
            "MULT18X18D", "DSP blocks",
            "TRELLIS_IO", "pins");
    private static final Pattern UTILISATION =
            Pattern.compile("\\b(" + String.join("|", RESOURCES.keySet()) + "): +(\\d+)/ *(\\d+)");
    private static final Pattern BAD_BOARD =
            Pattern.compile("does not have a pin|Unsupported package|does not exist for package");
    private static final Pattern NO_ROOM = Pattern.compile("Unable to find legal placement|[Ff]ailed to expand region"
            + "|(Unable|failed) to place.* '(ICESTORM_LC|TRELLIS_COMB|TRELLIS_FF)'");

    private PlacementLog() {}

    private record Resource(String name, int used, int available) {}

    /**
     * Returns only if the run succeeded. A failure that is neither of those below is the tool's, in its own words.
     *
     * @throws DoesNotFit if a resource ran out
     * @throws InputException if the device lacks a pin or package
     */
    static void require(Tool nextpnr, Tool.Result result) {
        List<Resource> resources = UTILISATION
                .matcher(result.output())
                .results()
                .map(row -> new Resource(
                        RESOURCES.getOrDefault(row.group(1), row.group(1)),
                        Integer.parseInt(row.group(2)),
                        Integer.parseInt(row.group(3))))
                .toList();
        Optional<String> shortage = resources.stream()
                .flatMap(each -> Usage.shortage(each.name(), each.used(), each.available()).stream())
                .findFirst()
                .or(() -> result.status() != 0
                                && NO_ROOM.matcher(result.summary()).find()
                        ? crowding(resources)
                        : Optional.empty());
        if (shortage.isPresent()) {
            throw new DoesNotFit(shortage.get());
        }
        if (result.status() != 0 && BAD_BOARD.matcher(result.summary()).find()) {
            throw new InputException("the board file does not suit its device; correct it:\n" + result.summary());
        }
        nextpnr.require(result);
    }

    /** A placer that finds no room in a device that is half empty has some other trouble. */
    private static Optional<String> crowding(List<Resource> resources) {
        return resources.stream()
                .filter(each -> each.name().equals(LOGIC) && 2 * each.used() > each.available())
                .findFirst()
                .map(logic ->
                        "out of logic cells that can share their tiles' enables and resets: nextpnr finds no place for %d in %d"
                                .formatted(logic.used(), logic.available()));
    }
}
