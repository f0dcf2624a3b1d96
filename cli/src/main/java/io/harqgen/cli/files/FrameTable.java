package io.harqgen.cli.files;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.model.frame.CellErrors;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The rows of a CSV or TSV file, whose header names a key for each column. An empty cell leaves its key out. */
final class FrameTable {
    private static final List<CSVFormat> DIALECTS = "\t;,|"
            .chars()
            .mapToObj(separator -> CSVFormat.RFC4180
                    .builder()
                    .setDelimiter((char) separator)
                    .setIgnoreSurroundingSpaces(true)
                    .build())
            .toList();

    /** Headings of columns that are not read. Any other unknown one may be a slip, and is refused. */
    private static final Pattern REMARKS = Pattern.compile("#.*|comments?|notes?|remarks?");

    /** What pandas writes in the first column, and what it calls that column once it has read it back. */
    private static final Pattern ROW_NUMBER = Pattern.compile("[0-9]+");

    private static final String UNNAMED = Names.canonical("Unnamed: 0");

    private final FrameFormat format;
    private final CSVFormat dialect;
    private final List<String> keys;

    private FrameTable(FrameFormat format, CSVFormat dialect, List<String> keys) {
        this.format = format;
        this.dialect = dialect;
        this.keys = keys;
    }

    /** The table that a line is the header of, if at least half of its cells are keys. */
    static Optional<FrameTable> withHeader(String line, FrameFormat format) {
        Optional<FrameTable> best = likeliest(line, format);
        best.ifPresent(FrameTable::requireKnownKeys);
        return best;
    }

    /** The table that a comment is the header of, as numpy writes it, if it holds nothing but keys. */
    static Optional<FrameTable> withHeaderIn(String comment, FrameFormat format) {
        return likeliest(comment.replaceFirst("^\\h*#", ""), format)
                .filter(table -> table.keys.stream()
                                .distinct()
                                .filter(format.keys()::contains)
                                .count()
                        == table.keys.size());
    }

    private static Optional<FrameTable> likeliest(String line, FrameFormat format) {
        return DIALECTS.stream()
                .map(dialect -> new FrameTable(
                        format,
                        dialect,
                        cells(line, dialect).orElse(List.of()).stream()
                                .map(Names::canonical)
                                .map(key -> key.equals(UNNAMED) ? "" : key)
                                .toList()))
                .max(Comparator.comparingLong(FrameTable::knownKeys)
                        .thenComparing(table -> table.keys.size() == 1
                                && table.dialect.getDelimiterString().equals("\t")))
                .filter(table -> table.knownKeys() > 0
                        && 2 * table.knownKeys()
                                >= table.keys.stream()
                                        .filter(key -> !key.isEmpty())
                                        .count());
    }

    /** The frame of a row; a row of empty cells or a comment gives none. */
    Optional<Frame> row(String line) {
        if (isComment(line)) {
            return Optional.empty();
        }
        List<String> cells = cells(line, dialect)
                .orElseThrow(
                        () -> new InputException(
                                "the quotes do not pair up; keep each row on one line, and close each quote at its cell's end"));
        Frame frame = Frame.EMPTY;
        boolean empty = true;
        for (int column = 0; column < cells.size(); column++) {
            String text =
                    column < keys.size() && REMARKS.matcher(keys.get(column)).matches()
                            ? ""
                            : unmarked(cells.get(column));
            if (column == 0 && keys.get(0).isEmpty() && ROW_NUMBER.matcher(text).matches()) {
                continue;
            }
            if (!text.isEmpty() && (column >= keys.size() || keys.get(column).isEmpty())) {
                throw new InputException(
                        "column %d holds %s but has no heading; put a list in quotes, or name the column"
                                .formatted(column + 1, Names.quote(text)));
            }
            frame = text.isEmpty() ? frame : withCell(frame, keys.get(column), text);
            empty &= text.isEmpty();
        }
        // This is how pandas writes a row whose values are all missing.
        if (empty
                && (line.equals("\"\"")
                        || (keys.get(0).isEmpty()
                                && !cells.isEmpty()
                                && !cells.get(0).isEmpty()))) {
            throw new InputException("the row has no values; fill them in, or delete it");
        }
        return empty ? Optional.empty() : Optional.of(format.complete(frame));
    }

    /** Whether a line starts with # and cannot be a row: neither one with a failed formula, nor one with such a remark. */
    boolean isComment(String line) {
        String text = line.stripLeading();
        if (!text.startsWith("#") || CellErrors.isAtStart(text)) {
            return false;
        }
        if (!REMARKS.matcher(keys.get(0)).matches() && !keys.get(0).isEmpty()) {
            return true;
        }
        List<String> cells = cells(line, dialect).orElse(List.of());
        return IntStream.range(1, Math.min(cells.size(), keys.size()))
                .noneMatch(column -> isValue(keys.get(column), cells.get(column)));
    }

    /** Whether a line is a whole frame of this table. */
    boolean isFrame(String line) {
        try {
            return row(line).isPresent();
        } catch (InputException noFrame) {
            return false;
        }
    }

    private boolean isValue(String key, String cell) {
        try {
            return !unmarked(cell).isEmpty()
                    && !withCell(Frame.EMPTY, key, unmarked(cell)).equals(Frame.EMPTY);
        } catch (InputException noValue) {
            return false;
        }
    }

    private Frame withCell(Frame frame, String key, String text) {
        try {
            CellErrors.refuseAtStart(text);
        } catch (InputException e) {
            throw e.at(key);
        }
        return format.withText(frame, key, text);
    }

    /** Spreadsheet users keep bits as text by writing '0011 or ="0011". */
    private static String unmarked(String cell) {
        String text = cell.replace('\u00A0', ' ').strip();
        boolean formula = text.startsWith("=\"") && text.endsWith("\"") && text.length() > 2;
        return formula ? text.substring(2, text.length() - 1) : text.startsWith("'") ? text.substring(1) : text;
    }

    private long knownKeys() {
        return keys.stream().filter(format.keys()::contains).count();
    }

    private void requireKnownKeys() {
        var seen = new HashSet<String>();
        for (String key : keys.stream()
                .filter(heading ->
                        !heading.isEmpty() && !REMARKS.matcher(heading).matches())
                .toList()) {
            if (!format.keys().contains(key)) {
                throw Names.unknown("key", key, format.keys());
            }
            if (!seen.add(key)) {
                throw new InputException(Names.quote(key) + " heads two columns; keep one");
            }
        }
    }

    private static Optional<List<String>> cells(String line, CSVFormat dialect) {
        try (CSVParser parser = CSVParser.parse(line, dialect)) {
            return Optional.of(parser.stream()
                    .findFirst()
                    .map(row -> List.of(row.values()))
                    .orElse(List.of()));
        } catch (IOException | UncheckedIOException unpairedQuote) {
            return Optional.empty();
        }
    }
}
