package io.harqgen.model.frame;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads decimal and {@code 0x} hexadecimal integers. */
final class Integers {
    private static final Pattern INTEGER = Pattern.compile("([+-]?)(?:0[xX]([0-9a-fA-F]+)|([0-9]+)(?:\\.0)?)");

    private Integers() {}

    static long parse(String text, long min, long max) {
        Matcher match = INTEGER.matcher(text);
        if (!match.matches()) {
            throw new InputException(Names.quote(text) + " is not a whole number; use " + min + " to " + max);
        }
        boolean hex = match.group(2) != null;
        try {
            long value = Long.parseLong(match.group(1) + match.group(hex ? 2 : 3), hex ? 16 : 10);
            if (value >= min && value <= max) {
                return value;
            }
        } catch (NumberFormatException tooLong) {
            throw outOfRange(text, min, max);
        }
        throw outOfRange(text, min, max);
    }

    /** A whole number in plain decimal, whichever way it is written; other text as it is. */
    static String normalized(String text) {
        return text.length() < 16 && INTEGER.matcher(text).matches()
                ? Long.toString(parse(text, Long.MIN_VALUE, Long.MAX_VALUE))
                : text;
    }

    static InputException outOfRange(String text, long min, long max) {
        return new InputException(Names.quote(text) + " is out of range; use " + min + " to " + max);
    }

    static int bitsFor(int largest) {
        return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(largest));
    }
}
