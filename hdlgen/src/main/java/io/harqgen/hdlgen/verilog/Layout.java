package io.harqgen.hdlgen.verilog;

import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Lays out one module from SpinalHDL as a person would. Only its form changes. */
final class Layout {
    private static final int LINE_WIDTH = 120;
    /** Wider constants are bit masks more often than numbers. */
    private static final int WIDEST_DECIMAL = 20;

    private static final Pattern CONSTANT = Pattern.compile("\\b(\\d+)'([bh])([0-9a-f]+)\\b");
    private static final Pattern ASSIGNMENT = Pattern.compile("(?m)^( *(?:assign )?\\w+(?:\\[[^]]*])? <?= )(.*);$");
    private static final Pattern CONDITION = Pattern.compile("(?m)^( *(?:if|case))\\((.*)\\)( begin)?$");
    private static final Pattern ELSE_IF = Pattern.compile(
            "(?m)^( *)end else begin\n\\1  (if .*\n(?:\\1(?:    .*|  end else .*)\n)*+\\1  end\n)\\1end\n");
    private static final Pattern ONE_STATEMENT = Pattern.compile("(?m)^( *)(if .*|\\S+ :) begin\n *(.*;)\n\\1end$");
    private static final Pattern PORT_LIST = Pattern.compile("(?m)\\($\n((?:.*\n)+?)( *\\);)");

    private Layout() {}

    static String of(String module) {
        String text = replace(PORT_LIST, module, list -> "(\n" + clockFirst(list.group(1)) + list.group(2));
        text = replace(CONSTANT, text, Layout::decimal);
        text = replace(ASSIGNMENT, text, line -> line.group(1) + Brackets.tidy(line.group(2)) + ";");
        text = replace(
                CONDITION,
                text,
                line -> line.group(1) + " (" + Brackets.tidy(line.group(2)) + ")"
                        + Objects.toString(line.group(3), ""));
        while (ELSE_IF.matcher(text).find()) {
            text = replace(
                    ELSE_IF,
                    text,
                    chain -> chain.group(1) + "end else " + chain.group(2).replace("\n  ", "\n"));
        }
        text = replace(ONE_STATEMENT, text, block -> {
            String line = block.group(1) + block.group(2).replaceFirst(" :$", ":") + " " + block.group(3);
            return line.length() <= LINE_WIDTH ? line : block.group();
        });
        text = text.replaceAll("(?m);\n(?=  always )", ";\n\n")
                .replaceAll("\n{3,}", "\n\n")
                .replace("\n\nendmodule", "\nendmodule");
        return text.lines().map(Layout::wrapped).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String clockFirst(String ports) {
        return ports.lines()
                .map(port -> port.replaceFirst(",?( +//[io])?$", "").replaceFirst("(\\[\\d+:0])? *\\)$", ")"))
                .sorted(Comparator.comparing(port -> !port.matches(".*\\b(clk|rst)\\)?")))
                .collect(Collectors.joining(",\n", "", "\n"));
    }

    private static String decimal(MatchResult constant) {
        int width = Integer.parseInt(constant.group(1));
        return width == 1 || width > WIDEST_DECIMAL
                ? constant.group()
                : width + "'d"
                        + Integer.parseInt(constant.group(3), constant.group(2).equals("b") ? 2 : 16);
    }

    /** Breaks a long line at the blanks that lie least deep in brackets. */
    private static String wrapped(String line) {
        String indent = " ".repeat(line.length() - line.stripLeading().length() + 4);
        var text = new StringBuilder();
        String rest = line;
        while (rest.length() > LINE_WIDTH) {
            int cut = bestCut(rest);
            if (cut < 0) {
                break;
            }
            text.append(rest, 0, cut).append('\n');
            rest = indent + rest.substring(cut + 1);
        }
        return text.append(rest).toString();
    }

    private static int bestCut(String line) {
        int best = -1;
        int bestDepth = Integer.MAX_VALUE;
        int depth = 0;
        for (int i = 0; i <= LINE_WIDTH; i++) {
            char c = line.charAt(i);
            depth += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
            boolean afterOperator = c == ' ' && i > LINE_WIDTH / 2 && ",&|^?:=".indexOf(line.charAt(i - 1)) >= 0;
            if (afterOperator && depth <= bestDepth) {
                best = i;
                bestDepth = depth;
            }
        }
        return best;
    }

    private static String replace(Pattern pattern, String text, Function<MatchResult, String> replacement) {
        return pattern.matcher(text).replaceAll(match -> Matcher.quoteReplacement(replacement.apply(match)));
    }
}
