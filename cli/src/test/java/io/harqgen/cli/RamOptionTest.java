package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.tool.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RamOptionTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"ice40-up5k, SB_RAM40_4K", "ecp5, DP16KD", "xc7, RAMB18E1", "xcup, RAMB18E2"})
    void generateWritesTheTargetsPrimitiveInAFileThatLints(String target, String primitive) {
        Cli.run("generate ctc-encoder --name core --ram native --target", target, "-o", folder)
                .results();
        assertThat(folder.resolve("core.v"))
                .content()
                .contains("\n  " + primitive + " #(", "--ram native --target " + target.substring(0, 3));
        assertThat(Tool.VERILATOR.run(
                        folder, List.of("--lint-only", "-Wall", "-Wno-DECLFILENAME", "-DHARQGEN_RAM_MODELS", "core.v")))
                .doesNotContain("%Warning");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ctc-encoder --target ecp5",
                "partial-swap --target ecp5",
                "lte-turbo-decoder -p max-k=200 --target xcup --backend spinal"
            })
    void verifyChecksThem(String words) {
        assertThat(Cli.run("verify --frames 12 --ram native " + words).results())
                .contains("--ram native --target", ": PASS");
    }

    @Test
    void anExportedTestBenchRunsAsItsReadmeSays() throws IOException {
        Cli.run("export ctc-encoder --name core --bus axi --ram native --target ecp5 -o", folder)
                .results();
        assertThat(folder.resolve("core_axi.v")).content().contains("DP16KD #(");
        String command = Files.readAllLines(folder.resolve("README.txt")).stream()
                .filter(line -> line.contains("iverilog"))
                .findFirst()
                .orElseThrow();
        Tool.IVERILOG.run(
                folder, List.of(command.replaceAll(" *iverilog | &&.*", "").split(" ", -1)));
        assertThat(Tool.VVP.run(folder, List.of("tb"))).startsWith("PASS");
    }

    @Test
    void aDesignFileChoosesThemAndTheOptionOverridesIt() throws IOException {
        Path design = Files.writeString(folder.resolve("design.yaml"), """
                ram: native
                target: ecp5
                cores:
                  - {core: ctc-encoder, name: usual}
                  - {core: ctc-encoder, name: own, ram: inferred}
                """);
        Map.of(
                        "usual",
                        true,
                        "usual -p sizes=2400",
                        true,
                        "usual --ram inferred",
                        false,
                        "usual --target xc7",
                        false,
                        "own",
                        false)
                .forEach((entry, isEcp5) -> assertThat(
                                Path.of(Cli.run("generate " + design + ":" + entry + " -o", folder)
                                        .results()
                                        .strip()))
                        .content()
                        .matches(text -> text.contains("DP16KD") == isEcp5, entry));
    }

    @Test
    void aChoiceThatCannotHoldIsRefused() throws IOException {
        Cli.run("generate ctc-encoder --ram native -o", folder).assertRefused("--target");
        Cli.run("generate ctc-encoder --target ecp5 -o", folder).assertRefused("--ram native");
        Cli.run("generate ctc-encoder --ram ultra --target ecp5 -o", folder)
                .assertRefused("--ram", "inferred", "native");
        Cli.run("verify ctc-encoder --netlist --ram native --target ecp5").assertRefused("--netlist", "iCE40");
        Path design = Files.writeString(
                folder.resolve("design.yaml"), "cores: [ctc-encoder]\ntarget: [ecp5, xc7]\nram: native\n");
        Cli.run("build", design, "-o", folder).assertRefused("design.yaml", "one 'target'");
    }
}
