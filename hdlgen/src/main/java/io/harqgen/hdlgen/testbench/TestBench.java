package io.harqgen.hdlgen.testbench;

import io.harqgen.hdlgen.compiler.blockram.NativeMemories;
import io.harqgen.hdlgen.core.Channel;
import io.harqgen.hdlgen.core.MemoryPort;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Resources;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A four-state test bench with its vectors inside, which needs nothing but a Verilog-2001 simulator. */
public final class TestBench {
    private static final int FRAMES = 12;
    private static final int LONGEST_PACKET = 400;
    private static final int IDLE_CLOCKS = 300_000;
    private static final int BEATS_A_LINE = 4;

    private TestBench() {}

    /** The text of {@code TOP_tb.v}. */
    public static String of(Variant variant, String top) {
        return of(variant, top, FRAMES);
    }

    /** The same with another number of frames. */
    public static String of(Variant variant, String top, int frames) {
        Vectors vectors = Vectors.of(variant, frames, LONGEST_PACKET);
        var ends = new StringBuilder();
        var moved = new StringJoiner(" || ");
        var done = new StringJoiner(" && ");
        var contents = new StringJoiner("\n", "  initial begin\n", "\n  end");
        vectors.beats().forEach((channel, beats) -> {
            String name = channel.name();
            ends.append("  wire %s_done;\n".formatted(name));
            ends.append("  %s_tb_%s #(.WIDTH(%d), .BEATS(%d), .SEED(%d)) %s (\n"
                    .formatted(
                            top,
                            channel.input() ? "source" : "sink",
                            Vectors.width(channel),
                            beats.size(),
                            variant.channels().indexOf(channel) + 1,
                            name));
            ends.append(
                    "    .clk(clk), .rst(rst), .valid(@_tvalid), .ready(@_tready),\n    .beat(%s), .done(@_done)\n  );\n"
                            .formatted(Vectors.signals(channel))
                            .replace("@", name));
            moved.add("(@_tvalid && @_tready)".replace("@", name));
            done.add(name + "_done");
            for (int first = 0; first < beats.size(); first += BEATS_A_LINE) {
                contents.add(IntStream.range(first, Math.min(beats.size(), first + BEATS_A_LINE))
                        .mapToObj(beat ->
                                "%s.beats[%d] = %d'h%x;".formatted(name, beat, Vectors.width(channel), beats.get(beat)))
                        .collect(Collectors.joining(" ", "    ", "")));
            }
        });
        variant.memory().ifPresent(port -> ends.append(memory(top, port)));
        return Resources.fill(
                        TestBench.class,
                        "testbench.v",
                        Map.of(
                                "models",
                                NativeMemories.modelOption(variant.ram()),
                                "top",
                                top,
                                "frames",
                                vectors.frames(),
                                "wires",
                                Harness.wires(variant),
                                "connections",
                                Harness.connections(variant),
                                "ends",
                                ends,
                                "moved",
                                moved,
                                "done",
                                done,
                                "idle_limit",
                                IDLE_CLOCKS,
                                "vectors",
                                contents))
                + variant.memory()
                        .map(port -> "\n" + Resources.fill(TestBench.class, "memory.v", Map.of("top", top)))
                        .orElse("");
    }

    private static String memory(String top, MemoryPort port) {
        String head = "  %s_tb_memory #(.ADDRESS(%d), .DATA(%d)) memory (\n    .clk(clk), .rst(rst),\n"
                .formatted(top, port.addressBits(), port.dataBits());
        return port.channels().stream()
                .map(channel -> channel.pins().stream()
                        .map(Channel.Pin::name)
                        .filter(pin -> !pin.matches(".*(size|burst|cache|prot|strb|awlen)"))
                        .map(pin -> ".%s(%s)".formatted(pin.replace(MemoryPort.NAME + "_", ""), pin))
                        .collect(Collectors.joining(", ")))
                .collect(Collectors.joining(",\n    ", head + "    ", "\n  );\n"));
    }
}
