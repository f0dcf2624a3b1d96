package io.harqgen.hdlgen.ir;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Works out how each module sees each signal: a signal read outside the module that drives it becomes ports. */
public final class Wiring {
    /** A signal's part in one module. */
    public enum Access {
        INPUT,
        OUTPUT,
        LOCAL
    }

    private final Unit top;
    private final Map<Net, Unit> drivers = new HashMap<>();
    private final Map<Unit, Map<Net, Access>> access = new HashMap<>();
    private final Map<Unit, Map<Net, BitSet>> bitsRead = new HashMap<>();

    public Wiring(Unit top) {
        this.top = top;
        for (Unit unit : top.all()) {
            Statement.walk(
                    unit.body(),
                    (statement, conditions) -> statement.drives().ifPresent(net -> {
                        drivers.put(net, unit);
                        accessIn(unit).put(net, Access.LOCAL);
                    }));
        }
        for (Net port : top.nets()) {
            if (port.role() == Net.Role.INPUT || port.role() == Net.Role.OUTPUT) {
                route(port, top);
                accessIn(top).put(port, port.role() == Net.Role.INPUT ? Access.INPUT : Access.OUTPUT);
            }
        }
        for (Unit unit : top.all()) {
            var reads = new ArrayList<Expr>();
            Statement.walk(unit.body(), (statement, conditions) -> reads.addAll(statement.reads()));
            reads.forEach(root -> noteRead(unit, root, 0, root.width()));
            Exprs.walk(reads, expr -> {
                if (expr instanceof Expr.Slice slice) {
                    noteRead(unit, slice.source(), slice.low(), slice.width());
                } else {
                    expr.operands().forEach(operand -> noteRead(unit, operand, 0, operand.width()));
                }
            });
        }
    }

    /** The signals that appear in a module, in the order of their declaration. */
    public Map<Net, Access> signals(Unit unit) {
        var ordered = new LinkedHashMap<Net, Access>();
        for (Unit owner : top.all()) {
            for (Net net : owner.nets()) {
                Access seen = accessIn(unit).get(net);
                if (seen != null) {
                    ordered.put(net, seen);
                }
            }
        }
        return ordered;
    }

    /** Whether a module's own statements drive a signal. */
    public boolean drives(Unit unit, Net net) {
        return unit.equals(drivers.get(net));
    }

    /** The names of a module's signals. One from elsewhere gives way to the module's own. */
    public Map<Net, String> names(Unit unit) {
        var names = new HashMap<Net, String>();
        var taken = new HashSet<>(unit.names());
        for (Net net : signals(unit).keySet()) {
            String name = qualifiedName(unit, net);
            while (!net.owner().equals(unit) && !taken.add(name)) {
                name = (unit.path().contains(net.owner()) ? "outer_" : "inner_") + name;
            }
            names.put(net, name);
        }
        return names;
    }

    /** A signal's own name, after those of the modules on the way down to its owner. */
    private static String qualifiedName(Unit unit, Net net) {
        List<Unit> way = net.owner().path();
        way.removeAll(unit.path());
        return way.stream().map(step -> step.name() + "_").collect(Collectors.joining()) + net.name();
    }

    /** The bits that arrive in a module or are made there, and that nothing reads. */
    public List<Expr> unreadBits(Unit unit) {
        var unread = new ArrayList<Expr>();
        signals(unit).forEach((net, seen) -> {
            if (seen != Access.OUTPUT) {
                BitSet read = bitsReadIn(unit, net);
                for (int from = read.nextClearBit(0); from < net.width(); ) {
                    int to = read.nextSetBit(from) < 0 ? net.width() : read.nextSetBit(from);
                    unread.add(Exprs.slice(net, from, to - from));
                    from = read.nextClearBit(to);
                }
            }
        });
        return unread;
    }

    private void noteRead(Unit reader, Expr source, int low, int width) {
        if (source instanceof Net net) {
            route(net, reader);
            bitsReadIn(reader, net).set(low, low + width);
        }
    }

    /** Up from the driver to the common parent, then down to the reader. */
    private void route(Net net, Unit reader) {
        List<Unit> up = drivers.getOrDefault(net, top).path();
        List<Unit> down = reader.path();
        int common = (int) up.stream().filter(down::contains).count();
        up.subList(common, up.size()).forEach(unit -> accessIn(unit).put(net, Access.OUTPUT));
        accessIn(up.get(common - 1)).putIfAbsent(net, Access.LOCAL);
        for (int depth = common; depth < down.size(); depth++) {
            accessIn(down.get(depth)).put(net, Access.INPUT);
            bitsReadIn(down.get(depth - 1), net).set(0, net.width());
        }
    }

    private Map<Net, Access> accessIn(Unit unit) {
        return access.computeIfAbsent(unit, key -> new HashMap<>());
    }

    private BitSet bitsReadIn(Unit unit, Net net) {
        return bitsRead.computeIfAbsent(unit, key -> new HashMap<>()).computeIfAbsent(net, key -> new BitSet());
    }
}
