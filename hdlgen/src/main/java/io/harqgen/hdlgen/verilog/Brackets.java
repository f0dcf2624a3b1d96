package io.harqgen.hdlgen.verilog;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Rewrites one Verilog expression without the brackets that carry no meaning. */
final class Brackets {
    private static final Pattern TOKEN = Pattern.compile("[\\w$']+(?:\\[[^]]*])*|&&|\\|\\||[=!<>]=|<<<?|>>>?|\\S");
    private static final Set<String> ASSOCIATIVE = Set.of("&&", "||", "&", "|", "^");
    private static final Set<String> NEGATIONS = Set.of("!", "~");

    private Brackets() {}

    /** A token, or a bracket with what it encloses. */
    private record Node(String text, List<Node> inside) {
        boolean is(String token) {
            return text.equals(token);
        }

        boolean isNegation() {
            return is("(") && inside.size() == 2 && NEGATIONS.contains(inside.get(0).text);
        }
    }

    static String tidy(String expression) {
        Iterator<String> tokens =
                TOKEN.matcher(expression).results().map(MatchResult::group).iterator();
        List<Node> nodes = parse(tokens);
        boolean enclosed = nodes.size() == 1 && nodes.get(0).is("(");
        return enclosed ? print(nodes.get(0).inside, false) : print(nodes, false);
    }

    private static List<Node> parse(Iterator<String> tokens) {
        var nodes = new ArrayList<Node>();
        while (tokens.hasNext()) {
            String token = tokens.next();
            if (token.equals(")") || token.equals("}")) {
                break;
            }
            nodes.add(new Node(token, token.equals("(") || token.equals("{") ? parse(tokens) : List.of()));
        }
        return nodes;
    }

    private static String print(List<Node> nodes, boolean concatenation) {
        var text = new StringBuilder();
        String operator = operator(nodes);
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            String before = i == 0 ? "" : nodes.get(i - 1).text;
            boolean applied = (i == 1 && nodes.size() == 2) || before.startsWith("$");
            text.append(i == 0 || applied || node.is(",") ? "" : " ");
            if (node.is("{")) {
                String parts = print(node.inside, true);
                text.append(concatenation && !applied ? parts : "{" + parts + "}");
            } else if (node.is("(")) {
                boolean chained = ASSOCIATIVE.contains(operator) && operator.equals(operator(node.inside));
                boolean needless = !applied && (node.isNegation() || chained);
                text.append(needless ? print(node.inside, false) : "(" + print(node.inside, false) + ")");
            } else {
                text.append(node.text.replace(" : ", ":"));
            }
        }
        return text.toString();
    }

    /** SpinalHDL brackets every operation, so a bracket holds one operator at most. */
    private static String operator(List<Node> nodes) {
        return nodes.size() == 3 ? nodes.get(1).text : "";
    }
}
