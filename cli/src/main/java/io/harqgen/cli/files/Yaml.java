package io.harqgen.cli.files;

import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A node of a YAML file that knows its place. Values stay text, so that {@code 1:2} or {@code no} mean what they say. */
final class Yaml {
    private static final int DEEPEST_NESTING = 20;
    private static final int LARGEST_FILE = 1 << 20;

    private static final List<Integer> TAB_WIDTHS = List.of(2, 4, 8);

    private final String file;
    private final String key;
    private final Node node;

    private Yaml(String file, String key, Node node) {
        this.file = file;
        this.key = key;
        this.node = node;
    }

    static Yaml read(Path file) {
        String text = InputFiles.text(file);
        if (text.length() > LARGEST_FILE) {
            throw new InputException(file + " has more than " + LARGEST_FILE + " characters; is it the right file?");
        }
        var options = new LoaderOptions();
        options.setNestingDepthLimit(DEEPEST_NESTING);
        options.setMergeOnCompose(true);
        try {
            // YAML forbids these control characters even in a comment, where a legacy code page puts them.
            Node root = composed(
                    text.replace('\u00A0', ' ').replaceAll("[\\x7F-\\x9F]", "?"), options, TAB_WIDTHS.iterator());
            if (root == null) {
                throw new InputException(file + " is empty; see the manual for an example");
            }
            return new Yaml(file.toString(), "", root);
        } catch (MarkedYAMLException e) {
            throw new InputException(
                    "%s, line %d: this is not YAML: %s; check the indentation, colons and quotes"
                            .formatted(file, e.getProblemMark().getLine() + 1, e.getProblem()),
                    e);
        } catch (YAMLException e) {
            throw new InputException(
                    file + ": cannot read it as YAML: " + e.getMessage() + "; is it the right file?", e);
        }
    }

    /** YAML forbids tabs in indentation, so they become as many blanks as make sense of the file. */
    private static @Nullable Node composed(String text, LoaderOptions options, Iterator<Integer> tabWidths) {
        try {
            return new org.yaml.snakeyaml.Yaml(options)
                    .compose(new StringReader(text.replace("\t", " ".repeat(tabWidths.next()))));
        } catch (MarkedYAMLException e) {
            if (text.contains("\t") && tabWidths.hasNext()) {
                return composed(text, options, tabWidths);
            }
            throw e;
        }
    }

    boolean isScalar() {
        return node instanceof ScalarNode;
    }

    /** The entries of a mapping, by canonical key; an empty value has none. */
    Map<String, Yaml> entries() {
        var entries = new LinkedHashMap<String, Yaml>();
        if (node instanceof ScalarNode scalar && scalar.getValue().isEmpty()) {
            return entries;
        }
        if (!(node instanceof MappingNode mapping)) {
            throw refuse("expected 'key: value' entries here, with a blank after each colon");
        }
        for (NodeTuple entry : mapping.getValue()) {
            var name = new Yaml(file, "", entry.getKeyNode());
            String canonical = Names.canonical(name.text());
            if (entries.put(canonical, new Yaml(file, canonical, entry.getValueNode())) != null) {
                throw name.refuse(Names.quote(canonical) + " is given twice; keep one");
            }
        }
        return entries;
    }

    /** The same, refusing any key but some. */
    Map<String, Yaml> entries(String... known) {
        Map<String, Yaml> entries = entries();
        if (node instanceof MappingNode mapping) {
            for (NodeTuple entry : mapping.getValue()) {
                var name = new Yaml(file, "", entry.getKeyNode());
                if (!List.of(known).contains(Names.canonical(name.text()))) {
                    throw name.refuse(
                            Names.unknown("key", name.text(), List.of(known)).getMessage());
                }
            }
        }
        return entries;
    }

    /** The value of a key that must be there. */
    Yaml required(String name) {
        Yaml value = entries().get(name);
        if (value == null) {
            throw refuse("'" + name + "' is missing; add it");
        }
        return value;
    }

    /** The items of a list; anything else is a list of one. */
    List<Yaml> items() {
        return node instanceof SequenceNode list
                ? list.getValue().stream()
                        .map(item -> new Yaml(file, key, item))
                        .toList()
                : List.of(this);
    }

    /** A value's text; for a list of values, theirs joined by commas. */
    String text() {
        var text = new StringJoiner(",");
        for (Yaml item : items()) {
            if (!(item.node instanceof ScalarNode scalar)) {
                throw refuse("expected a plain value here");
            }
            text.add(scalar.getValue().strip());
        }
        return text.toString();
    }

    /** The value, read from its text. */
    <T> T as(Function<String, T> parser) {
        String text = text();
        try {
            return parser.apply(text);
        } catch (InputException e) {
            throw refuse(e.getMessage());
        }
    }

    /** A refusal that names the key itself. */
    InputException refuseUnnamed(String problem) {
        return new InputException(file + ", line " + (node.getStartMark().getLine() + 1) + ": " + problem);
    }

    InputException refuse(String problem) {
        return refuseUnnamed(key.isEmpty() ? problem : key + ": " + problem);
    }
}
