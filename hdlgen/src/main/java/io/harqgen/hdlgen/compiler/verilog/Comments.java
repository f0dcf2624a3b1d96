package io.harqgen.hdlgen.compiler.verilog;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts any text into Verilog comments, where it stays text. */
public final class Comments {
    /** A comment that starts with one of these words is a directive to some tool. */
    private static final Pattern DIRECTIVE = Pattern.compile(
            "^(\\s*)((?:verilator|synopsys|synthesis|pragma|cadence|ambit|altera|xilinx|exemplar|coverage)\\S*)",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern LINE = Pattern.compile("(.{1,112}|\\S+)(?: |$)");

    private Comments() {}

    /** A comment for each line. */
    public static String of(String text) {
        return text.lines()
                .map(line -> ("// " + inertLine(line)).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    /** The same lines for a printer that adds the slashes itself. */
    public static String inert(String text) {
        return text.lines().map(Comments::inertLine).collect(Collectors.joining("\n"));
    }

    /** The sentence that names the Java files of a module; empty if it has none. */
    public static String sources(List<String> files) {
        return files.isEmpty() ? "" : "Described in " + String.join(", ", files) + ".";
    }

    /** A paragraph in lines that fit the page. */
    public static String wrapped(String paragraph) {
        return LINE.matcher(paragraph.strip().replaceAll("\\s+", " ")).replaceAll("$1\n");
    }

    private static String inertLine(String text) {
        String plain = DIRECTIVE
                .matcher(text.replaceAll("\\p{Cc}", " "))
                .replaceFirst("$1\"$2\"")
                .stripTrailing();
        // Some preprocessors join the next line to one that ends in a backslash.
        return plain + (plain.endsWith("\\") ? " ." : "");
    }
}
