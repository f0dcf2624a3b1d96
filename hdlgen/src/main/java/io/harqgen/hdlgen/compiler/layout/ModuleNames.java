package io.harqgen.hdlgen.compiler.layout;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.compiler.netlist.Foreign;
import io.harqgen.hdlgen.compiler.netlist.Memory;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The identifiers inside one module. The author's names come first, then those of signals from other modules, then the
 * compiler's own. The ports of the top module never change.
 */
public final class ModuleNames {
    private final Namespace namespace = new Namespace();
    /** For each name that the author declared here. */
    private final Map<String, String> declared = new HashMap<>();

    private final Map<Net, String> signals = new HashMap<>();

    /** {@code enclosing} is the name of the module's instance, which lint tools do not let a signal hide. */
    ModuleNames(Unit unit, String enclosing, Collection<Net> visible) {
        List.of("clk", "rst", enclosing).forEach(namespace::reserve);
        for (Net net : unit.nets()) {
            if (net.isPort()) {
                namespace.reserve(net.name());
                declared.put(net.name(), net.name());
            }
        }
        var wanted = new TreeSet<>(unit.names());
        wanted.stream()
                .filter(namespace::isAvailable)
                .toList()
                .forEach(name -> declared.put(name, namespace.claim(name)));
        wanted.forEach(name -> declared.computeIfAbsent(name, namespace::claim));
        for (Net net : visible) {
            if (net.role() != Net.Role.HELPER) {
                signals.put(net, net.owner().equals(unit) ? declared(net.name()) : foreign(unit, net));
            }
        }
        visible.forEach(net -> signals.computeIfAbsent(net, helper -> namespace.claim(helper.name())));
    }

    public String of(Net net) {
        return requireNonNull(signals.get(net), net.name());
    }

    public String of(Memory memory) {
        return declared(memory.name());
    }

    public String of(Foreign instance) {
        return declared(instance.name());
    }

    public String of(Unit child) {
        return declared(child.name());
    }

    /** A name for something more that the compiler adds. */
    String claim(String wanted) {
        return namespace.claim(wanted);
    }

    private String declared(String name) {
        return requireNonNull(declared.get(name), name);
    }

    /** A signal's own name, after those of the modules on the way down to its owner. */
    private String foreign(Unit unit, Net net) {
        List<Unit> way = net.owner().path();
        way.removeAll(unit.path());
        String name = way.stream().map(step -> step.name() + "_").collect(Collectors.joining()) + net.name();
        return namespace.claim(namespace.isAvailable(name) ? name : (way.isEmpty() ? "outer_" : "inner_") + name);
    }
}
