package io.harqgen.bench.mutants;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One bit of one cell's port that is inverted, tied to a constant, or inverted by another bit.
 *
 * @param number what selects it, from 1; 0 selects the whole core
 * @param command the line that Yosys's {@code mutate -list} gave for it
 */
record Mutation(int number, String command) {
    private static final Pattern SOURCE = Pattern.compile("-src \\S*?:(\\d+)\\.\\d+-(\\d+)");

    /** A clock or a constant of a memory cell is no logic of the core. */
    static boolean isOfLogic(String command) {
        return !command.matches(".* -port (CLK|WR_CLK|RD_(CLK|EN|ARST|SRST)) .*");
    }

    /** The damage, the named signal that it feeds, and the narrowest statement of the Verilog that it lies in. */
    String describe(String verilog, String fed) {
        int line = 0;
        int span = Integer.MAX_VALUE;
        for (Matcher source = SOURCE.matcher(command); source.find(); ) {
            int first = Integer.parseInt(source.group(1));
            int own = Integer.parseInt(source.group(2)) - first;
            if (first > 0 && (own < span || (own == span && first > line))) {
                line = first;
                span = own;
            }
        }
        String cell = cell().replaceAll("\\$flatten\\\\|\\$design\\.v.*|\\$\\d+$", "");
        String signal = option("wire")
                        .map(wire -> " (" + wire + "[" + option("wirebit").orElseThrow() + "])")
                        .orElse("")
                + ", which feeds " + fed;
        String statement = line == 0
                ? ""
                : "; line " + line + ": "
                        + verilog.lines().skip(line - 1L).findFirst().orElse("").strip();
        return "%s%s on %s[%s] of %s%s%s"
                .formatted(
                        option("mode").orElseThrow(),
                        option("ctrlbit").map(bit -> " by bit " + bit).orElse(""),
                        option("port").orElseThrow(),
                        option("portbit").orElseThrow(),
                        cell,
                        signal,
                        statement);
    }

    String cell() {
        return option("cell").orElseThrow();
    }

    private Optional<String> option(String name) {
        return Pattern.compile(" -" + name + " (\\S+)")
                .matcher(command)
                .results()
                .findFirst()
                .map(match -> match.group(1));
    }
}
