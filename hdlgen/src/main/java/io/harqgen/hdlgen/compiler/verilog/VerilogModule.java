package io.harqgen.hdlgen.compiler.verilog;

import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import io.harqgen.hdlgen.compiler.passes.Wiring;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A module as the Verilog shows it.
 *
 * @param name its type, which starts with the top's
 * @param signals its ports and local signals
 * @param children the modules in it that have any logic left
 * @param clockPorts those of {@code clk} and {@code rst} that it uses
 */
record VerilogModule(
        Unit unit,
        String name,
        ModuleNames names,
        Map<Net, Wiring.Access> signals,
        List<VerilogModule> children,
        List<String> clockPorts) {
    /** The top module and all below it. */
    static VerilogModule of(Unit top, Wiring wiring) {
        var types = new Namespace();
        types.reserve(top.name());
        return of(top, top.name(), top.name(), wiring, types);
    }

    private static VerilogModule of(Unit unit, String name, String instance, Wiring wiring, Namespace types) {
        Map<Net, Wiring.Access> signals = wiring.signals(unit);
        var names = new ModuleNames(unit, instance, signals.keySet());
        List<VerilogModule> children = unit.children().stream()
                .filter(child -> !wiring.signals(child).isEmpty())
                .map(child -> of(child, types.claim(name + "_" + child.name()), names.of(child), wiring, types))
                .toList();
        int used = children.stream()
                .mapToInt(child -> child.clockPorts.size())
                .max()
                .orElse(0);
        for (var statement : unit.body()) {
            if (statement.target() instanceof Net net && net.isClocked()) {
                used = Math.max(used, net.reset().isPresent() ? 2 : 1);
            }
        }
        return new VerilogModule(
                unit, name, names, signals, children, List.of("clk", "rst").subList(0, used));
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

    /** A top module with a clock has a reset too, so that a design's ports stay when its last reset value goes. */
    boolean hasIdleReset() {
        return unit.path().size() == 1 && clockPorts.size() == 1;
    }
}
