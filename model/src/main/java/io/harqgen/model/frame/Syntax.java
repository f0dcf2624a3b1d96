package io.harqgen.model.frame;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** How values of one kind are written in frame files, design files and on the command line. */
public interface Syntax<T> {
    /**
     * Reads a value.
     *
     * @throws InputException if the text is not a legal value
     */
    T parse(String text);

    /** The text that {@link #parse} reads back to the same value. */
    String format(T value);

    /** The legal values in words, such as "1 to 64". */
    String legal();

    /** A syntax made of a parser and the values' own {@code toString}. */
    static <T> Syntax<T> of(String legal, Function<String, T> parser) {
        return of(legal, parser, String::valueOf);
    }

    /** A syntax made of a parser and its inverse. */
    static <T> Syntax<T> of(String legal, Function<String, T> parser, Function<T, String> formatter) {
        return new Syntax<>() {
            @Override
            public T parse(String text) {
                return parser.apply(text);
            }

            @Override
            public String format(T value) {
                return formatter.apply(value);
            }

            @Override
            public String legal() {
                return legal;
            }
        };
    }

    /** One or more different integers joined by commas, kept in ascending order. */
    static Syntax<List<Integer>> setOf(Syntax<Integer> element) {
        return of(
                "a comma list from " + element.legal(),
                text -> {
                    var values = new TreeSet<Integer>();
                    for (String item : text.split(",", -1)) {
                        if (!values.add(element.parse(item.strip()))) {
                            throw new InputException(Names.quote(item) + " is listed twice; list each value once");
                        }
                    }
                    return List.copyOf(values);
                },
                values -> values.stream().map(element::format).collect(Collectors.joining(",")));
    }
}
