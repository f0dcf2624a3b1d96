package io.harqgen.cli.manual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The arrows of a diagram that only run beside a longer way, as a block's settings do beside its data. */
final class Shortcuts {
    private final List<DiagramBox> blocks;

    /** Each block before those that it feeds, but for loops. */
    private final List<DiagramBox> order = new ArrayList<>();

    private final Set<DiagramBox> seen = new HashSet<>();

    private Shortcuts(List<DiagramBox> blocks) {
        this.blocks = blocks;
    }

    /** Takes them out. The data enters at {@code starts}, which tells an arrow that leads back from one that leads on. */
    static void drop(List<DiagramBox> blocks, List<DiagramBox> starts) {
        var shortcuts = new Shortcuts(blocks);
        starts.forEach(shortcuts::visit);
        blocks.forEach(shortcuts::visit);
        var leadingBack = new HashSet<DiagramBox>();
        var upstream = new HashMap<DiagramBox, Set<DiagramBox>>();
        for (DiagramBox block : shortcuts.order) {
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

    private void visit(DiagramBox block) {
        if (seen.add(block)) {
            blocks.stream().filter(next -> next.sources.contains(block)).forEach(this::visit);
            order.add(0, block);
        }
    }
}
