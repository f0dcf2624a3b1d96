package io.harqgen.hdlgen.sheet;

import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A shell command with its output. Long lines are shortened by the command itself, so what is shown stays true. */
public final class Transcript {
    private static final int LONGEST = 100;
    private static final int LONGEST_PERIOD = 8;

    /** A frame that ends in a list of numbers, and has nothing that a shell reads within double quotes. */
    private static final Pattern ENDS_IN_LIST = Pattern.compile("([\\w=,. -]*=)(\\d[\\d,-]*)");

    /** As much as fits a line, up to a blank or a comma if there is one. */
    private static final Pattern PIECE = Pattern.compile("^$|.{1,%1$d}$|.{1,%1$d}[ ,]|.{1,%1$d}".formatted(LONGEST));

    private Transcript() {}

    /** A command that reads one line and prints one line of fields. */
    public static String of(String input, String command, String output) {
        String pipeline = "echo " + quoted(input) + " | " + command;
        List<String> lines = List.of(output);
        if (output.length() > LONGEST && output.contains(" ")) {
            pipeline += " | tr ' ' '\\n'";
            lines = List.of(output.split(" ", -1));
        }
        if (lines.stream().anyMatch(line -> line.length() > LONGEST)) {
            pipeline += " | cut -c 1-" + LONGEST;
        }
        return lines.stream()
                .map(line -> line.substring(0, Math.min(line.length(), LONGEST)))
                .collect(Collectors.joining("\n", "$ " + pipeline + "\n", "\n"));
    }

    /** A shell word for a line, in which the shell writes out a long list that repeats. */
    private static String quoted(String line) {
        Matcher list = ENDS_IN_LIST.matcher(line);
        if (line.length() > LONGEST && list.matches()) {
            List<String> items = List.of(list.group(2).split(",", -1));
            for (int period = 1; period <= Math.min(LONGEST_PERIOD, items.size() / 2); period++) {
                String unit = String.join(",", items.subList(0, period));
                int copies = items.size() / period;
                if (String.join(",", Collections.nCopies(copies, unit)).equals(list.group(2))) {
                    return "\"" + list.group(1) + "$(yes " + unit + " | head -n " + copies + " | paste -sd, -)\"";
                }
            }
        }
        // A backslash before the end of a line joins the pieces into one word again.
        return PIECE.matcher(line)
                .results()
                .map(piece -> "'" + piece.group().replace("'", "'\\''") + "'")
                .collect(Collectors.joining("\\\n"));
    }
}
