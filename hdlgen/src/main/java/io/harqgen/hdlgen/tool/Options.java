package io.harqgen.hdlgen.tool;

import io.harqgen.model.InputException;
import io.harqgen.model.frame.Domain;
import java.util.List;

/** Checks of the values of command-line options, whose refusals name the option. */
public final class Options {
    private Options() {}

    /** Refuses an option's value unless it lies in a range. */
    public static void requireRange(String option, long value, long min, long max) {
        if (value < min || value > max) {
            throw new InputException("%s %d is out of range; use %d to %d".formatted(option, value, min, max));
        }
    }

    /** The one of some choices that an option's text names. */
    public static <T> T choice(String option, String text, List<T> choices) {
        try {
            return Domain.choice(choices, String::valueOf).parse(text);
        } catch (InputException e) {
            throw e.at(option);
        }
    }
}
