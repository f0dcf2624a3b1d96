package io.harqgen.hdlgen.testbench;

import io.harqgen.hdlgen.compiler.blockram.NativeMemories;
import io.harqgen.hdlgen.compiler.verilog.AssertionPrinter;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Scratch;
import io.harqgen.hdlgen.tool.Tool;
import java.nio.file.Files;
import java.util.List;

/** Four-state simulation, which shows the unknown values that Verilator cannot. */
public final class Icarus {
    private Icarus() {}

    /** What a variant's test bench prints when it runs on some Verilog; it starts with PASS or FAIL. */
    public static String check(Variant variant, String verilog) {
        return run(List.of(TestBench.of(variant, variant.defaultTop()), verilog));
    }

    /** What a simulation of some Verilog-2001 sources prints. */
    public static String run(List<String> sources) {
        return Scratch.with(work -> {
            Files.writeString(work.resolve("all.v"), String.join("\n", sources));
            Tool.IVERILOG.run(
                    work,
                    List.of(
                            "-g2001",
                            "-D" + AssertionPrinter.SIMULATION_MACRO,
                            "-D" + NativeMemories.MODEL_MACRO,
                            "-o",
                            "simulation",
                            "all.v"));
            Tool.Result result = Tool.VVP.attempt(work, List.of("-n", "simulation"));
            // A test bench that fails exits with 1, which is a verdict and no fault of the tool.
            return (result.output().startsWith("FAIL") ? result.output() : Tool.VVP.require(result)).strip();
        });
    }
}
