package io.harqgen.hdlgen.compiler.passes;

import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Exprs;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Node;
import io.harqgen.hdlgen.compiler.netlist.Statement;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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
            for (Statement statement : unit.body()) {
                if (statement.target() instanceof Net net) {
                    drivers.put(net, unit);
                    accessIn(unit).put(net, Access.LOCAL);
                }
            }
        }
        for (Net port : top.nets()) {
            if (port.isPort()) {
                route(port, top);
                accessIn(top).put(port, port.role() == Net.Role.INPUT ? Access.INPUT : Access.OUTPUT);
            }
        }
        top.all().forEach(this::noteReads);
    }

    /** The signals that appear in a module, in the order of their declaration. */
    public Map<Net, Access> signals(Unit unit) {
        return Collections.unmodifiableMap(accessIn(unit));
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

    private void noteReads(Unit unit) {
        List<Node> roots = unit.body().stream()
                .flatMap(statement -> statement.sources().stream())
                .toList();
        roots.forEach(root -> noteWholeRead(unit, root));
        for (Node node : Graphs.sourcesFirst(roots, Node::operands)) {
            if (node instanceof Expr.Slice slice && slice.source() instanceof Net net) {
                noteRead(unit, net, slice.low(), slice.width());
            } else {
                node.operands().forEach(operand -> noteWholeRead(unit, operand));
            }
        }
    }

    private void noteWholeRead(Unit reader, Node source) {
        if (source instanceof Net net) {
            noteRead(reader, net, 0, net.width());
        }
    }

    private void noteRead(Unit reader, Net net, int low, int width) {
        route(net, reader);
        bitsReadIn(reader, net).set(low, low + width);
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
        return access.computeIfAbsent(unit, key -> new TreeMap<>(Comparator.comparingInt(Net::serial)));
    }

    private BitSet bitsReadIn(Unit unit, Net net) {
        return bitsRead.computeIfAbsent(unit, key -> new HashMap<>()).computeIfAbsent(net, key -> new BitSet());
    }
}
