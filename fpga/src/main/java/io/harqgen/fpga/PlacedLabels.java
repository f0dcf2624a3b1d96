package io.harqgen.fpga;

import io.harqgen.fpga.CellNetlist.Cell;
import io.harqgen.fpga.timing.DelayGraph;
import io.harqgen.fpga.timing.DelayGraph.Pin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Names the pins of nextpnr's cells after the signals of the Verilog. nextpnr keeps one name for a net, and Yosys all. */
final class PlacedLabels implements DelayGraph.Labels {
    private static final String BLOCK_RAM = "block RAM";
    private static final String LUT_RAM = "LUT RAM";

    private static final Map<String, String> KINDS = Map.of(
            "ICESTORM_RAM",
            BLOCK_RAM,
            "DP16KD",
            BLOCK_RAM,
            "TRELLIS_RAMW",
            LUT_RAM,
            "ICESTORM_DSP",
            "DSP block",
            "MULT18X18D",
            "DSP block",
            "SB_GB",
            "global buffer");

    private final CellNetlist synthesized;
    private final Map<String, Cell> cells = new HashMap<>();
    private final Map<Integer, String> netNames;

    PlacedLabels(CellNetlist synthesized, CellNetlist routed) {
        this.synthesized = synthesized;
        routed.cells().forEach(cell -> cells.put(cell.name(), cell));
        netNames = routed.firstNames();
    }

    @Override
    public String cell(Pin pin, boolean clocked) {
        String type = cellOf(pin).type();
        if (clocked) {
            return KINDS.getOrDefault(type, type.equals("TRELLIS_COMB") ? LUT_RAM : "flip-flop");
        }
        return KINDS.getOrDefault(
                type,
                switch (pin.name()) {
                    case "COUT", "FCO" -> "carry";
                    case "OFX" -> "wide LUT";
                    default -> "LUT";
                });
    }

    @Override
    public List<String> signals(Pin pin, boolean clocked) {
        Cell cell = cellOf(pin);
        Map<String, Integer> outputs = cell.outputs();
        List<String> names = List.of(BLOCK_RAM, LUT_RAM).contains(cell(pin, clocked))
                ? CellNetlist.namesOfCell(cell.name())
                : Stream.of(pin.name(), "Q", "O")
                        .filter(outputs::containsKey)
                        .findFirst()
                        .map(output -> synthesized.aliases(netNames.getOrDefault(outputs.get(output), "")))
                        .orElseGet(() -> CellNetlist.namesOfCell(cell.name()));
        // The wrapper's wires only repeat the names of the core's ports.
        return names.stream()
                .map(name -> name.replaceFirst("^core\\.", ""))
                .distinct()
                .toList();
    }

    private Cell cellOf(Pin pin) {
        return Objects.requireNonNull(cells.get(pin.cell()), pin.cell());
    }
}
