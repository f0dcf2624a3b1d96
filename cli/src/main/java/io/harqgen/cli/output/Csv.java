package io.harqgen.cli.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Rows of JSON objects as comma-separated values. */
public final class Csv {
    private Csv() {}

    /** A header of the first row's keys, and a line for each row. Lists are left out. */
    public static String of(JsonNode rows) {
        List<String> keys = rows.path(0)
                .propertyStream()
                .filter(entry -> !entry.getValue().isContainerNode())
                .map(Map.Entry::getKey)
                .toList();
        var text = new StringJoiner("\n", "", "\n")
                .add(keys.stream().map(Csv::text).collect(Collectors.joining(",")));
        rows.forEach(
                row -> text.add(keys.stream().map(key -> cell(row.path(key))).collect(Collectors.joining(","))));
        return text.toString();
    }

    private static String cell(JsonNode value) {
        return value.isTextual() ? text(value.asText()) : value.isNumber() || value.isBoolean() ? value.asText() : "";
    }

    /** A spreadsheet would run text that starts like a formula, so that gets an apostrophe in front. */
    private static String text(String value) {
        String inert = value.matches("(?s)[=+@\\t\\r-].*") ? "'" + value : value;
        return inert.matches("[\\w.+ -]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }
}
