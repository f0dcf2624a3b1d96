package io.harqgen.hdlgen.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rows of text under headings. */
public final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    public Table(String... headings) {
        add(headings);
    }

    public Table add(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    public boolean isEmpty() {
        return rows.size() == 1;
    }

    /** Aligned columns; the last one wraps to fit a width. */
    public String plain(int width) {
        int last = rows.get(0).size() - 1;
        int[] widths = IntStream.range(0, last)
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length() + 2)
                        .max()
                        .orElseThrow())
                .toArray();
        int indent = Arrays.stream(widths).sum();
        var text = new StringBuilder();
        for (List<String> row : rows) {
            var line = new StringBuilder();
            for (int column = 0; column < last; column++) {
                line.append(row.get(column))
                        .append(" ".repeat(widths[column] - row.get(column).length()));
            }
            line.append(wrap(row.get(last).replace("`", ""), Math.max(30, width - indent))
                    .replace("\n", "\n" + " ".repeat(indent)));
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    public String markdown() {
        var lines = new ArrayList<>(rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell.replace("|", "\\|").replace("~", cell.startsWith("`") ? "~" : "\\~"))
                        .collect(Collectors.joining(" | ", "| ", " |\n")))
                .toList());
        lines.add(1, "| --- ".repeat(rows.get(0).size()) + "|\n");
        return String.join("", lines);
    }

    /** One paragraph, broken at blanks to fit a width. */
    public static String wrap(String paragraph, int width) {
        var text = new StringBuilder();
        int column = 0;
        for (String word : paragraph.strip().split("\\s+", -1)) {
            if (column > 0) {
                boolean fits = column + 1 + word.length() <= width;
                text.append(fits ? ' ' : '\n');
                column = fits ? column + 1 : 0;
            }
            text.append(word);
            column += word.length();
        }
        return text.toString();
    }
}
