package io.harqgen.model.frame;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Splits a line into its key=value fields. Blanks may stand around = and after or before a list's commas. */
final class Pairs {
    private static final Pattern WORD = Pattern.compile("=|[^=\\s\\h]+");

    private Pairs() {}

    /** The values' texts by canonical key, in order. An {@code echoed} key may come again with the same text. */
    static Map<String, String> of(String line, Predicate<String> echoed) {
        List<String> words =
                WORD.matcher(line).results().map(MatchResult::group).toList();
        IntPredicate isKey = at -> at + 1 < words.size()
                && words.get(at + 1).equals("=")
                && !words.get(at).equals("=");
        var pairs = new LinkedHashMap<String, String>();
        for (int at = 0; at < words.size(); ) {
            if (!isKey.test(at)) {
                throw new InputException(Names.quote(words.get(at))
                        + " is not key=value; join a key to its value with = and put no blanks inside a value");
            }
            String key = Names.canonical(words.get(at));
            var value = new StringBuilder();
            for (at += 2; at < words.size() && !isKey.test(at) && continues(value, words.get(at)); at++) {
                value.append(words.get(at));
            }
            String earlier = pairs.put(key, unquoted(value.toString()));
            if (earlier != null && !(echoed.test(key) && earlier.equals(pairs.get(key)))) {
                throw new InputException(Names.quote(key) + " is given twice; keep one");
            }
        }
        return pairs;
    }

    private static boolean continues(StringBuilder value, String word) {
        return value.isEmpty() || value.charAt(value.length() - 1) == ',' || word.startsWith(",");
    }

    private static String unquoted(String value) {
        return value.length() > 1 && value.startsWith("\"") && value.endsWith("\"")
                ? value.substring(1, value.length() - 1)
                : value;
    }
}
