package io.harqgen.model.bits;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The proportion of a frame's first part to its second, such as 1:2. */
public record Ratio(int first, int second) {
    private static final Pattern TEXT = Pattern.compile("([0-9]{1,4}) *: *([0-9]{1,4})");

    public Ratio {
        if (first < 0 || second < 0 || first + second == 0) {
            throw new InputException(first + ":" + second + " is no ratio; use numbers from 0 up, not both 0");
        }
    }

    public static Ratio parse(String text) {
        Matcher match = TEXT.matcher(text);
        if (!match.matches()) {
            throw new InputException(Names.quote(text) + " is no ratio; write it like 1:2, with numbers below 10000");
        }
        return new Ratio(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
    }

    /** The length of the first part, rounded down to whole groups. */
    public int split(int length, int group) {
        return group * (int) ((long) length * first / ((long) (first + second) * group));
    }

    @Override
    public String toString() {
        return first + ":" + second;
    }
}
