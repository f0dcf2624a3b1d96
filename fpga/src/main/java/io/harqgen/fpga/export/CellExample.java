package io.harqgen.fpga.export;

import io.harqgen.hdlgen.compiler.blockram.NativeMemories;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.cores.harq.TransportCore;
import io.harqgen.hdlgen.tool.CText;
import io.harqgen.hdlgen.tool.Resources;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import io.harqgen.model.frame.Setting;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The example of a receiver with {@code soft=memory} and {@code status=full}: a MAC, and the blocks that it is sent. */
final class CellExample {
    /** The settings that the program changes. */
    private static final List<String> CHANGED = List.of("process", "new", "rv", "tag", "length", "scramble");

    /** Most terminals send the first size, and one the second, which has several code blocks if the core takes it. */
    private static final List<Integer> SIZES = List.of(200, 8456);

    /** Their sums make 4,096 different blocks of each size. */
    private static final int BASIS_BLOCKS = 12;

    private static final int VERSIONS = 4;
    private static final int BYTES_A_LINE = 56;

    private final Variant variant;
    private final TransportCore core;

    private CellExample(Variant variant, TransportCore core) {
        this.variant = variant;
        this.core = core;
    }

    static Optional<CellExample> of(Variant variant) {
        List<String> free =
                variant.settingsWord().fields().stream().map(Setting::name).toList();
        return variant.core() instanceof TransportCore core && variant.memory().isPresent() && free.containsAll(CHANGED)
                ? Optional.of(new CellExample(variant, core))
                : Optional.empty();
    }

    String source(String top) {
        return Resources.fill(
                CellExample.class,
                "cell-example.cpp",
                Map.of(
                        "top",
                        top,
                        "prefix",
                        CText.macro(top + "_axi"),
                        "core",
                        CText.macro(top),
                        "llr_bits",
                        core.transport().buffers().llr().width()));
    }

    String instructions(String top) {
        return """
                To serve a cell in simulation, with losses, retransmissions and flushes:
                  verilator --cc --exe --build -j 0 -O3 -MAKEFLAGS OPT_FAST=-O2 -CFLAGS -std=c++17 --prefix Vwrapper%s --Mdir cell_obj -o ../cell %s_axi.v cell-example.cpp
                  ./cell [terminals=N] [slots=N] [seed=N]

                """.formatted(NativeMemories.modelOption(variant.ram()), top);
    }

    String blocks(String top) {
        return Resources.fill(
                CellExample.class,
                "cell-blocks.hpp",
                Map.of("top", top, "grants", SIZES.stream().map(this::grant).collect(Collectors.joining())));
    }

    private String grant(int mostBits) {
        FrameFormat format = variant.format();
        Frame sized = core.grant(mostBits);
        int length = sized.code(format.setting("length"));
        Frame frame = format.complete(sized.with(format.inputs().get(0), new int[length]));
        int bits = frame.code(format.setting("a"));
        var text = new StringBuilder("    {%d, %d, [](auto& settings) {\n".formatted(bits, length));
        variant.settingsWord().fields().stream()
                .filter(sized::has)
                .forEach(setting -> text.append(
                        "        settings.%s = %d;\n".formatted(SettingsHeader.member(setting), frame.code(setting))));
        text.append("    }, {\n");
        var random = new SplittableRandom(bits);
        for (int block = 0; block < BASIS_BLOCKS; block++) {
            int[] payload = random.ints(bits, 0, 2).toArray();
            text.append("        {").append(literal(payload));
            for (int rv = 0; rv < VERSIONS; rv++) {
                text.append(",\n         ")
                        .append(literal(core.transmit(frame.withCode(format.setting("rv"), rv), payload)));
            }
            text.append("},\n");
        }
        return text + "    }},\n";
    }

    /** Hex digits, with the first bit highest. */
    private static String literal(int[] bits) {
        byte[] bytes = new byte[(bits.length + Byte.SIZE - 1) / Byte.SIZE];
        for (int at = 0; at < bits.length; at++) {
            bytes[at / Byte.SIZE] |= (byte) (bits[at] << (Byte.SIZE - 1 - at % Byte.SIZE));
        }
        return IntStream.iterate(0, first -> first < bytes.length, first -> first + BYTES_A_LINE)
                .mapToObj(first -> HexFormat.of().formatHex(bytes, first, Math.min(bytes.length, first + BYTES_A_LINE)))
                .collect(Collectors.joining("\"\n         \"", "\"", "\""));
    }
}
