package io.harqgen.fpga.timing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pins of a netlist with one clock, and the delays between them in picoseconds. */
public final class DelayGraph {
    /** Enough that some are left once those between the same Java lines count as one. */
    private static final int PATHS_KEPT = 200;

    private final Map<Pin, List<Edge>> into = new HashMap<>();
    private final Map<Pin, Integer> launches = new HashMap<>();
    private final Map<Pin, Integer> setups = new LinkedHashMap<>();

    /** When the last change reaches a pin, and by which edge; empty for a pin that no register reaches. */
    private final Map<Pin, Optional<Arrival>> arrivals = new HashMap<>();

    /** An input or an output of a cell. */
    public record Pin(String cell, String name) {}

    /** What the pins of a path are called. */
    public interface Labels {
        /** The kind of a pin's cell; {@code clocked} if the path starts or ends there. */
        String cell(Pin pin, boolean clocked);

        /** The names of what an output drives, or of what stores an input. */
        List<String> signals(Pin pin, boolean clocked);
    }

    private record Edge(Pin from, int delay) {}

    private record Arrival(int time, @Nullable Edge by) {}

    /** From an output to an input, or from a cell's input to its output. */
    void connect(Pin from, Pin to, int delay) {
        into.computeIfAbsent(to, pin -> new ArrayList<>()).add(new Edge(from, delay));
    }

    void launch(Pin output, int delay) {
        launches.merge(output, delay, Math::max);
    }

    void capture(Pin input, int setup) {
        setups.merge(input, setup, Math::max);
    }

    /** The longest path to each register, longest first. Of those between the same two signals, only one is given. */
    public List<TimingPath> longestPaths(Labels labels) {
        setups.keySet().forEach(this::settle);
        var ends = new HashSet<List<List<String>>>();
        return setups.entrySet().stream()
                .filter(end -> arrival(end.getKey()).isPresent())
                .sorted(Comparator.comparingInt(end -> -arrival(end.getKey()).orElseThrow().time - end.getValue()))
                .map(end -> path(end.getKey(), end.getValue(), labels))
                .filter(path ->
                        ends.add(List.of(path.first().signals(), path.last().signals())))
                .limit(PATHS_KEPT)
                .toList();
    }

    private Optional<Arrival> arrival(Pin pin) {
        return arrivals.getOrDefault(pin, Optional.empty());
    }

    /** Depth first, with no recursion, since a carry chain may be thousands of pins long. */
    private void settle(Pin end) {
        var open = new ArrayDeque<>(List.of(end));
        var entered = new HashSet<Pin>();
        while (!open.isEmpty()) {
            Pin pin = open.element();
            List<Edge> edges = into.getOrDefault(pin, List.of());
            if (!arrivals.containsKey(pin) && entered.add(pin)) {
                edges.stream()
                        .map(Edge::from)
                        .filter(from -> !entered.contains(from))
                        .forEach(open::push);
            } else {
                arrivals.computeIfAbsent(open.pop(), settled -> latest(pin, edges));
            }
        }
    }

    private Optional<Arrival> latest(Pin pin, List<Edge> edges) {
        return Stream.concat(
                        Stream.ofNullable(launches.get(pin)).map(delay -> new Arrival(delay, null)),
                        edges.stream()
                                .flatMap(edge ->
                                        arrival(edge.from)
                                                .map(before -> new Arrival(before.time + edge.delay, edge))
                                                .stream()))
                .max(Comparator.comparingInt(Arrival::time));
    }

    private TimingPath path(Pin end, int setup, Labels labels) {
        var hops = new ArrayDeque<>(
                List.of(new TimingPath.Hop(labels.cell(end, true), setup, 0, labels.signals(end, true))));
        for (Edge wire = arrival(end).orElseThrow().by; wire != null; ) {
            Arrival output = arrival(wire.from).orElseThrow();
            Edge inside = output.by;
            hops.push(new TimingPath.Hop(
                    labels.cell(wire.from, inside == null),
                    inside == null ? output.time : inside.delay,
                    wire.delay,
                    labels.signals(wire.from, inside == null)));
            wire = inside == null ? null : arrival(inside.from).orElseThrow().by;
        }
        return new TimingPath(List.copyOf(hops));
    }
}
