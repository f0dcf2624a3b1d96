package io.harqgen.cli.command;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.regex.Pattern;

/** Numbers written as one value, as {@code from:step:to}, as {@code from:to} in steps of 1, or as several of those joined by commas. */
public final class Sweep {
    private static final int MOST_VALUES = 1000;
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?([0-9]{1,9}(\\.[0-9]{0,9})?|\\.[0-9]{1,9})([eE][+-]?0?[0-9])?");

    private Sweep() {}

    public static List<BigDecimal> parse(String option, String text) {
        var values = new LinkedHashSet<BigDecimal>();
        for (String part : text.split(",", -1)) {
            List<String> words =
                    Arrays.stream(part.split(":", -1)).map(String::strip).toList();
            if (words.size() > 3 || !words.stream().allMatch(NUMBER.asMatchPredicate())) {
                throw new InputException(option + " " + Names.quote(text)
                        + " is neither a number nor from:step:to; write it like 1.5, -2:2 or 0:0.5:3");
            }
            BigDecimal from = new BigDecimal(words.get(0));
            BigDecimal to = new BigDecimal(words.get(words.size() - 1));
            BigDecimal step = words.size() < 3 ? BigDecimal.ONE : new BigDecimal(words.get(1));
            if (step.signum() == 0 || to.compareTo(from) == -step.signum()) {
                throw new InputException(
                        option + " " + Names.quote(part) + " never reaches its end; the order is from:step:to");
            }
            for (BigDecimal value = from; value.compareTo(to) != step.signum(); value = value.add(step)) {
                if (values.add(value.stripTrailingZeros()) && values.size() > MOST_VALUES) {
                    throw new InputException(option + " has more than " + MOST_VALUES + " values; take a larger step");
                }
            }
        }
        return List.copyOf(values);
    }

    /** The values of a parameter: whole numbers as above, or texts joined by commas, or by slashes if they hold commas. */
    public static List<String> values(String option, String text) {
        return text.matches("[0-9]+(:[0-9]+){1,2}")
                ? parse(option, text).stream().map(BigDecimal::toPlainString).toList()
                : List.of(text.split(text.contains("/") ? "/" : ",", -1));
    }
}
