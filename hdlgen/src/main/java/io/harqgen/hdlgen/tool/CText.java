package io.harqgen.hdlgen.tool;

import java.util.Locale;
import java.util.stream.Collectors;

/** Users' words as C source that stays what it is meant to be. */
public final class CText {
    private CText() {}

    public static String macro(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "_");
    }

    public static String member(String name) {
        return macro(name).toLowerCase(Locale.ROOT);
    }

    /** A comment on one line, which the text can neither end nor continue with a trigraph. */
    public static String comment(String text) {
        return "/* " + inComment(text) + " */";
    }

    /** The same text without the comment's ends. */
    public static String inComment(String text) {
        return text.replace("`", "").replaceAll("\\p{Cntrl}|(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?)(?=\\?)", " ");
    }

    public static String string(String text) {
        return text.codePoints().mapToObj(CText::escaped).collect(Collectors.joining("", "\"", "\""));
    }

    private static String escaped(int character) {
        return character < ' ' || "\"\\?".indexOf(character) >= 0
                ? "\\%03o".formatted(character)
                : Character.toString(character);
    }
}
