package io.harqgen.model;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Matching and quoting of the names that users type. */
@Internal
public final class Names {
    private static final int LONGEST_QUOTE = 40;

    private Names() {}

    /** The form in which names are compared: lower case, with {@code -} for {@code _}. */
    public static String canonical(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A user's text, cut short and with control characters escaped, for use in a message. */
    public static String quote(String text) {
        var quoted = new StringBuilder("'");
        text.codePoints().limit(LONGEST_QUOTE).forEach(c -> {
            if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
                quoted.append("\\u%04x".formatted(c));
            } else {
                quoted.appendCodePoint(c);
            }
        });
        return quoted.append(text.length() > LONGEST_QUOTE ? "...'" : "'").toString();
    }

    /** Refuses a name, offering the nearest known one and then all of them. */
    public static InputException unknown(String kind, String name, Collection<String> known) {
        String hint = nearest(name, known)
                .map(near -> "; did you mean '" + near + "'?")
                .orElse(".");
        String choices = known.isEmpty() ? " There are none." : " Choose from: " + String.join(", ", known);
        return new InputException("unknown " + kind + " " + quote(name) + hint + choices);
    }

    /** The known name that a typing slip or an abbreviation most likely stands for. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String typed = canonical(name.substring(0, Math.min(name.length(), 2 * LONGEST_QUOTE)));
        return known.stream()
                // 256qam is no slip for 16qam.
                .filter(candidate -> candidate.replaceFirst("\\D.*", "").equals(typed.replaceFirst("(?s)\\D.*", "")))
                .filter(candidate -> distance(typed, candidate) <= Math.max(1, (typed.length() + 1) / 3)
                        || (typed.length() > 2 && candidate.contains(typed)))
                .min(Comparator.comparingInt(candidate -> distance(typed, candidate)));
    }

    /** Edit distance in which exchanging two neighbours is one slip. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
