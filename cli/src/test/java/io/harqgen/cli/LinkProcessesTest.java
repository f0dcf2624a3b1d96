package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Long runs, as processes that the launcher starts. */
class LinkProcessesTest {
    private static final String LINK = "ctc --bits 480 --length 960 --esn0 1.2 --frames 3000 --json";

    @TempDir
    private Path folder;

    /** The installed launcher, on the classes under test. */
    private ProcessBuilder process(String... command) throws IOException {
        Path bin = Files.createDirectories(folder.resolve("bin"));
        Path launcher = bin.resolve("harqgen");
        Files.writeString(
                launcher,
                Files.readString(Cli.ROOT.resolve("cli/src/main/dist/bin/harqgen"))
                        .replace("$home/lib/*", "$TEST_CLASS_PATH"));
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        var builder = new ProcessBuilder("bash", "-c", String.join(" ", command))
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().put("TEST_CLASS_PATH", System.getProperty("java.class.path"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("PARALLEL_HOME", folder.toString());
        builder.environment().put("PATH", bin + ":" + System.getenv("PATH"));
        return builder;
    }

    private String output(String... command) throws IOException, InterruptedException {
        int status = process(command).start().waitFor();
        assertThat(status).as(Files.readString(folder.resolve("err"))).isZero();
        return Files.readString(folder.resolve("out"));
    }

    @Test
    void theLauncherLoadsTheVectorsQuietlyAndJavaWithoutThemGivesTheSame() throws IOException, InterruptedException {
        String link = LINK.replace("--frames 3000", "--frames 1e6 --errors 20");
        String logged = "-Xlog:class+load:file=classes";
        JsonNode fast = Cli.parse(output("JAVA_OPTS=" + logged, "harqgen link", link));
        assertThat(Files.readAllLines(folder.resolve("err"))).allMatch(line -> line.startsWith("chase at 1.20 dB"));
        assertThat(folder.resolve("classes")).content().contains("DuoBinaryLoops");
        JsonNode plain = Cli.parse(output(
                "\"$JAVA_HOME/bin/java\"", logged, "-cp \"$TEST_CLASS_PATH\" io.harqgen.cli.Harqgen link", link));
        assertThat(folder.resolve("classes")).content().doesNotContain("DuoBinaryLoops");
        assertThat(plain).isEqualTo(fast);
    }

    @Test
    void theSlurmExampleRunsUnderGnuParallel() throws IOException, InterruptedException {
        Files.copy(
                Cli.ROOT.resolve("examples/slurm/link-shard.sh"),
                folder.resolve("link-shard.sh"),
                StandardCopyOption.COPY_ATTRIBUTES);
        String tasks = "parallel SLURM_ARRAY_TASK_ID={} ./link-shard.sh runs 3 " + LINK + " ::: ";
        String merge = "harqgen link merge runs/* --json";
        output(tasks + "1 3");
        assertThat(Cli.parse(output(merge)).get("missing_shards")).hasToString("[\"2/3\"]");
        output(tasks + "2");
        assertThat(Cli.parse(output(merge))).isEqualTo(Cli.run("link " + LINK).json());
    }

    /** The run would never end. Its saved blocks are then made those of a shorter one, which must go on from them. */
    @Test
    @Timeout(300)
    void aKilledRunGoesOnWithinItsPoint() throws IOException, InterruptedException {
        // Pilots make it slow, so that the whole run is quick to repeat.
        String link = "link ctc --mod 16qam --length 960 --scheme pilot --esn0 9 --threads 1 --json --frames ";
        Path file = folder.resolve("run/results.json");
        Process run = process("exec harqgen", link + "1000000000 -o run").start();
        try {
            while (run.isAlive()
                    && !(Files.exists(file) && Files.readString(file).contains("bit_errors"))) {
                Thread.sleep(100);
            }
        } finally {
            run.destroyForcibly().waitFor();
        }
        assertThat(Cli.run("link merge", file).err()).contains("unfinished shards: 1/1;");
        JsonNode saved = Cli.parse(Files.readString(file)).at("/points/0");
        long frames = saved.get("frames").asLong() + 100;
        long mark = 1_000_000_000_000L;
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("\"frames\" : 1000000000", "\"frames\" : " + frames)
                        .replaceAll("\"bit_errors\" : \\d+", "\"bit_errors\" : " + mark));
        JsonNode resumed =
                Cli.run(link + frames + " -o", file.getParent()).json().at("/points/0");
        JsonNode whole = Cli.run(link + frames).json().at("/points/0");
        assertThat(resumed.get("frame_errors")).isEqualTo(whole.get("frame_errors"));
        assertThat(resumed.get("bit_errors").asLong() - mark)
                .isEqualTo(whole.get("bit_errors").asLong()
                        - saved.get("bit_errors").asLong());
    }
}
