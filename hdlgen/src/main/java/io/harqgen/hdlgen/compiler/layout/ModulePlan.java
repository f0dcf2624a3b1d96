package io.harqgen.hdlgen.compiler.layout;

import io.harqgen.hdlgen.compiler.netlist.Attribute;
import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Exprs;
import io.harqgen.hdlgen.compiler.netlist.Memory;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Statement;
import io.harqgen.hdlgen.compiler.netlist.Statement.Assign;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import io.harqgen.hdlgen.compiler.passes.ConstantColumns;
import io.harqgen.hdlgen.compiler.passes.Hoister;
import io.harqgen.hdlgen.compiler.passes.NestingLimit;
import io.harqgen.hdlgen.compiler.passes.Simplifier;
import io.harqgen.hdlgen.compiler.passes.Wiring;
import io.harqgen.hdlgen.compiler.passes.Wiring.Access;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A module as the Verilog shows it. */
public final class ModulePlan {
    /** Without this as an attribute and as a RAM's style, Yosys and Quartus add logic to define a read during a write. */
    public static final String NO_READ_CHECK = "no_rw_check";

    private static final List<String> CLOCK_PORTS = List.of("clk", "rst");

    private final Unit unit;
    private final String name;
    private final ModuleNames names;
    private final Map<Net, Access> signals;
    private final List<ModulePlan> children;
    private final List<String> clockPorts;
    private final Map<Net, Expr> inlets = new HashMap<>();
    private final Map<String, Expr> bitSinks = new LinkedHashMap<>();
    private final Map<String, String> clockSinks = new LinkedHashMap<>();

    private ModulePlan(Unit unit, String name, String instance, Wiring wiring, Namespace types) {
        this.unit = unit;
        this.name = name;
        signals = wiring.signals(unit);
        assignments(net -> net.role() == Net.Role.INLET).forEach(assign -> inlets.put(assign.target(), assign.value()));
        names = new ModuleNames(
                unit,
                instance,
                signals.keySet().stream()
                        .filter(net -> !inlets.containsKey(net))
                        .toList());
        children = unit.children().stream()
                .filter(child -> !wiring.signals(child).isEmpty())
                .map(child ->
                        new ModulePlan(child, types.claim(name + "_" + child.name()), names.of(child), wiring, types))
                .toList();
        Set<String> read = clocksRead();
        // Assertions need both. So does a top module with either, so that its ports stay when its last reset value
        // goes.
        boolean both = !unit.assertions().isEmpty() || (unit.path().size() == 1 && !read.isEmpty());
        clockPorts =
                CLOCK_PORTS.stream().filter(port -> both || read.contains(port)).toList();
        wiring.unreadBits(unit).stream()
                .collect(Collectors.partitioningBy(this::isPadding))
                .forEach((padding, bits) -> {
                    if (!bits.isEmpty()) {
                        bitSinks.put(
                                names.claim(padding ? "unused_padding" : "unused_bits"),
                                Exprs.op(Expr.Kind.CONCAT, bits));
                    }
                });
        clockPorts.stream()
                .filter(port -> !read.contains(port))
                .forEach(port ->
                        clockSinks.put(names.claim(port.equals("clk") ? "unused_clock" : "unused_reset"), port));
    }

    /** The top module and all below it. The netlist is rewritten in place, into what Verilog can say as it is. */
    public static ModulePlan of(Unit top) {
        Simplifier.simplify(top);
        ConstantColumns.separate(top);
        NestingLimit.apply(top);
        Hoister.hoist(top);
        var types = new Namespace();
        types.reserve(top.name());
        top.all().forEach(unit -> unit.instances().forEach(instance -> types.reserve(instance.module())));
        return new ModulePlan(top, top.name(), top.name(), new Wiring(top), types);
    }

    public Unit unit() {
        return unit;
    }

    /** Its type, which starts with the top's. */
    public String name() {
        return name;
    }

    public ModuleNames names() {
        return names;
    }

