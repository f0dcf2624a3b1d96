package io.harqgen.hdlgen.compiler.verilog;

import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import io.harqgen.hdlgen.compiler.passes.Wiring;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A module as the Verilog shows it.
 *
 * @param name its type, which starts with the top's
 * @param signals its ports and local signals
 * @param children the modules in it that have any logic left
 * @param clocksRead those of {@code clk} and {@code rst} that its logic reads
 */
record VerilogModule(
        Unit unit,
        String name,
        ModuleNames names,
        Map<Net, Wiring.Access> signals,
        List<VerilogModule> children,
        Set<String> clocksRead) {
    private static final List<String> CLOCK_PORTS = List.of("clk", "rst");

    /** The top module and all below it. */
    static VerilogModule of(Unit top, Wiring wiring) {
        var types = new Namespace();
        types.reserve(top.name());
        top.all().forEach(unit -> unit.instances().forEach(instance -> types.reserve(instance.module())));
        return of(top, top.name(), top.name(), wiring, types);
    }

    private static VerilogModule of(Unit unit, String name, String instance, Wiring wiring, Namespace types) {
        Map<Net, Wiring.Access> signals = wiring.signals(unit);
        var names = new ModuleNames(unit, instance, signals.keySet());
        List<VerilogModule> children = unit.children().stream()
                .filter(child -> !wiring.signals(child).isEmpty())
                .map(child -> of(child, types.claim(name + "_" + child.name()), names.of(child), wiring, types))
                .toList();
        var read = new HashSet<String>();
        children.forEach(child -> read.addAll(child.clockPorts()));
        unit.instances().forEach(foreign -> read.addAll(foreign.ties().values()));
        for (var statement : unit.body()) {
            if (statement.target() instanceof Net net && net.isClocked()) {
                read.addAll(net.reset().isPresent() ? CLOCK_PORTS : List.of("clk"));
            }
        }
        return new VerilogModule(unit, name, names, signals, children, read);
    }

    /** This module and all below it, parents first. */
    List<VerilogModule> all() {
        var all = new ArrayList<>(List.of(this));
        children.forEach(child -> all.addAll(child.all()));
        return all;
    }

    List<Net> ports() {
        return signals.keySet().stream()
                .filter(net -> signals.get(net) != Wiring.Access.LOCAL)
                .toList();
    }

    /** Assertions need both. So does a top module with either, so that its ports stay when its last reset value goes. */
    List<String> clockPorts() {
        boolean both = !unit.assertions().isEmpty() || (unit.path().size() == 1 && !clocksRead.isEmpty());
        return CLOCK_PORTS.stream()
                .filter(port -> both || clocksRead.contains(port))
                .toList();
    }
}
