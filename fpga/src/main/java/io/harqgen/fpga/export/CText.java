package io.harqgen.fpga.export;

import io.harqgen.hdlgen.core.CFunction;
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

    static String function(String top, CFunction function) {
        String parameters = function.parameters().stream()
                .map(name -> "uint32_t " + member(name))
                .collect(Collectors.joining(", "));
        return "%s\nstatic inline uint32_t %s_%s(%s) {\n%s}\n"
                .formatted(
                        comment(function.meaning()),
                        top,
                        member(function.name()),
                        parameters.isEmpty() ? "void" : parameters,
                        function.body().replace("{{top}}", top).indent(4));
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