    /** The modules in it that have any logic left. */
    public List<ModulePlan> children() {
        return children;
    }

    /** This module and all below it, parents first. */
    public List<ModulePlan> all() {
        var all = new ArrayList<>(List.of(this));
        children.forEach(child -> all.addAll(child.all()));
        return all;
    }

    /** Those of {@code clk} and {@code rst} that it has. */
    public List<String> clockPorts() {
        return clockPorts;
    }

    /** Its other ports. */
    public List<Net> ports() {
        return portGroups().stream().flatMap(group -> group.ports().stream()).toList();
    }

    /** The same in their groups. The top's keep the order of their declaration. */
    public List<PortGroup> portGroups() {
        List<Net> ports = signals(access -> access != Access.LOCAL);
        return unit.path().size() == 1 ? List.of(new PortGroup("", ports)) : PortGroup.of(unit, ports, names);
    }

    /** What it connects to a port of a module in it. */
    public Expr connection(Net port) {
        return inlets.getOrDefault(port, port);
    }

    /** The Java files that describe it, the one with the most signals first. */
    public List<String> sources() {
        Map<String, Long> counts = unit.nets().stream()
                .filter(net ->
                        net.role() != Net.Role.HELPER && unit.portGroup(net).isEmpty())
                .collect(Collectors.groupingBy(net -> net.origin().file(), TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The hints on a memory that have a value. */
    public List<Attribute> attributes(Memory memory) {
        var hints = new ArrayList<>(unit.attributes(memory));
        if (memory.contents().isEmpty()
                && hints.stream().noneMatch(hint -> hint.name().equals("ramstyle"))) {
            hints.add(new Attribute("ramstyle", NO_READ_CHECK));
        }
        return hints;
    }

    /** The hints on a signal, if it is driven here. */
    public List<Attribute> attributes(Net net) {
        List<Attribute> hints = net.owner().attributes(net);
        return hints.isEmpty()
                        || unit.body().stream()
                                .anyMatch(statement -> statement.target().equals(net))
                ? hints
                : List.of();
    }

    public List<Net> locals() {
        return signals(access -> access == Access.LOCAL).stream()
                .filter(net -> !inlets.containsKey(net))
                .toList();
    }

    public boolean isInput(Net net) {
        return signals.get(net) == Access.INPUT;
    }

    /** The assignments of each wire that it drives. */
    public Map<Net, List<Assign>> wires() {
        return assignments(net -> !net.isClocked() && !inlets.containsKey(net)).stream()
                .collect(Collectors.groupingBy(Assign::target, LinkedHashMap::new, Collectors.toList()));
    }

    public List<Assign> assignments(Predicate<Net> wanted) {
        return statements(Assign.class).stream()
                .filter(assign -> wanted.test(assign.target()))
                .toList();
    }

    public <S extends Statement> List<S> statements(Class<S> kind) {
        return unit.body().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Wires for the bits that nothing reads, since lint tools pass over what feeds a signal with "unused" in its name. */
    public Map<String, Expr> bitSinks() {
        return bitSinks;
    }

    /** The same for its clock ports. */
    public Map<String, String> clockSinks() {
        return clockSinks;
    }

    private List<Net> signals(Predicate<Access> wanted) {
        return signals.entrySet().stream()
                .filter(signal -> wanted.test(signal.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private Set<String> clocksRead() {
        var read = new HashSet<String>();
        children.forEach(child -> read.addAll(child.clockPorts));
        unit.instances().forEach(foreign -> read.addAll(foreign.ties().values()));
        for (Statement statement : unit.body()) {
            if (statement.target() instanceof Net net && net.isClocked()) {
                read.addAll(net.reset().isPresent() ? CLOCK_PORTS : List.of("clk"));
            }
        }
        return read;
    }

    private boolean isPadding(Expr bits) {
        return (bits instanceof Expr.Slice slice ? slice.source() : bits) instanceof Net net
                && net.role() == Net.Role.INPUT
                && net.owner().equals(unit);
    }
}
