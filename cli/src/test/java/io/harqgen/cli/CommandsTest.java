package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.harqgen.cli.command.Exit;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @TempDir
    private Path folder;

    @Test
    void listsAndDescribesEveryCore() {
        for (CoreDefinition core : Catalogue.all()) {
            assertThat(Cli.run("list").results()).contains(core.name());
            assertThat(Cli.run("describe", core.name()).results())
                    .contains(Example.of(core.configure()).indent(2), "m_axis_tdata", "latency");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            genrate multiplexer                        | did you mean 'generate'?
            describe multiplexr                        | did you mean 'multiplexer'?
            describe                                   | no core is named
            describe multiplexer -p lane=6             | did you mean 'lanes'?
            describe multiplexer lanes=6               | put -p before each key=value
            describe multiplexer -p lanes              | is not key=value
            describe multiplexer -p lanes=8            | use a multiple of it from 6 to 60
            describe hop-mapper -p width=33            | use 1 to 32
            describe partial-swap -p split=4           | leave no legal frame
            describe harq-controller -p event=nack     | no block is ever stored
            verify multiplexer --frame 5               | did you mean '--frames'?
            verify multiplexer --frames 0              | use 1 or more
            verify multiplexer --all                   | --all takes no core
            verify multiplexer --rtl missing.v         | no such file
            estimate multiplexer --target ice40-hx9k   | did you mean 'ice40-hx8k'?
            run multiplexer --in - --engine rlt        | did you mean 'rtl'?
            run multiplexer                            | --in
            generate multiplexer --name module -o .    | keyword
            generate multiplexer --name a/../b -o .    | not a Verilog module name
            """)
    void badUsageNamesTheCauseAndTheFix(String line, String message) {
        Cli.run(line).assertRefused(message);
    }

    @Test
    void generateWritesOneFileWhoseHeaderMakesItAgain() throws IOException {
        Cli.run("generate partial-swap -p LANES=0x6 --name swap -o", folder.resolve("a"))
                .results();
        String verilog = Files.readString(folder.resolve("a/swap.v"));
        String command = verilog.lines()
                .filter(line -> line.startsWith("//   harqgen "))
                .findFirst()
                .orElseThrow();
        Cli.run(command.replace("//   harqgen ", "").replace(" .", ""), folder.resolve("b"))
                .results();
        assertThat(folder.resolve("b/swap.v")).hasContent(verilog);
    }

    @ParameterizedTest
    @ValueSource(strings = {"model", "rtl"})
    void runComparesExpectedValues(String engine) {
        Cli run = Cli.withInput("m=8 seed=1\n\nm=3 seed=0 out=1,0,2\n", "run hop-permutation --in - --engine", engine);
        assertThat(run.out()).isEqualTo("out=1,3,2,4,5,6,7,0\nout=1,2,0\n");
        assertThat(run.err()).contains("line 3: field out differs at position 1: expected 0, got 2");
        assertThat(run.status()).isEqualTo(Exit.CHECK_FAILED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"model", "rtl"})
    void runStopsAtABadLineAndKeepsTheOldReport(String engine) throws IOException {
        Path report = Files.writeString(folder.resolve("report.json"), "old");
        Cli run = Cli.withInput(
                "in=100\nsplit=2 in=100\n", "run partial-swap --in - --engine", engine, "--report", report);
        run.assertRefused("line 2", "split=2 must be a multiple");
        assertThat(run.out()).isEqualTo("out=001\n");
        assertThat(report).hasContent("old");
    }

    @Test
    void runReportsTheClocksOfFramesBackToBack() throws IOException {
        Path report = folder.resolve("report.json");
        Cli.withInput("in=0xABCDEF\n".repeat(1000), "run partial-swap --in - --engine rtl --report", report)
                .results();
        JsonNode figures = Cli.parse(Files.readString(report));
        assertThat(figures.get("frames").asInt()).isEqualTo(1000);
        assertThat(figures.get("cycles").asInt()).isEqualTo(2 * 1000 + 5);
    }

    @Test
    void verifyChecksAFileAndPrintsACommandThatFailsAgain() throws IOException {
        Cli.run("generate multiplexer --name mine -o", folder).results();
        Path file = folder.resolve("mine.v");
        assertThat(Cli.run("verify multiplexer --frames 30 --json --rtl", file)
                        .json()
                        .get("frames")
                        .asInt())
                .isEqualTo(30);

        Files.writeString(file, Files.readString(file).replace("m_axis_tdata = out_data", "m_axis_tdata = ~out_data"));
        Cli failed = Cli.run("verify multiplexer --seed 7 --json --rtl", file, "--failures", folder);
        assertThat(failed.status()).isEqualTo(Exit.CHECK_FAILED);
        JsonNode failure = Cli.parse(failed.out()).get("failure");
        Cli replay = Cli.run(failure.get("replay").asText().replace("harqgen ", ""), "--failures", folder);
        assertThat(replay.out()).contains("FAIL " + failure.get("problem").asText());

        Files.writeString(file, "module broken(;\n");
        Cli.run("verify multiplexer --rtl", file).assertRefused("line 1");
    }

    @Test
    void estimateGivesNoClockWhereNoneIsMeasured() {
        JsonNode estimate =
                Cli.run("estimate partial-swap --target ecp5 --json").json();
        assertThat(estimate.get("luts").asInt()).isPositive();
        assertThat(estimate.get("fmax_mhz").isNull()).isTrue();
    }

    @Test
    void buildWritesVerilogAndAReport() throws IOException {
        Path design = Files.writeString(folder.resolve("design.yaml"), """
                frames: 20
                cores:
                  - core: partial-swap
                    name: swap
                    parameters: {pattern: [1, ~0], lanes: 2, part: first}
                """);
        assertThat(Cli.run("build", design, "-o", folder).results()).containsPattern("swap +PASS +ice40-hx8k");
        assertThat(Files.readString(folder.resolve("swap.v"))).contains("-p 'pattern=1,~0'");
        assertThat(Cli.parse(Files.readString(folder.resolve("report.json")))
                        .at("/cores/0/estimates/0/fmax_mhz")
                        .asDouble())
                .isPositive();
    }

    @Test
    void buildTakesOnlyTheEntriesAskedForWithTheirOwnTargets() throws IOException {
        Path design = Files.writeString(folder.resolve("design.yaml"), """
                frames: 20
                cores:
                  - multiplexer
                  - {core: partial-swap, name: swap, target: xc7}
                """);
        assertThat(Cli.run("build", design, "-o", folder, "--only", "partial-swap")
                        .results())
                .containsPattern("swap +PASS +xc7")
                .doesNotContain("multiplexer", "ice40");
        Cli.run("build", design, "-o", folder, "--only", "swop").assertRefused("swop", "did you mean 'swap'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            cors: [multiplexer]                                              | line 1: unknown key 'cors'; did you mean 'cores'?
            cores:;  - multiplexer;  - multiplexer                           | line 3: cores: two cores are named
            cores:;  - core: multiplexer;    parameters:;      group: 1;      lanes: 99 | line 5: lanes: '99' is out of range
            cores: [multiplexer];frames: 1;frames: 2                         | line 3: 'frames' is given twice
            cores: [multiplexer];version: 2                                  | use a newer harqgen
            cores: [multiplexer                                              | this is not YAML
            target: xc7                                                      | 'cores' is missing
            """)
    void aBadDesignIsRefusedAtItsLineBeforeAnyWork(String lines, String message) throws IOException {
        Path design = Files.writeString(folder.resolve("design.yaml"), lines.replace(';', '\n'));
        Cli.run("build", design, "-o", folder.resolve("out")).assertRefused("design.yaml", message);
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
