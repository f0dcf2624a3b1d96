package io.harqgen.hdlgen.compiler.passes;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Guard;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Node;
import io.harqgen.hdlgen.compiler.netlist.Origin;
import io.harqgen.hdlgen.compiler.netlist.Statement;
import io.harqgen.hdlgen.compiler.netlist.Statement.Assign;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the mistakes that only show in a whole design, and reports them at the author's line. */
public final class Checks {
    private static final int LONGEST_LOOP_SHOWN = 12;

    private final Unit top;
    private final Drivers drivers;

    private Checks(Unit top) {
        this.top = top;
        drivers = new Drivers(top);
    }

    /**
     * Refuses signals that are undriven, driven from two modules or from another design, latches, combinational loops,
     * registers that lack their reset value, instances whose ports do not fit, and signals that pass a component's ports by.
     */
    public static void requireSound(Unit top) {
        var checks = new Checks(top);
        List<Net> nets =
                top.all().stream().flatMap(unit -> unit.nets().stream()).toList();
        top.all().forEach(unit -> unit.instances().forEach(InstanceCheck::requireFit));
        checks.requireOneModuleEach();
        nets.forEach(checks::requireDriven);
        checks.requireWrittenRams();
        checks.requireNoLoop(nets);
        BorderCheck.requireDeclared(top, checks.drivers);
        Set<Net> own = new HashSet<>(nets);
        for (Node node : checks.drivers.live()) {
            if (node instanceof Net net) {
                if (!own.contains(net)) {
                    throw new HdlException(
                            net.origin(), "'" + net.name() + "' belongs to another design; declare it in this one");
                }
                checks.requireTwoValues(net);
            }
        }
    }

    /** The warnings for doubted values that an output depends on. */
    public static List<String> doubts(Unit top) {
        Set<Node> live = new HashSet<>(new Drivers(top).live());
        return top.all().stream()
                .flatMap(unit -> unit.doubts().entrySet().stream())
                .filter(doubt -> live.contains(doubt.getKey()))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
    }

    /** Refuses a combinational path from an input port to an output port. */
    public static void requireRegisteredPorts(Unit top) {
        var checks = new Checks(top);
        var seen = new HashSet<Node>();
        for (Net output : top.nets()) {
            if (output.role() == Net.Role.OUTPUT) {
                for (Node source : Graphs.sourcesFirst(List.of(output), checks.drivers::combinationalSources, seen)) {
                    if (source instanceof Net input && input.role() == Net.Role.INPUT) {
                        throw new HdlException(
                                checks.assignedAt(output),
                                "combinational path from input '%s' to output '%s'; put a register slice between them"
                                        .formatted(input.name(), output.name()));
                    }
                }
            }
        }
    }

    private void requireOneModuleEach() {
        var homes = new HashMap<Net, Unit>();
        for (Unit unit : top.all()) {
            for (Statement statement : unit.body()) {
                if (statement.target() instanceof Net net
                        && !homes.computeIfAbsent(net, first -> unit).equals(unit)) {
                    throw new HdlException(net.origin(), "'" + net.name() + "' is set in two modules; set it in one");
                }
            }
        }
    }

    private void requireDriven(Net net) {
        if (net.role() == Net.Role.INPUT) {
            return;
        }
        if (drivers.of(net).isEmpty()) {
            throw new HdlException(
                    net.origin(), "undriven signal: nothing sets '" + net.name() + "'; set it or remove it");
        }
        if (!net.isClocked() && !coversEveryCase(drivers.of(net))) {
            throw new HdlException(
                    assignedAt(net),
                    "latch: wire '" + net.name()
                            + "' is not set in every case; set a default before the conditions, or make it a register");
        }
    }

    private static boolean coversEveryCase(List<Statement> assignments) {
        var covered = new HashSet<Guard>();
        for (Statement assignment : assignments) {
            Guard guard = assignment.guard();
            while (covered.add(guard)
                    && !guard.isAlways()
                    && covered.contains(guard.decision().side(!guard.holds()))) {
                guard = guard.decision().outer();
            }
        }
        return covered.contains(Guard.ALWAYS);
    }

    private void requireWrittenRams() {
        top.statements().forEach(statement -> {
            if (statement instanceof Statement.Read read
                    && read.memory().contents().isEmpty()
                    && drivers.of(read.memory()).isEmpty()) {
                throw new HdlException(
                        read.memory().origin(),
                        "undriven RAM: nothing writes '" + read.memory().name() + "'");
            }
        });
    }

    private void requireNoLoop(List<Net> nets) {
        List<Net> loop = Graphs.loop(nets, drivers::combinationalSources).stream()
                .filter(Net.class::isInstance)
                .map(Net.class::cast)
                .toList();
        if (!loop.isEmpty()) {
            String steps = loop.stream()
                    .limit(LONGEST_LOOP_SHOWN)
                    .map(step -> "'" + step.name() + "' (" + assignedAt(step) + ") reads ")
                    .collect(Collectors.joining());
            throw new HdlException(
                    assignedAt(loop.get(0)),
                    "combinational loop: %s%s'%s'; break it with a register"
                            .formatted(
                                    steps,
                                    loop.size() > LONGEST_LOOP_SHOWN ? "... " : "",
                                    loop.get(0).name()));
        }
    }

    /** Such a register would become a constant, where its author meant it to start with another value. */
    private void requireTwoValues(Net net) {
        List<Statement> assignments = drivers.of(net);
        if (net.role() == Net.Role.REGISTER
                && net.reset().isEmpty()
                && assignments.get(0).reads().get(0) instanceof Expr.Const only
                && assignments.stream()
                        .allMatch(assignment -> assignment instanceof Assign assign
                                && assign.literal()
                                && assign.value().equals(only))) {
            throw new HdlException(
                    net.origin(),
                    "register '%s' has no reset value and is only ever set to %d; give it its first value with init()"
                            .formatted(net.name(), only.value()));
        }
    }

    private Origin assignedAt(Net net) {
        return drivers.of(net).get(0) instanceof Assign first ? first.origin() : net.origin();
    }
}
