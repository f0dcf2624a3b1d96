package io.harqgen.bench.mutants;

import java.util.Arrays;

/** What became of a mutant. */
enum Fate {
    CAUGHT("caught"),
    /** No user can tell it from the whole core, whatever the registers hold at power-up. */
    EQUIVALENT("equivalent"),
    /** The same, shown only for registers that power up with zeros, as an FPGA's do. */
    EQUIVALENT_FROM_ZEROS("equivalent from zeros"),
    /** It passed, and differs from the whole core, or the prover gave up. */
    MISSED("missed");

    private final String words;

    Fate(String words) {
        this.words = words;
    }

    /** The fate in a mutant's line of a report. */
    static Fate in(String line) {
        return Arrays.stream(values())
                .filter(fate -> line.startsWith(fate + ": "))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public String toString() {
        return words;
    }
}
