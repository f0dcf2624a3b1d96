package io.harqgen.hdlgen.ir;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

final class Graphs {
    private Graphs() {}

    /** The start nodes and all that their edges lead to. */
    static <N> Set<N> reachable(Collection<? extends N> starts, Map<N, Set<N>> edges) {
        Set<N> reached = new LinkedHashSet<>(starts);
        Deque<N> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            for (N next : edges.getOrDefault(pending.remove(), Set.of())) {
                if (reached.add(next)) {
                    pending.add(next);
                }
            }
        }
        return reached;
    }
}
