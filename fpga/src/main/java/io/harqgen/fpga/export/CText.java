package io.harqgen.fpga.export;

import java.util.Locale;
import java.util.stream.Collectors;

/** Users' words as C source that stays what it is meant to be. */
final class CText {
    private CText() {}

    static String macro(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "_");
    }

    static String member(String name) {
        return macro(name).toLowerCase(Locale.ROOT);
    }

    /** A comment on one line, which the text can neither end nor continue with a trigraph. */
    static String comment(String text) {
        return "/* " + text.replace("`", "").replaceAll("\\p{Cntrl}|(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?)(?=\\?)", " ")
                + " */";
    }

    static String string(String text) {
        return text.codePoints().mapToObj(CText::escaped).collect(Collectors.joining("", "\"", "\""));
    }

    private static String escaped(int character) {
        return character < ' ' || "\"\\?".indexOf(character) >= 0
                ? "\\%03o".formatted(character)
                : Character.toString(character);
    }
}
