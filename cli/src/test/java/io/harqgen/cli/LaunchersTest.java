package io.harqgen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The scripts that a user runs, with stand-ins for the programs that they call. */
class LaunchersTest {
    private static final String INSTALLED = "cli/src/main/dist/bin/harqgen";

    /** What bash 3.2 or macOS's tools lack. The last is a bare array that may be empty, which set -u refuses there. */
    private static final Pattern UNPORTABLE = Pattern.compile(String.join(
            "|",
            "readlink -f|realpath|sort -z|sed -i|grep -P|stat -c|-printf|nproc|mapfile|readarray|coproc|wait -n",
            "(declare|local) -[Agn]|[@+!?*]\\(|&>>|\\|&|;;?&|\\[\\[ -v|\\$\\{\\w+(,|\\^|@|\\[-)",
            "(?<!\\+)\"\\$\\{(?!options|as_root)\\w+\\[@]}\""));

    @TempDir
    private Path folder;

    private void standIn(String name, String script) throws IOException {
        Path file = Files.createDirectories(folder.resolve("stand-ins/bin")).resolve(name);
        assertThat(Files.writeString(file, "#!/bin/sh\n" + script).toFile().setExecutable(true))
                .isTrue();
    }

    private String run(Path script, String path) throws IOException, InterruptedException {
        var builder = new ProcessBuilder("/bin/bash", script.toString()).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("JAVA_"));
        builder.environment().put("PATH", folder.resolve("stand-ins/bin") + path);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @ParameterizedTest
    @ValueSource(strings = {"harqgen", INSTALLED, "scripts/quickstart", "scripts/setup"})
    void usesNothingThatMacOsIsKnownToLack(String script) throws IOException {
        assertThat(Files.readAllLines(Cli.ROOT.resolve(script)))
                .noneMatch(line -> UNPORTABLE.matcher(line).find());
    }

    @Test
    void findsItsJarsThroughAChainOfLinks() throws IOException, InterruptedException {
        Path home = Files.createDirectories(folder.resolve("my tools/bin")).getParent();
        Files.copy(Cli.ROOT.resolve(INSTALLED), home.resolve("bin/harqgen"));
        Path near = Files.createSymbolicLink(folder.resolve("near"), Path.of("my tools/bin/harqgen"));
        standIn("java", "printf '%s\\n' \"$@\"");
        assertThat(run(Files.createSymbolicLink(folder.resolve("stand-ins/far"), near), ":" + System.getenv("PATH"))
                        .lines())
                .doesNotContain("")
                .endsWith("-cp", home.toRealPath() + "/lib/*", "io.harqgen.cli.Harqgen");
    }

    @ParameterizedTest
    @CsvSource({"(none), ''", "0.7-1, install -y -qq --no-install-recommends nextpnr-ecp5 fpga-trellis"})
    void setupWaitsForAptAndRunsItForTheEcp5ToolsOnlyWhereItHasThem(String candidate, String call)
            throws IOException, InterruptedException {
        for (String tool : List.of(
                "javac",
                "mvn",
                "verilator",
                "g++",
                "iverilog",
                "yosys",
                "nextpnr-ice40",
                "make",
                "icepack",
                "fc-list")) {
            standIn(tool, "");
        }
        Path calls = Files.createFile(folder.resolve("calls"));
        standIn("apt-cache", "echo '  Candidate: " + candidate + "'");
        // Every other call finds a lock held.
        standIn(
                "apt-get",
                "echo \"$*\" >>'%s'; { read -r held <'%<s.lock'; } 2>/dev/null; if [ \"$held\" = was ]; then echo >'%<s.lock'; else echo was >'%<s.lock'; echo 'E: Could not get lock' >&2; exit 100; fi"
                        .formatted(calls));
        standIn("sleep", "");
        standIn("env", "shift; exec \"$@\"");
        standIn("sudo", "exec \"$@\"");
        run(Cli.ROOT.resolve("scripts/setup"), "");
        assertThat(Files.readAllLines(calls))
                .isEqualTo(call.isEmpty() ? List.of() : List.of("update -qq", "update -qq", call, call));
    }
}
