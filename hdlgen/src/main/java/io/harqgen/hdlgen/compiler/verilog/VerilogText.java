package io.harqgen.hdlgen.compiler.verilog;

import java.util.List;
import java.util.function.Consumer;

/** Verilog text under construction: indented lines, in paragraphs. */
final class VerilogText {
    private static final int WIDTH = 120;
    private static final String INDENT = "  ";

    private final StringBuilder text = new StringBuilder();
    private String indent = "";
    private boolean gapDue;

    /** Adds a line of code. A long one is broken at the blanks that lie least deep in brackets. */
    void add(String code) {
        String lead = indent;
        int start = 0;
        while (lead.length() + code.length() - start > WIDTH) {
            int cut = bestCut(code, start, WIDTH - lead.length());
            if (cut < 0) {
                break;
            }
            append(lead + code.substring(start, cut));
            lead = indent + INDENT + INDENT;
            start = cut + 1;
        }
        append(lead + code.substring(start));
    }

    /** Adds a line that holds a string, and so cannot be broken. */
    void addWhole(String code) {
        append(indent + code);
    }

    /** Adds lines with commas between them. Any but the last may be a comment. */
    void addList(List<String> items) {
        for (int k = 0; k < items.size(); k++) {
            addWhole(items.get(k) + (k + 1 < items.size() && !items.get(k).startsWith("//") ? "," : ""));
        }
    }

    void comment(String paragraph) {
        Comments.of(Comments.wrapped(paragraph)).lines().forEach(this::addWhole);
    }

    /** Adds what {@code body} adds, one level deeper. */
    void indented(Runnable body) {
        String outer = indent;
        indent += INDENT;
        body.run();
        indent = outer;
    }

    void enclose(String opening, Runnable body, String closing) {
        add(opening);
        indented(body);
        close(closing);
    }

    /** Adds a line with no gap before it. */
    void close(String code) {
        gapDue = false;
        add(code);
    }

    /** Leaves a blank line before the next one. */
    void gap() {
        gapDue = !text.isEmpty();
    }

    /** Adds some items as a paragraph, if there are any. */
    <T> void paragraph(List<T> items, Consumer<T> each) {
        if (!items.isEmpty()) {
            gap();
            items.forEach(each);
            gap();
        }
    }

    boolean fits(String code) {
        return indent.length() + code.length() <= WIDTH;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private void append(String line) {
        text.append(gapDue ? "\n" : "").append(line).append('\n');
        gapDue = false;
    }

    /** The blank after an operator that suits best within some room, or else the first beyond it; -1 if there is none. */
    private static int bestCut(String code, int start, int room) {
        int best = -1;
        int bestDepth = Integer.MAX_VALUE;
        int depth = 0;
        for (int at = start + 1; at < code.length() && (at - start <= room || best < 0); at++) {
            char before = code.charAt(at - 1);
            depth += before == '(' || before == '{' ? 1 : before == ')' || before == '}' ? -1 : 0;
            if (code.charAt(at) == ' '
                    && at - start > room / 3
                    && ",&|^?:=+-".indexOf(before) >= 0
                    && depth <= bestDepth) {
                best = at;
                bestDepth = depth;
            }
        }
        return best;
    }
}
