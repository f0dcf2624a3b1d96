package io.harqgen.fpga.timing;

import io.harqgen.fpga.CellNetlist;
import io.harqgen.fpga.CellNetlist.Cell;
import io.harqgen.fpga.timing.DelayGraph.Pin;
import io.harqgen.hdlgen.tool.Resources;
import io.harqgen.hdlgen.tool.ToolException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The longest paths of a Xilinx netlist with wires that take no time. The cells' delays are in {@code xilinx-delays.txt}. */
public final class XilinxDelays implements DelayGraph.Labels {
    /** In a rule, it stands for the edge that launches an output or captures an input. */
    private static final String CLOCK = "clock";

    private static final String PORT = "port";

    private static final List<Rule> RULES = Resources.text(XilinxDelays.class, "xilinx-delays.txt")
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .flatMap(line -> Rule.of(List.of(line.split(" +", -1))).stream())
            .toList();

    private final CellNetlist netlist;
    private final DelayGraph graph = new DelayGraph();
    private final Map<String, Cell> cells = new HashMap<>();
    private final Map<Integer, Pin> drivers = new HashMap<>();
    private final Map<List<String>, Optional<Integer>> delays = new HashMap<>();

    private record Rule(Pattern type, Pattern to, Pattern from, int delay) {
        /** A type, an output, and pairs of an input and a delay. */
        static List<Rule> of(List<String> words) {
            return IntStream.range(1, words.size() / 2)
                    .mapToObj(pair -> new Rule(
                            Pattern.compile(words.get(0)),
                            Pattern.compile(words.get(1)),
                            Pattern.compile(words.get(2 * pair)),
                            Integer.parseInt(words.get(2 * pair + 1))))
                    .toList();
        }
    }

    private XilinxDelays(CellNetlist netlist) {
        this.netlist = netlist;
        netlist.portNets("input").forEach(net -> {
            drivers.put(net, new Pin(PORT, "in" + net));
            graph.launch(new Pin(PORT, "in" + net), 0);
        });
        for (Cell cell : netlist.cells()) {
            cells.put(cell.name(), cell);
            cell.outputs().forEach((pin, net) -> drivers.put(net, new Pin(cell.name(), pin)));
        }
        netlist.cells().forEach(this::add);
        netlist.portNets("output").forEach(net -> {
            wire(net, new Pin(PORT, "to" + net));
            graph.capture(new Pin(PORT, "to" + net), 0);
        });
    }

    public static List<TimingPath> longestPaths(CellNetlist netlist) {
        var delays = new XilinxDelays(netlist);
        return delays.graph.longestPaths(delays);
    }

    @Override
    public String cell(Pin pin, boolean clocked) {
        Cell cell = cells.get(pin.cell());
        return cell == null ? PORT : cell.type();
    }

    @Override
    public List<String> signals(Pin pin, boolean clocked) {
        Cell cell = cells.get(pin.cell());
        if (cell == null) {
            return netlist.names(Integer.parseInt(pin.name().substring(2)));
        }
        if (cell.type().startsWith("RAM")) {
            return CellNetlist.namesOfCell(cell.name());
        }
        Integer net = cell.outputs()
                .getOrDefault(
                        pin.name(), cell.outputs().values().stream().findFirst().orElse(-1));
        return netlist.names(net);
    }

    private void add(Cell cell) {
        boolean registered = Stream.of("DOA_REG", "DOB_REG", "PREG", "MREG").anyMatch(cell::isSet);
        String type = cell.type() + (registered ? "/registered" : "");
        if (RULES.stream().noneMatch(rule -> rule.type.matcher(type).matches())) {
            throw new ToolException(
                    "yosys has mapped to the cell " + type + ", whose delay harqgen does not know; use Yosys 0.23");
        }
        Function<String, Pin> own = pin -> new Pin(cell.name(), pin);
        cell.outputs()
                .keySet()
                .forEach(output -> delay(type, CLOCK, output).ifPresent(ps -> graph.launch(own.apply(output), ps)));
        cell.inputs().forEach((input, net) -> {
            wire(net, own.apply(input));
            delay(type, input, CLOCK).ifPresent(ps -> graph.capture(own.apply(input), ps));
            cell.outputs()
                    .keySet()
                    .forEach(output -> delay(type, input, output)
                            .ifPresent(ps -> graph.connect(own.apply(input), own.apply(output), ps)));
        });
    }

    private void wire(int net, Pin to) {
        Optional.ofNullable(drivers.get(net)).ifPresent(driver -> graph.connect(driver, to, 0));
    }

    /** That of the first rule that suits. */
    private Optional<Integer> delay(String type, String from, String to) {
        return delays.computeIfAbsent(
                List.of(type, from, to),
                key -> RULES.stream()
                        .filter(rule -> rule.type.matcher(type).matches()
                                && rule.from
                                        .matcher(from.replaceAll("[\\[\\]]", ""))
                                        .matches()
                                && rule.to
                                        .matcher(to.replaceAll("[\\[\\]]", ""))
                                        .matches())
                        .map(Rule::delay)
                        .findFirst());
    }
}
