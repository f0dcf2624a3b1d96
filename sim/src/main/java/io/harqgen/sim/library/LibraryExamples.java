package io.harqgen.sim.library;

import io.harqgen.hdlgen.core.Example;
import io.harqgen.hdlgen.core.Exchange;
import io.harqgen.hdlgen.tool.CText;
import io.harqgen.hdlgen.tool.Resources;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The data sheet's example frame as a program in C, SystemVerilog and Octave. All three print the same. */
final class LibraryExamples {
    private static final int ITEMS_A_LINE = 20;

    private final String top;
    private final FrameFormat format;
    private final Exchange example;
    private final String settings;

    LibraryExamples(LayoutSource layout, String top) {
        this.top = top;
        format = layout.variant().format();
        example = Example.exchange(layout.variant());
        settings = layout.line(example.input());
    }

    /** What they print, by the model. */
    String expected() {
        return each(
                format.outputs(),
                field -> (field.name() + " = " + String.join(" ", items(example.output(), field))).strip() + "\n");
    }

    String inC() {
        return fill(
                "example.c",
                CText.string(settings),
                field -> """
                static const int64_t %1$s[] = {
                    %2$s};
                checked(%3$s_model_put(model, %4$s, %1$s, sizeof %1$s / sizeof *%1$s));
                """.formatted(
                                CText.member(field.name()) + "_items",
                                lines(field, "", ",\n    "),
                                top,
                                CText.string(field.name()))
                        .indent(4),
                field -> "    show(%s);\n".formatted(CText.string(field.name())));
    }

    String inSystemVerilog() {
        return fill(
                "example.sv",
                CText.string(settings),
                field -> """
                items = '{
                  %s};
                %s_model_put_all(model, %s, items);
                """.formatted(lines(field, "64'sd", ",\n  "), top, CText.string(field.name()))
                        .indent(4),
                field -> "    show(%s);\n".formatted(CText.string(field.name())));
    }

    String inOctave() {
        return fill(
                "one_frame.m",
                quoted(settings),
                field -> ", ...\n  %s, [%s]".formatted(quoted(field.name()), lines(field, "", ", ...\n    ")),
                field -> "disp(strtrim([%s, sprintf(' %%d', result.%s)]));\n"
                        .formatted(quoted(field.name() + " ="), CText.member(field.name())));
    }

    private String fill(String template, String line, Function<Field, String> put, Function<Field, String> show) {
        List<Field> given = format.inputs().stream()
                .filter(field -> !items(example.input(), field).isEmpty())
                .toList();
        return Resources.fill(
                LibraryExamples.class,
                template,
                Map.of("top", top, "settings", line, "puts", each(given, put), "shows", each(format.outputs(), show)));
    }

    /** An input's items, each with a prefix between its sign and its digits. */
    private String lines(Field field, String prefix, String lineBreak) {
        var text = new StringBuilder();
        List<String> items = items(example.input(), field);
        for (int at = 0; at < items.size(); at++) {
            text.append(at == 0 ? "" : at % ITEMS_A_LINE == 0 ? lineBreak : ", ")
                    .append(items.get(at).replaceFirst("(?=\\d)", prefix));
        }
        return text.toString();
    }

    private static List<String> items(Frame frame, Field field) {
        return Arrays.stream(frame.has(field) ? frame.get(field) : new int[0])
                .mapToObj(item -> Long.toString(field.number(item)))
                .toList();
    }

    private static String each(List<Field> fields, Function<Field, String> text) {
        return fields.stream().map(text).collect(Collectors.joining());
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "''").replaceAll("\\p{Cntrl}", " ") + "'";
    }
}
