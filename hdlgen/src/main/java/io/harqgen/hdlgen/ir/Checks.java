package io.harqgen.hdlgen.ir;

import io.harqgen.hdlgen.HdlException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the mistakes that only show in a whole design, and reports them at the author's line. */
public final class Checks {
    private final Map<Net, Set<Net>> combinationalSources = new LinkedHashMap<>();
    private final Map<Net, Origin> firstAssignment = new HashMap<>();

    private Checks(Unit top) {
        top.walk((statement, conditions) -> {
            if (statement instanceof Statement.Assign assign && assign.target().role() != Net.Role.REGISTER) {
                Set<Net> sources = combinationalSources.computeIfAbsent(assign.target(), net -> new LinkedHashSet<>());
                sources.addAll(Exprs.nets(conditions));
                sources.addAll(Exprs.nets(assign.reads()));
                firstAssignment.putIfAbsent(assign.target(), assign.origin());
            }
        });
    }

    /** Refuses undriven signals, signals driven from two modules, latches and combinational loops. */
    public static void requireSound(Unit top) {
        requireOneDriver(top);
        var checks = new Checks(top);
        var alwaysAssigned = new HashSet<Net>();
        top.all().forEach(unit -> alwaysAssigned.addAll(alwaysAssigned(unit.body())));
        var cleared = new HashSet<Net>();
        for (Net wire : checks.combinationalSources.keySet()) {
            if (!alwaysAssigned.contains(wire)) {
                throw new HdlException(
                        checks.assignedAt(wire),
                        "latch: wire '" + wire.name()
                                + "' is not set in every case; set a default before the conditions, or make it a register");
            }
            checks.requireNoLoop(wire, new ArrayList<>(), cleared);
        }
    }

    /** Refuses a combinational path from an input port to an output port. */
    public static void requireRegisteredPorts(Unit top) {
        var checks = new Checks(top);
        for (Net output : top.nets()) {
            if (output.role() == Net.Role.OUTPUT) {
                for (Net source : Graphs.reachable(List.of(output), checks.combinationalSources)) {
                    if (source.role() == Net.Role.INPUT) {
                        throw new HdlException(
                                checks.assignedAt(output),
                                "combinational path from input '"
                                        + source.name() + "' to output '" + output.name()
                                        + "'; put a register slice between them");
                    }
                }
            }
        }
    }

    private static void requireOneDriver(Unit top) {
        var drivers = new HashMap<Net, Unit>();
        var written = new HashSet<Memory>();
        for (Unit unit : top.all()) {
            Statement.walk(unit.body(), (statement, conditions) -> {
                statement.drives().ifPresent(net -> {
                    if (!drivers.computeIfAbsent(net, first -> unit).equals(unit)) {
                        throw new HdlException(
                                net.origin(), "'" + net.name() + "' is set in two modules; set it in one");
                    }
                });
                if (statement instanceof Statement.Write write) {
                    written.add(write.memory());
                }
            });
        }
        for (Unit unit : top.all()) {
            for (Net net : unit.nets()) {
                if (net.role() != Net.Role.INPUT && !drivers.containsKey(net)) {
                    throw new HdlException(
                            net.origin(), "undriven signal: nothing sets '" + net.name() + "'; set it or remove it");
                }
            }
        }
        top.walk((statement, conditions) -> {
            if (statement instanceof Statement.Read read
                    && read.memory().contents().isEmpty()
                    && !written.contains(read.memory())) {
                throw new HdlException(
                        read.memory().origin(),
                        "undriven RAM: nothing writes '" + read.memory().name() + "'");
            }
        });
    }

    private static Set<Net> alwaysAssigned(List<Statement> body) {
        var assigned = new HashSet<Net>();
        for (Statement statement : body) {
            statement.drives().ifPresent(assigned::add);
            if (statement instanceof Statement.If branch) {
                Set<Net> inBoth = alwaysAssigned(branch.then());
                inBoth.retainAll(alwaysAssigned(branch.otherwise()));
                assigned.addAll(inBoth);
            }
        }
        return assigned;
    }

    private void requireNoLoop(Net net, List<Net> path, Set<Net> cleared) {
        if (cleared.contains(net)) {
            return;
        }
        int start = path.indexOf(net);
        if (start >= 0) {
            String loop = path.subList(start, path.size()).stream()
                    .map(step -> "'" + step.name() + "' (" + assignedAt(step) + ")")
                    .collect(Collectors.joining(" reads "));
            throw new HdlException(
                    assignedAt(net),
                    "combinational loop: " + loop + " reads '" + net.name() + "'; break it with a register");
        }
        path.add(net);
        combinationalSources.getOrDefault(net, Set.of()).forEach(source -> requireNoLoop(source, path, cleared));
        path.remove(path.size() - 1);
        cleared.add(net);
    }

    private Origin assignedAt(Net net) {
        return firstAssignment.getOrDefault(net, net.origin());
    }
}
