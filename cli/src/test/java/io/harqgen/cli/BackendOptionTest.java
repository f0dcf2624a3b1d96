package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackendOptionTest {
    private static final String GENERATOR = "// Generator : SpinalHDL";

    @TempDir
    private Path folder;

    @Test
    void generateAndExportWriteSpinalHdlsText() {
        Cli.run("generate rearranger --backend spinal --name one -o", folder).results();
        Cli.run("export rearranger --backend SPINAL --name two --bus axi -o", folder)
                .results();
        for (String file : List.of("one.v", "two.v", "two_axi.v")) {
            assertThat(folder.resolve(file)).content().startsWith(GENERATOR).contains("--backend spinal");
        }
    }

    @Test
    void runVerifyAndEstimateUseItAndSaySo() {
        String frame = "mod=16qam in=00011110";
        assertThat(Cli.withInput(frame, "run qam-mapper --in - --engine rtl --backend spinal")
                        .results())
                .isEqualTo(Cli.withInput(frame, "run qam-mapper --in -").results());
        assertThat(Cli.run("verify qam-mapper --frames 12 --backend spinal").results())
                .startsWith("qam-mapper --backend spinal: PASS");
        assertThat(Cli.run("estimate qam-mapper --seeds 0 --backend spinal --sweep dtx=0,1 --json")
                        .json()
                        .findValuesAsText("core"))
                .containsExactly("qam-mapper -p dtx=0 --backend spinal", "qam-mapper -p dtx=1 --backend spinal");
    }

    @Test
    void anEntryOverridesItsDesignFileAndTheOptionOverridesBoth() throws IOException {
        Path design = Files.writeString(folder.resolve("design.yaml"), """
                backend: spinal
                cores:
                  - {core: rearranger, name: usual}
                  - {core: rearranger, name: own, backend: direct}
                """);
        Map.of("usual", true, "usual -p mod=16qam", true, "usual --backend direct", false, "own", false)
                .forEach((entry, spinal) -> {
                    String file = Cli.run("generate " + design + ":" + entry + " -o", folder)
                            .results()
                            .strip();
                    assertThat(Path.of(file)).content().matches(text -> text.startsWith(GENERATOR) == spinal, entry);
                });
    }

    @Test
    void anUnknownBackEndIsRefused() throws IOException {
        Cli.run("generate rearranger --backend chisel -o", folder).assertRefused("--backend", "direct", "spinal");
        Path design = Files.writeString(folder.resolve("design.yaml"), "cores: [rearranger]\nbackend: chisel\n");
        Cli.run("build", design, "-o", folder).assertRefused("design.yaml", "direct", "spinal");
    }
}
