package io.harqgen.cli.manual;

import io.harqgen.hdlgen.compiler.netlist.Memory;
import io.harqgen.hdlgen.sheet.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** A block diagram as a Mermaid flowchart. */
final class Mermaid {
    /** A page shrinks a longer row until it cannot be read, so such a diagram runs downwards. */
    private static final int MOST_COLUMNS = 6;

    private static final int LABEL_WIDTH = 21;

    private static final String STYLES = """
              classDef port fill:#e3f4e1,stroke:#3c7d38,color:#111
              classDef module fill:#dfebfa,stroke:#2f5f9e,color:#111
              classDef stages fill:#f1f1f1,stroke:#777,color:#111
            """;

    private Mermaid() {}

    static String of(BlockGraph graph) {
        List<DiagramBox> blocks = graph.blocks();
        var text = new StringBuilder("flowchart " + (columns(blocks) > MOST_COLUMNS ? "TB" : "LR") + "\n");
        for (DiagramBox block : blocks) {
            String style = block.kind.name().toLowerCase(Locale.ROOT);
            text.append("  b" + blocks.indexOf(block) + "[\"" + label(block) + "\"]:::" + style + "\n");
        }
        Set<DiagramBox> dataPath = graph.dataPath();
        for (DiagramBox block : blocks) {
            for (DiagramBox source :
                    blocks.stream().filter(block.sources::contains).toList()) {
                String arrow = dataPath.contains(source) ? " ==> b" : " -.-> b";
                text.append("  b" + blocks.indexOf(source) + arrow + blocks.indexOf(block) + "\n");
            }
        }
        return text + STYLES;
    }

    /** The blocks on the longest path, as far as loops allow: each round takes those whose sources are placed. */
    private static int columns(List<DiagramBox> blocks) {
        Set<DiagramBox> left = new HashSet<>(blocks);
        int columns = 0;
        while (!left.isEmpty()) {
            List<DiagramBox> column = left.stream()
                    .filter(block -> block.sources.stream().noneMatch(left::contains))
                    .toList();
            if (column.isEmpty()) {
                return columns + left.size();
            }
            column.forEach(left::remove);
            columns++;
        }
        return columns;
    }

    private static String label(DiagramBox block) {
        var lines = new ArrayList<String>();
        wrapped(String.join(", ", block.names)).forEach(line -> lines.add("<b>" + line + "</b>"));
        lines.addAll(wrapped(block.purpose));
        block.memories.stream()
                .collect(Collectors.groupingBy(Mermaid::size, LinkedHashMap::new, Collectors.counting()))
                .forEach((size, count) -> lines.add("<i>" + (count > 1 ? count + " of " : "") + size + "</i>"));
        return String.join("<br>", lines);
    }

    private static String size(Memory memory) {
        return (memory.contents().isEmpty() ? "RAM " : "ROM ") + memory.depth() + " x " + memory.width();
    }

    private static List<String> wrapped(String text) {
        return Table.wrap(text, LABEL_WIDTH).lines().map(Mermaid::escaped).toList();
    }

    /** A core's own words stay text: whatever Mermaid or HTML could read becomes an entity. */
    private static String escaped(String text) {
        return text.codePoints()
                .mapToObj(c -> Character.isLetterOrDigit(c) || " ,.'_-".indexOf(c) >= 0
                        ? Character.toString(c)
                        : "#" + c + ";")
                .collect(Collectors.joining());
    }
}
