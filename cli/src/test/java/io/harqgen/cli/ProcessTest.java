package io.harqgen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** harqgen as a process of its own. */
class ProcessTest {
    @TempDir
    private Path folder;

    private ProcessBuilder harqgen(String line) throws IOException {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")),
                "-cp",
                System.getProperty("java.class.path"),
                Harqgen.class.getName()));
        command.addAll(List.of(line.split(" ", -1)));
        return new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    }

    private ProcessBuilder withOwnCache(String line) throws IOException {
        ProcessBuilder builder = harqgen(line);
        builder.environment().put("HARQGEN_CACHE", folder.resolve("a cache").toString());
        return builder;
    }

    private static String outputOf(Process process, int status) throws IOException, InterruptedException {
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }

    @ParameterizedTest
    @CsvSource({
        "estimate multiplexer, 3, apt-get install yosys",
        "generate multiplexer -o ., 0, harqgen_multiplexer.v",
        "doctor, 0, install verilator g++"
    })
    void onlyJavaIsNeededToGenerateAndAMissingToolNamesItsPackage(String line, int status, String phrase)
            throws IOException, InterruptedException {
        ProcessBuilder builder = harqgen(line);
        builder.environment().put("PATH", folder.toString());
        assertThat(outputOf(builder.start(), status)).contains(phrase);
    }

    @ParameterizedTest
    @ValueSource(strings = {"model", "rtl"})
    void aMillionFramesStreamThroughASmallHeap(String engine) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("frames.txt"), "in=100110100110 out=001011001011\n".repeat(1_000_000));
        Process run = harqgen("run partial-swap --in frames.txt --report report.json --engine " + engine)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(run.waitFor()).isZero();
        assertThat(Cli.parse(Files.readString(folder.resolve("report.json")))
                        .get("frames")
                        .asInt())
                .isEqualTo(1_000_000);
    }

    @Test
    void twoRunsAtOnceShareAnEmptyCache() throws IOException, InterruptedException {
        ProcessBuilder verify = withOwnCache("verify bit-converter --frames 24");
        for (Process process : List.of(verify.start(), verify.start())) {
            assertThat(outputOf(process, Exit.SUCCESS)).contains("PASS");
        }
        assertThat(folder.resolve("a cache/verilator").toFile().list()).hasSize(1);
    }

    @Test
    void anInterruptLeavesNoChildAndNoHalfWrittenFile() throws IOException, InterruptedException {
        Process estimate = withOwnCache("estimate hsdsch-tx").start();
        List<ProcessHandle> children = List.of();
        while (estimate.isAlive() && children.isEmpty()) {
            Thread.sleep(50);
            children = estimate.descendants()
                    .filter(child -> child.info().commandLine().orElse("").contains("synth_ice40"))
                    .toList();
        }
        estimate.destroy();
        estimate.waitFor();
        assertThat(children)
                .isNotEmpty()
                .noneMatch(child -> child.info().commandLine().orElse("").contains("synth_ice40") && child.isAlive());
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
        assertThat(folder.resolve("a cache/yosys")).isEmptyDirectory();
    }
}
