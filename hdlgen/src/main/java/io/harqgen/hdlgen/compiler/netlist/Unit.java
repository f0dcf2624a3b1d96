package io.harqgen.hdlgen.compiler.netlist;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.model.Names;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One module of a design. Any module may read any signal; the compiler works out the ports that this takes. */
public final class Unit {
    private final String name;
    private final String purpose;
    private final @Nullable Unit parent;
    private final List<Unit> children = new ArrayList<>();
    private final List<Net> nets = new ArrayList<>();
    private final List<Statement> body = new ArrayList<>();
    private final List<Assertion> assertions = new ArrayList<>();
    private final Map<Net, String> doubts = new LinkedHashMap<>();
    private final Map<Net, String> portGroups = new HashMap<>();
    private final IdentityHashMap<Node, Map<String, Attribute>> attributes = new IdentityHashMap<>();
    private boolean declaresPorts;
    private final Map<String, Origin> names = new HashMap<>();
    /** In the top: the signals declared so far, in all modules. */
    private int declared;

    private Unit(String name, String purpose, @Nullable Unit parent) {
        this.name = name;
        this.purpose = purpose;
        this.parent = parent;
    }

    public static Unit top(String name) {
        return new Unit(name, "", null);
    }

    public Unit addChild(String childName, String childPurpose) {
        var child = new Unit(claim(childName, Origin.ofCaller()), childPurpose, this);
        children.add(child);
        return child;
    }

    public Net addNet(String netName, int width, Net.Role role) {
        return addNet(netName, width, role, Origin.ofCaller());
    }

    public Net addNet(String netName, int width, Net.Role role, Origin origin) {
        if (width < 1) {
            throw new HdlException("'" + netName + "' has a width of " + width + "; give it 1 or more");
        }
        return declare(claim(netName, origin), width, role, origin);
    }

    /** A wire of the compiler's, whose name need not be unique. */
    public Net addHelper(String wantedName, int width) {
        return declare(wantedName, width, Net.Role.HELPER, Origin.UNKNOWN);
    }

    private Net declare(String netName, int width, Net.Role role, Origin origin) {
        var net = new Net(netName, width, role, this, path().get(0).declared++, origin);
        nets.add(net);
        return net;
    }

    public Memory addMemory(String memoryName, int width, int depth, List<BigInteger> contents) {
        if (width < 1 || depth < 2) {
            throw new HdlException("memory '" + memoryName + "' needs 2 or more words of 1 or more bits");
        }
        Origin origin = Origin.ofCaller();
        return new Memory(claim(memoryName, origin), width, depth, contents, this, origin);
    }

    public Foreign addInstance(String instanceName, String module, String source, Origin origin) {
        return new Foreign(claim(instanceName, origin), module, source, this, origin);
    }

    /** The wanted name, with a number if it is taken. */
    public String freeName(String wanted) {
        String free = wanted;
        for (int copy = 2; names.containsKey(free); copy++) {
            free = wanted + "_" + copy;
        }
        return free;
    }

    public void addAssertion(Expr holds, String message) {
        Net wire = addHelper("assertion", 1);
        Origin origin = Origin.ofCaller();
        body.add(new Statement.Assign(wire, holds, Guard.ALWAYS, false, origin));
        assertions.add(new Assertion(wire, message, origin));
    }

    /** A wire for a value that is legal to read, but may not be what the author meant. */
    public Net addDoubted(Expr value, String problem) {
        Net wire = addHelper("chosen", value.width());
        Origin origin = Origin.ofCaller();
        body.add(new Statement.Assign(wire, value, Guard.ALWAYS, false, origin));
        doubts.put(wire, origin + ": " + problem);
        return wire;
    }

    /** From now on, only declared ports may cross its border. */
    public void requireDeclaredPorts() {
        declaresPorts = true;
    }

    public boolean declaresPorts() {
        return declaresPorts;
    }

    /** {@code group} is empty for a port that stands alone. */
    public void declarePort(Net net, String group) {
        portGroups.put(net, group);
    }

    public Optional<String> portGroup(Net net) {
        return Optional.ofNullable(portGroups.get(net));
    }

    /** For a signal or a memory of its own. It replaces one of the same name. */
    public void addAttribute(Node target, Attribute attribute) {
        attributes.computeIfAbsent(target, key -> new LinkedHashMap<>()).put(attribute.name(), attribute);
    }

    public List<Attribute> attributes(Node target) {
        return List.copyOf(attributes.getOrDefault(target, Map.of()).values());
    }

    public Map<Net, String> doubts() {
        return doubts;
    }

    public List<Assertion> assertions() {
        return assertions;
    }

    /** Its instances of the author's own Verilog, as far as an output of theirs is left. */
    public List<Foreign> instances() {
        return body.stream()
                .filter(Statement.Tap.class::isInstance)
                .map(tap -> ((Statement.Tap) tap).instance())
                .distinct()
                .toList();
    }

    private String claim(String wanted, Origin origin) {
        if (!Identifiers.isFree(wanted) || wanted.equals("clk") || wanted.equals("rst")) {
            throw new HdlException(Names.quote(wanted) + " cannot name a signal or module; use letters, digits and _,"
                    + " and not a Verilog keyword, clk or rst");
        }
        Origin earlier = names.putIfAbsent(wanted, origin);
        if (earlier != null) {
            throw new HdlException("the name '" + wanted + "' is taken at " + earlier + "; rename it or use a scope");
        }
        return wanted;
    }

    /** The instance name; for the top, the module name. */
    public String name() {
        return name;
    }

    /** The names that its signals, memories and instances have taken. */
    public Set<String> names() {
        return Collections.unmodifiableSet(names.keySet());
    }

    public String purpose() {
        return purpose;
    }

    /** The modules from the top down to this one. */
    public List<Unit> path() {
        List<Unit> path = parent == null ? new ArrayList<>() : parent.path();
        path.add(this);
        return path;
    }

    public List<Unit> children() {
        return children;
    }

    public List<Net> nets() {
        return nets;
    }

    public List<Statement> body() {
        return body;
    }

    /** This module and all below it, parents first. */
    public List<Unit> all() {
        var all = new ArrayList<>(List.of(this));
        children.forEach(child -> all.addAll(child.all()));
        return all;
    }

    /** Every statement of this module and those below it. */
    public Stream<Statement> statements() {
        return all().stream().flatMap(unit -> unit.body.stream());
    }

    /** Puts other statements in the place of its own. */
    public void replaceBody(List<Statement> statements) {
        body.clear();
        body.addAll(statements);
    }
}
