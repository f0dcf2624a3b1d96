package io.harqgen.hdlgen.compiler.blockram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The small modules that give a design's block RAMs plain ports, one for each different {@link Block}. */
final class BlockModules {
    /** A module's name and its text. */
    record Source(String name, String text) {}

    private final Primitive primitive;
    private final String top;
    private final Map<Block, Source> sources = new HashMap<>();
    private int roms;

    BlockModules(Primitive primitive, String top) {
        this.primitive = primitive;
        this.top = top;
    }

    Source of(Block block) {
        return sources.computeIfAbsent(block, this::written);
    }

    private Source written(Block block) {
        Block.Shape shape = block.shape();
        String name = "%s_%s_%dx%d%s"
                .formatted(
                        top,
                        block.isRom() ? "rom" + roms++ : "ram",
                        shape.depth(),
                        shape.width(),
                        block.registered() ? "_registered" : "");
        String address = "input  wire [%d:0] ".formatted(shape.addressBits() - 1);
        String word = "wire [%d:0] ".formatted(shape.width() - 1);
        var ports = new ArrayList<>(List.of("input  wire clk"));
        if (!block.isRom()) {
            ports.addAll(List.of("input  wire write", address + "write_address", "input  " + word + "data"));
        }
        ports.addAll(List.of("input  wire read", address + "read_address"));
        if (block.registered()) {
            ports.add("input  wire fetch");
        }
        ports.add("output " + word + "word");
        String text = """
                // One block RAM. Its word comes %s.
                module %s (
                  %s
                );
                  wire [%d:0] out;
                  wire unused_bits = ^out;
                  assign word = %s;

                  %s #(
                %s
                  ) block (
                %s
                  );
                endmodule
                """.formatted(
                        block.registered() ? "after a clock with read and then one with fetch" : "a clock after read",
                        name,
                        String.join(",\n  ", ports),
                        primitive.outputBits() - 1,
                        primitive.word(block),
                        primitive.type(),
                        listed(List.of(primitive.parameters(block))),
                        listed(primitive.connections(block)));
        return new Source(name, wrapped(text));
    }

    /** Breaks long lines after commas. */
    static String wrapped(String text) {
        return text.replaceAll("(?m)(?=.{112})(?:^|\\G)(.{1,110},) ", "$1\n      ");
    }

    private static String listed(List<Map<String, String>> lines) {
        return lines.stream()
                .map(line -> line.entrySet().stream()
                        .map(pin -> "." + pin.getKey() + "(" + pin.getValue() + ")")
                        .collect(Collectors.joining(", ", "    ", "")))
                .collect(Collectors.joining(",\n"));
    }
}
