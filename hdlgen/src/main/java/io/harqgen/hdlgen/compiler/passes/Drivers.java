package io.harqgen.hdlgen.compiler.passes;

import io.harqgen.hdlgen.compiler.netlist.Foreign;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Node;
import io.harqgen.hdlgen.compiler.netlist.Statement;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The statements that set each signal and memory of a design, and the dependencies that follow from them. */
final class Drivers {
    private final Unit top;
    private final Map<Node, List<Statement>> byTarget = new HashMap<>();

    Drivers(Unit top) {
        this.top = top;
        top.statements()
                .forEach(statement -> byTarget.computeIfAbsent(statement.target(), target -> new ArrayList<>())
                        .add(statement));
    }

    /** In the order of the description. */
    List<Statement> of(Node target) {
        return byTarget.getOrDefault(target, List.of());
    }

    /** All that the design's ports and assertions depend on, in any clock, each after its sources as far as loops allow. */
    List<Node> live() {
        var roots = new ArrayList<>(top.nets().stream().filter(Net::isPort).toList());
        top.all().forEach(unit -> unit.assertions().forEach(assertion -> roots.add(assertion.holds())));
        return Graphs.sourcesFirst(roots, this::sources);
    }

    /** What a node is known to depend on within one clock. */
    List<? extends Node> combinationalSources(Node node) {
        return node instanceof Foreign || (node instanceof Net net && net.isClocked()) ? List.of() : sources(node);
    }

    private List<? extends Node> sources(Node node) {
        var sources = new ArrayList<Node>(node instanceof Foreign instance ? instance.outputs() : node.operands());
        of(node).forEach(statement -> sources.addAll(statement.sources()));
        return sources;
    }
}
