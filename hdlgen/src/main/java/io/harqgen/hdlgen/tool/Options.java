package io.harqgen.hdlgen.tool;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.model.frame.Domain;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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

    /** Some texts of the form {@code key=value}, whose keys differ. */
    public static Map<String, String> pairs(String option, List<String> texts) {
        var pairs = new LinkedHashMap<String, String>();
        for (String text : texts) {
            Map.Entry<String, String> pair = pair(option, text);
            if (pairs.put(pair.getKey(), pair.getValue()) != null) {
                throw new InputException(option + " " + Names.quote(pair.getKey()) + " is given twice; keep one");
            }
        }
        return pairs;
    }

    public static Map.Entry<String, String> pair(String option, String text) {
        int equals = text.indexOf('=');
        if (equals < 1) {
            throw new InputException(
                    option + " " + Names.quote(text) + " is not key=value; write it like " + option + " width=8");
        }
        return Map.entry(Names.canonical(text.substring(0, equals)), text.substring(equals + 1));
    }
}
