package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md: its code is that of examples/tutorial, and the commands print what it shows. */
class TutorialTest {
    private static final Path PROJECT = Cli.ROOT.resolve("examples/tutorial");
    private static final Path SOURCES = PROJECT.resolve("src/main/java/com/example");

    private final String page;

    @TempDir
    private Path folder;

    TutorialTest() throws IOException {
        page = Files.readString(Cli.ROOT.resolve("docs/tutorial.md"));
    }

    @Test
    void thePageWithItsFixIsTheExampleProject() throws IOException {
        assertThat(fixed(coreAsFirstWritten())).isEqualTo(Files.readString(SOURCES.resolve("Scrambler.java")));
        assertThat(page)
                .contains(
                        Files.readString(PROJECT.resolve("pom.xml")),
                        Files.readString(SOURCES.resolve("MyCores.java")),
                        Files.readString(PROJECT.resolve("src/test/java/com/example/ScramblerTest.java")));
    }

    @Test
    void theBugGivesTheFailureAndTheWaveformOfThePage() throws IOException {
        Cli verify = Cli.run("verify scrambler --jar", jar(coreAsFirstWritten()), "--failures", folder);
        assertThat(verify.status()).isOne();
        assertThat(verify.out()).contains(line("scrambler: FAIL"));

        List<String> rows = blocks("text").get(0).lines().toList();
        List<String> times = words(rows.get(0));
        Map<String, Map<String, String>> wave = waveform(folder.resolve("scrambler-seed1-round1.vcd"));
        assertThat(rows.subList(1, rows.size())).isNotEmpty().allSatisfy(row -> {
            List<String> cells = words(row);
            assertThat(cells.subList(1, cells.size()))
                    .as(cells.get(0))
                    .isEqualTo(times.stream()
                            .skip(1)
                            .map(time -> wave.get(time).get(cells.get(0)))
                            .toList());
        });
    }

    @Test
    void theFixedCoreRunsPassesAndIsEstimated() throws IOException {
        Path jar = jar(fixed(coreAsFirstWritten()));
        assertThat(Cli.withInput("seed=127 in=00000000", "run scrambler --in - --jar", jar)
                        .results())
                .contains(line("out="));
        assertThat(Cli.run("verify scrambler --jar", jar, "--failures", folder).results())
                .contains(line("scrambler: PASS"));
        // The other figures depend on the versions of Yosys and nextpnr.
        assertThat(Cli.run("estimate scrambler --jar", jar).results()).contains(line("clocks a frame"));
    }

    private String coreAsFirstWritten() {
        return blocks("java").get(0);
    }

    private String fixed(String core) {
        List<String> change = blocks("diff").get(0).lines().toList();
        String wrong = change.get(0).substring(1);
        assertThat(core).containsOnlyOnce(wrong);
        return core.replace(wrong, change.get(1).substring(1));
    }

    private List<String> blocks(String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(page)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private String line(String start) {
        return page.lines().filter(line -> line.startsWith(start)).findFirst().orElseThrow();
    }

    private Path jar(String core) throws IOException {
        Path classes = folder.resolve("classes");
        Path jar = folder.resolve("scrambler.jar");
        Path source = Files.writeString(folder.resolve("Scrambler.java"), core);
        tool(
                "javac",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes,
                source,
                SOURCES.resolve("MyCores.java"));
        tool("jar", "cf", jar, "-C", classes, ".", "-C", PROJECT.resolve("src/main/resources"), ".");
        return jar;
    }

    private static void tool(String name, Object... arguments) {
        var log = new StringWriter();
        var writer = new PrintWriter(log, true);
        String[] words = List.of(arguments).stream().map(String::valueOf).toArray(String[]::new);
        int status = ToolProvider.findFirst(name).orElseThrow().run(writer, writer, words);
        assertThat(status).as(log.toString()).isZero();
    }

    /** For each time in a VCD file, each signal's value in decimal. */
    private static Map<String, Map<String, String>> waveform(Path vcd) throws IOException {
        var codes = new HashMap<String, String>();
        var values = new HashMap<String, String>();
        var wave = new HashMap<String, Map<String, String>>();
        String time = "";
        for (String line : Files.readAllLines(vcd)) {
            List<String> words = words(line);
            if (words.get(0).equals("$var")) {
                codes.put(words.get(4), words.get(3));
            } else if (line.startsWith("#")) {
                wave.put(
                        time,
                        codes.keySet().stream()
                                .collect(Collectors.toMap(
                                        name -> name, name -> values.getOrDefault(codes.get(name), "x"))));
                time = line.substring(1);
            } else if (line.startsWith("b")) {
                values.put(
                        words.get(1), Long.toString(Long.parseLong(words.get(0).substring(1), 2)));
            } else if (line.startsWith("0") || line.startsWith("1")) {
                values.put(line.substring(1), line.substring(0, 1));
            }
        }
        return wave;
    }

    private static List<String> words(String line) {
        return List.of(line.strip().split(" +", -1));
    }
}
