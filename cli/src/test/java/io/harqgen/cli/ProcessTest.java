package io.harqgen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.cli.command.Exit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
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
    @CsvSource({"direct, false", "spinal, true"})
    void scalaIsLoadedOnlyWhenAskedFor(String backend, boolean loaded) throws IOException, InterruptedException {
        ProcessBuilder builder = harqgen("generate multiplexer -o . --backend " + backend);
        builder.command().add(1, "-verbose:class");
        assertThat(outputOf(builder.start(), 0).contains(" scala.")).isEqualTo(loaded);
    }

    /** harqgen with a PATH that lacks Verilator and nextpnr-ecp5, but for one stand-in script. */
    private Process withStandIn(String line, String tool, String script) throws IOException {
        Path bin = Files.createDirectories(folder.resolve("bin"));
        for (String needed : List.of("yosys", "yosys-abc", "berkeley-abc")) {
            Optional<Path> program = Stream.of(System.getenv("PATH").split(":", -1))
                    .map(place -> Path.of(place, needed))
                    .filter(Files::isExecutable)
                    .findFirst();
            if (program.isPresent()) {
                script(bin.resolve(needed), "exec '" + program.get() + "' \"$@\"");
            }
        }
        script(bin.resolve(tool), script);
        ProcessBuilder builder = harqgen(line);
        builder.environment().put("PATH", bin.toString());
        return builder.start();
    }

    private static void script(Path file, String text) throws IOException {
        assertThat(Files.writeString(file, "#!/bin/sh\n" + text).toFile().setExecutable(true))
                .isTrue();
    }

    /** As on macOS. It needs clang++, and builds Verilator's library afresh. */
    @Test
    @Tag("long")
    void verifyWorksWhereTheCompilerIsClang() throws IOException, InterruptedException {
        Path bin = Files.createDirectories(folder.resolve("bin"));
        script(bin.resolve("g++"), "exec clang++ \"$@\"");
        ProcessBuilder verify = withOwnCache("verify bit-converter --frames 24");
        verify.environment().put("PATH", bin + ":" + System.getenv("PATH"));
        assertThat(outputOf(verify.start(), 0)).contains("PASS");
    }

    @Test
    void withoutNextpnrEcp5TheCountsRemain() throws IOException, InterruptedException {
        assertThat(outputOf(withStandIn("estimate bit-converter --target ecp5", "unused", ""), 0))
                .containsPattern("LUTs +[1-9]")
                .contains("not measured", "no clock rate: nextpnr-ecp5 is not on the PATH; install the package");
    }

    /** The stand-in gives a report in nextpnr's form, with one path between two of the core's flip-flops. */
    @Test
    void withoutVerilatorTheClockRateAndItsPathRemain() throws IOException, InterruptedException {
        String nextpnr = """
                [ "$1" = --version ] && echo "stand-in 0.2" && exit
                [ "$1 $2 $3 $4 $5" = "--85k --package CABGA381 --speed 6" ] || exit 9
                clock='$glbnet$clk$TRELLIS_IO_IN'
                echo '{"fmax": {"'$clock'": {"achieved": 123.456}}}' >report.json
                echo '{"modules": {"top": {"cells": {
                  "core.first": {"type": "TRELLIS_FF", "port_directions": {"Q": "output"}, "connections": {"Q": [6]}},
                  "core.second": {"type": "TRELLIS_FF", "port_directions": {"Q": "output"}, "connections": {"Q": [7]}}},
                  "netnames": {"core.previous": {"bits": [6]}, "core.was_illegal": {"bits": [7]}}}}}' >routed.json
                echo '(INSTANCE core.first)
                  (IOPATH CLK Q (500:500:500))
                  (INTERCONNECT core.first/Q core.second/DI (7600:7600:7600))
                  (INSTANCE core.second)
                  (SETUPHOLD (posedge DI) (posedge CLK) (0:0:0) (0:0:0))' >delays.sdf
                """;
        assertThat(outputOf(withStandIn("estimate bit-converter --target ecp5 --seeds 1", "nextpnr-ecp5", nextpnr), 0))
                .contains("123.5 MHz", " previous -> was_illegal")
                .contains("no throughput: it takes a simulation, and verilator is not on the PATH");
    }

    @ParameterizedTest
    @CsvSource({"verify rearranger, 3", "doctor, 0"})
    void verilator4IsRefusedByName(String line, int status) throws IOException, InterruptedException {
        assertThat(outputOf(withStandIn(line, "verilator", "echo Verilator 4.038 2020-07-11 rev v4.036"), status))
                .contains("Verilator 4.038 is too old; install Verilator 5");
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
