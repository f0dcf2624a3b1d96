package io.harqgen.hdlgen.sheet;

import io.harqgen.hdlgen.compiler.verilog.Comments;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import io.harqgen.model.frame.Setting;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** What there is to know about a variant, all of it worked out from its definition. */
public final class DataSheet {
    private static final int TEXT_WIDTH = 112;
    private static final int EXAMPLE_DRAWS = 40;

    private static final String PROTOCOL = """
            Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
            packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
            undefined content and length, tuser[0] marks its last beat, and the next frame is right.""";

    private final Variant variant;

    public DataSheet(Variant variant) {
        this.variant = variant;
    }

    /** The comment at the top of the Verilog file. */
    public String verilogHeader(String top) {
        String name = top.equals(variant.defaultTop()) ? "" : " --name " + top;
        String text = "Module " + top + ": " + variant.definition().summary()
                + "\n\nGenerated; do not edit. To make it again:\n" + "  harqgen generate " + variant + name
                + " -o .\n\n" + reference();
        return Comments.of(text);
    }

    /** The sheet for a terminal. */
    public String text() {
        return variant.definition().name() + ": " + variant.definition().summary() + "\n\n" + reference()
                + "\nExample\n" + example().indent(2);
    }

    /** The sheet as a page of the manual. */
    public String markdown() {
        var page = new StringBuilder("# " + variant.definition().name() + "\n\n");
        page.append(variant.definition().summary()).append(".\n\n");
        page.append(variant.notes().description().strip()).append("\n\n");
        page.append("```console\n").append(example()).append("```\n");
        tables().forEach((title, table) ->
                page.append("\n## ").append(title).append("\n\n").append(table.markdown()));
        return page + """

        Widths are for the default parameters. See also the [stream protocol](../protocol.md) and the
        [resource figures](../resources.md). This page is generated from the core's definition.
        """;
    }

    private String reference() {
        var text = new StringBuilder();
        String prose = variant.notes().description().strip().replace("`", "") + "\n\n" + PROTOCOL;
        for (String paragraph : prose.split("\n\n", -1)) {
            boolean laidOut = paragraph.startsWith("|");
            text.append(laidOut ? paragraph : Table.wrap(paragraph, TEXT_WIDTH)).append("\n\n");
        }
        tables().forEach((title, table) -> text.append(title)
                .append('\n')
                .append(table.plain(TEXT_WIDTH - 2).indent(2))
                .append('\n'));
        return text.toString().stripTrailing() + "\n";
    }

    private Map<String, Table> tables() {
        var tables = new LinkedHashMap<String, Table>();
        tables.put("Build parameters", parameters());
        tables.put("Settings", settings());
        tables.put("Ports", new PortTables(variant).ports());
        tables.put("Bit layout", new PortTables(variant).layout());
        tables.put("Timing", timing());
        tables.values().removeIf(Table::isEmpty);
        return tables;
    }

    private Table timing() {
        Notes notes = variant.notes();
        String end = variant.outputs().size() == 1
                ? "the first output beat"
                : "the first beat of " + variant.outputs().get(0).name();
        return new Table("figure", "at most")
                .add(
                        "rate",
                        notes.period().words() + ". This is for equal frames back to back, with no gaps or stalls.")
                .add(
                        "latency",
                        notes.latency().words() + ". This is from the first input beat to " + end
                                + ", in an idle core that is offered settings and data together, with no gaps."
                                + " Back to back, a frame also waits for those before it.");
    }

    private Table parameters() {
        var table = new Table("parameter", "meaning");
        for (Declarations.Parameter parameter : variant.parameters()) {
            String value = parameter.value().equals(parameter.byDefault()) ? "" : " Here: " + parameter.value() + ".";
            table.add(
                    parameter.name(),
                    "%s: %s. Default: %s.%s"
                            .formatted(parameter.meaning(), parameter.legal(), parameter.byDefault(), value));
        }
        return table;
    }

    private Table settings() {
        var table = new Table("setting", "default", "meaning");
        variant.format()
                .settings()
                .forEach(setting -> table.add(
                        setting.name(),
                        defaultOf(setting),
                        setting.meaning() + ": " + setting.domain().legal() + "."));
        return table;
    }

    private static <T> String defaultOf(Setting<T> setting) {
        return setting.pin()
                .map(pin -> "pinned to " + setting.domain().format(pin))
                .or(setting::defaultInWords)
                .orElse("required");
    }

    private String example() {
        FrameFormat format = variant.format();
        String line = variant.notes().example();
        Frame output;
        try {
            output = variant.newModel()
                    .apply(format.parse(line).orElseThrow(() -> new InputException("there is no example")));
        } catch (InputException unfitForTheseParameters) {
            line = IntStream.range(0, EXAMPLE_DRAWS)
                    .mapToObj(index -> format.formatInput(
                            variant.randomFrames(0, index).next().input()))
                    .min(Comparator.comparingInt(String::length))
                    .orElseThrow();
            output = variant.newModel().apply(format.parse(line).orElse(Frame.EMPTY));
        }
        return "$ echo '" + line + "' | harqgen run " + variant + " --in -\n" + format.formatOutput(output) + "\n";
    }
}
