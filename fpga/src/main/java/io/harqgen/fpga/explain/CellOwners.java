package io.harqgen.fpga.explain;

import io.harqgen.fpga.CellNetlist;
import io.harqgen.fpga.CellNetlist.Cell;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Shares out the cells of a flattened netlist among the modules. A cell belongs to the module that describes what it drives.
 * Most LUTs drive a net that synthesis has made up; they go with the nearest cell behind them that has an owner.
 */
final class CellOwners {
    private CellOwners() {}

    /** Every cell once, by the module's path. */
    static Map<String, List<Cell>> of(CellNetlist netlist, SourceMap sources) {
        var drivers = new HashMap<Integer, Cell>();
        var owners = new HashMap<String, String>();
        var settled = new ArrayDeque<Cell>();
        for (Cell cell : netlist.cells()) {
            cell.outputs().values().forEach(net -> drivers.put(net, cell));
            List<String> names = cell.type().matches(".*RAM.*|.*16KD|TRELLIS_DPR.*")
                    ? CellNetlist.namesOfCell(cell.name())
                    : cell.outputs().values().stream()
                            .flatMap(net -> netlist.names(net).stream())
                            .toList();
            sources.of(names)
                    .filter(source -> source.kind() != SourceMap.Kind.WIRING)
                    .ifPresent(source -> {
                        owners.put(cell.name(), source.module());
                        settled.add(cell);
                    });
        }
        while (!settled.isEmpty()) {
            Cell reader = settled.remove();
            for (Integer net : reader.inputs().values()) {
                Cell driver = drivers.get(net);
                if (driver != null && owners.putIfAbsent(driver.name(), owners.get(reader.name())) == null) {
                    settled.add(driver);
                }
            }
        }
        return netlist.cells().stream().collect(Collectors.groupingBy(cell -> owners.getOrDefault(cell.name(), "")));
    }
}
