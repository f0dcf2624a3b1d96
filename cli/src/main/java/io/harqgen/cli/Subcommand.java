package io.harqgen.cli;

import io.harqgen.model.InputException;
import java.util.concurrent.Callable;
import picocli.CommandLine.ParentCommand;

/** What every command has. Picocli fills in the annotated fields. */
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private Harqgen parent;

    Terminal terminal() {
        return parent.terminal();
    }

    /** Does the work and returns the exit status. */
    @Override
    public abstract Integer call();

    /** Refuses an option's value unless it lies in a range. */
    static void requireRange(String option, long value, long min, long max) {
        if (value < min || value > max) {
            throw new InputException("%s %d is out of range; use %d to %d".formatted(option, value, min, max));
        }
    }
}
