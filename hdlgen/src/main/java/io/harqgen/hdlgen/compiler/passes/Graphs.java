package io.harqgen.hdlgen.compiler.passes;

import io.harqgen.hdlgen.compiler.netlist.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Walks netlists in linear time, and with no recursion. */
final class Graphs {
    private Graphs() {}

    /** The nodes that a node depends on. */
    interface Edges extends Function<Node, List<? extends Node>> {}

    /** The start nodes and all that they lead to, each after those that it depends on, as far as loops allow. */
    static List<Node> sourcesFirst(Collection<? extends Node> starts, Edges edges) {
        return sourcesFirst(starts, edges, new HashSet<>());
    }

    /** The same, without the nodes that were {@code seen} before, to which it adds. */
    static List<Node> sourcesFirst(Collection<? extends Node> starts, Edges edges, Set<Node> seen) {
        var order = new ArrayList<Node>();
        search(starts, edges, seen, order::add);
        return order;
    }

    /** The nodes of a loop, each of which depends on the next; none if there is no loop. */
    static List<Node> loop(Collection<? extends Node> starts, Edges edges) {
        return search(starts, edges, new HashSet<>(), node -> {});
    }

    /** Depth first; returns the first loop that it meets. */
    private static List<Node> search(
            Collection<? extends Node> starts, Edges edges, Set<Node> seen, Consumer<Node> finished) {
        List<Node> loop = List.of();
        var path = new ArrayList<Node>();
        var onPath = new HashSet<Node>();
        var untried = new ArrayList<Iterator<? extends Node>>(List.of(starts.iterator()));
        while (true) {
            Iterator<? extends Node> candidates = untried.get(path.size());
            if (candidates.hasNext()) {
                Node next = candidates.next();
                if (seen.add(next)) {
                    path.add(next);
                    onPath.add(next);
                    untried.add(edges.apply(next).iterator());
                } else if (loop.isEmpty() && onPath.contains(next)) {
                    loop = List.copyOf(path.subList(path.indexOf(next), path.size()));
                }
            } else if (path.isEmpty()) {
                return loop;
            } else {
                untried.remove(path.size());
                Node done = path.remove(path.size() - 1);
                onPath.remove(done);
                finished.accept(done);
            }
        }
    }
}
