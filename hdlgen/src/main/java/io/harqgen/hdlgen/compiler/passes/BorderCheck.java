package io.harqgen.hdlgen.compiler.passes;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Node;
import io.harqgen.hdlgen.compiler.netlist.Statement;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Holds each component to the ports that it has declared. */
final class BorderCheck {
    private BorderCheck() {}

    static void requireDeclared(Unit top, Drivers drivers) {
        if (top.all().stream().noneMatch(Unit::declaresPorts)) {
            return;
        }
        Set<Node> live = new HashSet<>(drivers.live());
        for (Unit reader : top.all()) {
            var seen = new HashSet<Node>();
            for (Statement statement : reader.body()) {
                if (live.contains(statement.target())) {
                    Graphs.sourcesFirst(statement.sources(), Node::operands, seen)
                            .forEach(source -> requireMayTouch(reader, source, statement));
                    if (!(statement.target() instanceof Net net && net.role() == Net.Role.INLET)) {
                        requireMayTouch(reader, statement.target(), statement);
                    }
                }
            }
        }
    }

    private static void requireMayTouch(Unit user, Node node, Statement statement) {
        if (!(node instanceof Net net) || net.owner().equals(user)) {
            return;
        }
        List<Unit> left = net.owner().path();
        List<Unit> entered = user.path();
        left.removeAll(user.path());
        entered.removeAll(net.owner().path());
        left.removeIf(unit -> unit.portGroup(net).isPresent() && net.role() != Net.Role.INLET);
        left.addAll(entered);
        for (Unit unit : left) {
            if (unit.declaresPorts()) {
                throw new HdlException(
                        statement instanceof Statement.Assign assign ? assign.origin() : net.origin(),
                        "'%s' crosses the border of the component '%s', but is no port; pass it through %s"
                                .formatted(net.name(), unit.name(), entered.contains(unit) ? "in()" : "out()"));
            }
        }
    }
}
