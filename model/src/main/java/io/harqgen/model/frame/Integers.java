package io.harqgen.model.frame;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads integers: decimal, {@code 0x} hexadecimal, or with a point and an exponent that leave no fraction. */
final class Integers {
    private static final Pattern INTEGER = Pattern.compile("([+-]?)(?:0[xX]([0-9a-fA-F]+)|([0-9]+))");
    private static final Pattern REAL = Pattern.compile("[+-]?[0-9]{1,20}(\\.[0-9]{0,40})?([eE][+-]?[0-9]{1,3})?");

    private Integers() {}

    static long parse(String text, long min, long max) {
        Matcher match = INTEGER.matcher(text);
        if (!match.matches()) {
            BigDecimal value = whole(text)
                    .orElseThrow(() -> new InputException(
                            Names.quote(text) + " is not a whole number; use " + min + " to " + max));
            if (value.compareTo(BigDecimal.valueOf(min)) < 0 || value.compareTo(BigDecimal.valueOf(max)) > 0) {
                throw outOfRange(text, min, max);
            }
            return value.longValueExact();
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
                : whole(text).map(BigDecimal::toPlainString).orElse(text);
    }

    /** Whether a number with an exponent shows its digits down to the units. */
    static boolean showsEveryDigit(String text) {
        return REAL.matcher(text).matches() && new BigDecimal(text).scale() >= 0;
    }

    private static Optional<BigDecimal> whole(String text) {
        return Optional.of(text)
                .filter(REAL.asMatchPredicate())
                .map(real -> new BigDecimal(real).stripTrailingZeros())
                .filter(value -> value.scale() <= 0);
    }

    static InputException outOfRange(String text, long min, long max) {
        return new InputException(Names.quote(text) + " is out of range; use " + min + " to " + max);
    }

    static int bitsFor(int largest) {
        return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(largest));
    }
}
