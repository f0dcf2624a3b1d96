package io.harqgen.spinal;

import io.harqgen.hdlgen.tool.Scratch;
import io.harqgen.hdlgen.tool.Tool;
import java.nio.file.Files;
import java.util.List;

/** Verilator's lint. */
final class Lint {
    private Lint() {}

    static List<String> warnings(String verilog) {
        return Scratch.with(work -> {
            Files.writeString(work.resolve("core.v"), verilog);
            return Tool.VERILATOR
                    .attempt(work, List.of("--lint-only", "-Wall", "-Wno-DECLFILENAME", "core.v"))
                    .output()
                    .lines()
                    .filter(line -> line.startsWith("%"))
                    .toList();
        });
    }
}
