package io.harqgen.hdlgen.compiler.header;

import io.harqgen.hdlgen.compiler.netlist.Foreign.DeclaredPort;
import io.harqgen.hdlgen.compiler.netlist.Foreign.Direction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The ports of a Verilog module, declared in its header or in its body. Generation needs no tool, so this reads only the
 * usual forms. It never guesses: what rests on a macro, a function or a type of the author's stays unknown.
 */
public final class ModuleHeader {
    private static final Pattern TOKEN = Pattern.compile(
            "(//.*+|/\\*(?s:.*?)\\*/|\\(\\*(?!\\s*\\))(?s:.*?)\\*\\))" // what is left out: comments and attributes
                    + "|\"(?:[^\"\\\\]++|\\\\.)*+\"|\\\\\\S+|[`$]?[\\w$]+|<<<?|>>>?|[<>=!]=|&&|\\|\\||\\*\\*|\\S");
    private static final Pattern NAME = Pattern.compile("[A-Za-z_][\\w$]*");
    private static final Set<String> OPENING = Set.of("(", "[", "{", "begin", "function", "task", "generate");
    private static final Set<String> CLOSING = Set.of(")", "]", "}", "end", "endfunction", "endtask", "endgenerate");
    private static final Set<String> PLAIN_TYPES = Set.of("wire", "reg", "logic", "var", "tri", "signed", "unsigned");
    private static final Set<String> NUMBERS = Set.of("parameter", "localparam", "integer", "int", "signed");
    private static final Map<String, Direction> DIRECTIONS =
            Map.of("input", Direction.INPUT, "output", Direction.OUTPUT, "inout", Direction.EITHER);

    private final Map<String, Integer> overrides;
    private final Map<String, Long> constants = new HashMap<>();
    private final Map<String, DeclaredPort> ports = new LinkedHashMap<>();

    private ModuleHeader(Map<String, Integer> overrides) {
        this.overrides = overrides;
    }

    /** The ports at some values of the parameters; empty if not even their names are certain. */
    public static Optional<Map<String, DeclaredPort>> ports(
            String source, String module, Map<String, Integer> parameters) {
        List<String> tokens = TOKEN.matcher(source)
                .results()
                .filter(token -> token.group(1) == null)
                .map(MatchResult::group)
                .toList();
        List<String> opening = List.of("module", module);
        int start = Collections.indexOfSubList(tokens, opening);
        if (start < 0 || start != Collections.lastIndexOfSubList(tokens, opening)) {
            return Optional.empty();
        }
        var header = new ModuleHeader(parameters);
        List<String> text = tokens.subList(start + opening.size(), tokens.size()).stream()
                .takeWhile(token -> !token.equals("endmodule") && !token.startsWith("`if"))
                .toList();
        return header.read(split(text, ";")) ? Optional.of(header.ports) : Optional.empty();
    }

    private boolean read(List<List<String>> statements) {
        List<String> header = statements.get(0);
        if (header.size() > 1 && header.get(0).equals("#")) {
            int end = closing(header, 1);
            declare(header.subList(2, end), true);
            header = header.subList(Math.min(end + 1, header.size()), header.size());
        }
        if (statements.size() == 1 || header.indexOf("(") != 0 || closing(header, 0) != header.size() - 1) {
            return false;
        }
        List<String> list = header.subList(1, header.size() - 1);
        List<List<String>> items = split(list, ",");
        if (items.stream().anyMatch(item -> item.isEmpty() || item.get(0).startsWith("`") || nameAt(item) < 0)) {
            return false;
        }
        items.forEach(
                item -> ports.put(item.get(nameAt(item)), new DeclaredPort(Direction.EITHER, OptionalInt.empty())));
        declare(list, false);
        statements.subList(1, statements.size()).forEach(statement -> declare(statement, false));
        return true;
    }

    /** Takes note of a list of ports or parameters. An item that is only a name is of the kind before it. */
    private void declare(List<String> list, boolean parameters) {
        List<String> kind = parameters ? List.of("parameter") : List.of();
        for (List<String> item : split(list, ",")) {
            int at = nameAt(item);
            if (at < 0) {
                return;
            }
            kind = at > 0 ? item.subList(0, at) : kind;
            String name = item.get(at);
            List<String> rest = item.subList(at + 1, item.size());
            Direction direction = kind.isEmpty() ? null : DIRECTIONS.get(kind.get(0));
            if (direction != null) {
                OptionalInt width = rest.indexOf("[") == 0 ? OptionalInt.empty() : width(kind.subList(1, kind.size()));
                ports.replace(name, new DeclaredPort(direction, width));
            } else if ((parameters || kind.contains("parameter") || kind.contains("localparam"))
                    && NUMBERS.containsAll(kind)) {
                Integer given = overrides.get(name);
                (given == null ? evaluate(rest.stream().skip(1).toList()) : OptionalLong.of(given))
                        .ifPresent(value -> constants.putIfAbsent(name, value));
            }
        }
    }

    private OptionalInt width(List<String> type) {
        List<String> range = type.stream().dropWhile(PLAIN_TYPES::contains).toList();
        if (range.isEmpty()) {
            return OptionalInt.of(1);
        }
        int colon = range.lastIndexOf(":");
        if (range.indexOf("[") != 0 || colon < 0 || closing(range, 0) != range.size() - 1) {
            return OptionalInt.empty();
        }
        OptionalLong left = evaluate(range.subList(1, colon));
        OptionalLong right = evaluate(range.subList(colon + 1, range.size() - 1));
        return left.isPresent() && right.isPresent()
                ? OptionalInt.of((int) Math.min(Integer.MAX_VALUE, Math.abs(left.getAsLong() - right.getAsLong()) + 1))
                : OptionalInt.empty();
    }

    private OptionalLong evaluate(List<String> expression) {
        return ConstantExpression.evaluate(expression, constants);
    }

    /** Where a declaration's name stands: the last one outside brackets and before any value; -1 if there is none. */
    private static int nameAt(List<String> item) {
        int name = -1;
        for (int at = 0; at < item.size() && !item.get(at).equals("="); at = closing(item, at) + 1) {
            name = NAME.matcher(item.get(at)).matches() ? at : name;
        }
        return name;
    }

    /** The pieces between the separators that stand outside all brackets and blocks. */
    private static List<List<String>> split(List<String> tokens, String separator) {
        var pieces = new ArrayList<List<String>>();
        int start = 0;
        for (int at = 0; at < tokens.size(); at = closing(tokens, at) + 1) {
            if (tokens.get(at).equals(separator)) {
                pieces.add(tokens.subList(start, at));
                start = at + 1;
            }
        }
        pieces.add(tokens.subList(start, tokens.size()));
        return pieces;
    }

    /** The token that closes the one at {@code start}, which is itself if it opens nothing, or else the text's end. */
    private static int closing(List<String> tokens, int start) {
        int depth = 0;
        for (int at = start; at < tokens.size(); at++) {
            depth += OPENING.contains(tokens.get(at)) ? 1 : CLOSING.contains(tokens.get(at)) ? -1 : 0;
            if (depth <= 0) {
                return at;
            }
        }
        return tokens.size();
    }
}
