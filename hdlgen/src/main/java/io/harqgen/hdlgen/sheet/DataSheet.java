package io.harqgen.hdlgen.sheet;

import java.util.Map;

/**
 * What there is to know about a core, as plain data, and its three layouts.
 *
 * @param name the core's name
 * @param summary what it does, in a line
 * @param description what it does, as Markdown paragraphs
 * @param tables by title, in the order of the sheet
 */
public record DataSheet(String name, String summary, String description, Map<String, Table> tables) {
    private static final int TEXT_WIDTH = 112;

    private static final String PROTOCOL = """
            Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
            packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
            undefined content and length, tuser[0] marks its last beat, and the next frame is right.""";

    private static final String TERMS = """
            A *frame* is one block of data with its settings, and a *beat* is one AXI4-Stream transfer. A frame that is
            illegal is *refused*: its output is marked as bad. *Build parameters* are chosen when the Verilog is
            generated. *Settings* come with each frame, unless `-p name=value` *pins* one to a constant.""";

    /** The text of the comment at the top of a Verilog file, which {@code harqgen generate ARGUMENTS} makes. */
    public String header(String top, String arguments) {
        return "Module " + top + ": " + summary + "\n\nGenerated; do not edit. To make it again:\n"
                + "  harqgen generate " + arguments + " -o .\n\n" + reference();
    }

    /** The sheet for a terminal. */
    public String text(String example) {
        return name + ": " + summary + "\n\n" + reference() + "\nExample\n" + example.indent(2);
    }

    /** The sheet as a page of the manual, with a block diagram in Mermaid and a paragraph that works its timing out. */
    public String markdown(String example, String diagram, String worked) {
        var page = new StringBuilder("# " + name + "\n\n" + summary + ".\n\n" + TERMS + "\n\n");
        page.append("## What it does\n\n").append(description.strip()).append("\n\n");
        page.append("```console\n").append(example).append("```\n\n");
        page.append("## Block diagram\n\n```mermaid\n").append(diagram).append("```\n\n");
        page.append("""
                Drawn from the netlist. Green boxes are ports with their registers, blue ones are Verilog modules, and
                grey ones are register stages of the top module, by the names that their signals start with. Thick
                arrows are the data path, and dotted ones carry the settings or what is worked out from them. Ready
                signals are left out. Memories are given as words x bits. A large core's stages are drawn only where they
                have a memory, and an arrow is left out if a longer path joins the same boxes.
                """);
        tables.forEach((title, table) ->
                page.append("\n## ").append(title).append("\n\n").append(table.markdown()));
        return page + "\n" + worked + "\n" + """

        Widths are for the default parameters. The [stream protocol](../protocol.md) shows how to drive the ports.
        This page is generated from the core's definition.
        """;
    }

    private String reference() {
        var text = new StringBuilder();
        String prose = description.strip() + "\n\n" + PROTOCOL;
        boolean fenced = false;
        for (String paragraph : prose.split("\n\n", -1)) {
            boolean laidOut = fenced || paragraph.startsWith("|") || paragraph.startsWith("```");
            fenced = (fenced || paragraph.startsWith("```")) && !paragraph.endsWith("```");
            String plain = paragraph.replaceAll("^```\\w*\n|\n```$|`", "");
            text.append(laidOut ? plain : Table.wrap(plain, TEXT_WIDTH)).append("\n\n");
        }
        tables.forEach((title, table) -> text.append(title)
                .append('\n')
                .append(table.plain(TEXT_WIDTH - 2).indent(2))
                .append('\n'));
        return text.toString().stripTrailing() + "\n";
    }
}
