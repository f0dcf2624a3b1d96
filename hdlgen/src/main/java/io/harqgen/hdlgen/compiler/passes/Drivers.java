package io.harqgen.hdlgen.compiler.passes;

import io.harqgen.hdlgen.compiler.netlist.Memory;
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

    /** All that the design's ports depend on, in any clock, each after its own sources as far as loops allow. */
    List<Node> live() {
        return Graphs.sourcesFirst(top.nets().stream().filter(Net::isPort).toList(), this::sources);
    }

    /** What a node depends on within one clock. */
    List<? extends Node> combinationalSources(Node node) {
        return node instanceof Net net && net.isClocked() ? List.of() : sources(node);
    }

    private List<? extends Node> sources(Node node) {
        return node instanceof Net || node instanceof Memory
                ? of(node).stream()
                        .flatMap(statement -> statement.sources().stream())
                        .toList()
                : node.operands();
    }
}
