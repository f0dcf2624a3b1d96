package io.harqgen.hdlgen.compiler.verilog;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts any text into Verilog comments, where it stays text. */
public final class Comments {
    /** A comment that starts with one of these words is a directive to some tool. */
    private static final Pattern DIRECTIVE = Pattern.compile(
            "^(\\s*)((?:verilator|synopsys|synthesis|pragma|cadence|ambit|altera|xilinx|exemplar|coverage)\\S*)",
            Pattern.CASE_INSENSITIVE);

    private Comments() {}

    /** A comment for each line. */
    public static String of(String text) {
        return text.lines().map(Comments::line).collect(Collectors.joining());
    }

    private static String line(String text) {
        String plain = DIRECTIVE.matcher(text.replaceAll("\\p{Cc}", " ")).replaceFirst("$1\"$2\"");
        String comment = ("// " + plain).stripTrailing();
        // Some preprocessors join the next line to one that ends in a backslash.
        return comment + (comment.endsWith("\\") ? " .\n" : "\n");
    }
}
