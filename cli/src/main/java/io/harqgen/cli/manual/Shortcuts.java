package io.harqgen.cli.manual;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The arrows of a diagram that only run beside a longer way, as a block's settings do beside its data. */
final class Shortcuts {
    private Shortcuts() {}

    /** Takes them out. */
    static void drop(List<DiagramBox> blocks) {
        var leadingBack = new HashSet<DiagramBox>();
        var upstream = new HashMap<DiagramBox, Set<DiagramBox>>();
        for (DiagramBox block : inOrder(blocks)) {
            // An output has its data from a module, even if its settings waited in a memory.
            if (block.kind == DiagramBox.Kind.PORT
                    && block.sources.stream().anyMatch(source -> source.kind == DiagramBox.Kind.MODULE)) {
                block.sources.removeIf(source -> source.kind == DiagramBox.Kind.STAGES);
            }
            // Of the arrows that lead back from one block, the longest stands for all.
            block.sources.removeIf(source -> !upstream.containsKey(source) && !leadingBack.add(source));
            List<DiagramBox> earlier =
                    block.sources.stream().filter(upstream::containsKey).toList();
            var further = new HashSet<DiagramBox>();
            earlier.forEach(source -> further.addAll(upstream.getOrDefault(source, Set.of())));
            block.sources.removeAll(further);
            further.addAll(earlier);
            upstream.put(block, further);
        }
    }

    /** The inputs, the modules as they were described, and the outputs. A memory stands before the first that it feeds. */
    private static Set<DiagramBox> inOrder(List<DiagramBox> blocks) {
        var order = new LinkedHashSet<DiagramBox>();
        blocks.stream().filter(block -> block.sources.isEmpty()).forEach(order::add);
        for (DiagramBox.Kind kind : List.of(DiagramBox.Kind.MODULE, DiagramBox.Kind.PORT)) {
            blocks.stream().filter(block -> block.kind == kind).forEach(block -> {
                blocks.stream()
                        .filter(source -> source.kind == DiagramBox.Kind.STAGES && block.sources.contains(source))
                        .forEach(order::add);
                order.add(block);
            });
        }
        order.addAll(blocks);
        return order;
    }
}
