package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.harqgen.cli.command.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Links with {@code --decoder} and {@code --crc}. */
class LinkDecodersTest {
    private static final String SHORT = "ctc --bits 48 --length 96 --esn0 0 --transmissions 2 --frames 300";

    @TempDir
    private Path folder;

    private static JsonNode points(String link) {
        return Cli.run("link " + link + " --json").json().get("points");
    }

    private static long errors(String link) {
        return points(link).at("/0/frame_errors").asLong();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ctc --bits 96 --length 192 --esn0 0 --scheme ir --crc 16 --decoder hardware --iterations 3",
                "ctc --bits 96 --length 192 --esn0 0 --crc 16",
                "hsdsch --bits 100 --esn0 -6 --decoder hardware --iterations 3"
            })
    void theWholeLoopInVerilogGivesTheModelsResults(String link) {
        String line = link + " --transmissions 2 --frames 8";
        JsonNode model = points(line);
        assertThat(model.at("/1/frame_errors").asInt())
                .isLessThan(model.at("/0/frame_errors").asInt());
        assertThat(points(line + " --engine rtl")).isEqualTo(model);
    }

    @ParameterizedTest
    @CsvSource({"ctc --length 960, 1.2", "hsdsch, 1.5"})
    void theCoresLoseLessThan015Db(String link, double esN0) {
        String line = link + " --frames 600 --esn0 ";
        assertThat(errors(line + "%.2f --decoder hardware".formatted(esN0 + 0.15)))
                .isPositive()
                .isLessThan(errors(line + esN0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ctc --length 960", "hsdsch"})
    void theCoresHonourIterations(String link) {
        String line = link + " --esn0 2.5 --frames 40 --decoder hardware --iterations ";
        assertThat(errors(line + 8)).isZero();
        assertThat(errors(line + 1)).isGreaterThan(10);
    }

    /** A CRC of 2 bits lets about a quarter of the wrong blocks pass. */
    @ParameterizedTest
    @ValueSource(strings = {"software", "hardware"})
    void aWrongBlockThatPassesItsCrcIsLostAndNotSentAgain(String decoder) {
        JsonNode points = points(SHORT + " --crc 0x7 --decoder " + decoder);
        long failed = points.at("/0/frame_errors").asLong();
        long undetected = points.at("/0/undetected_errors").asLong();
        assertThat((double) undetected / failed).isCloseTo(0.25, within(0.1));
        assertThat(points.at("/1/symbols").asLong()).isEqualTo(48 * (300 + failed - undetected));
        assertThat(points.at("/1/undetected_errors").asLong())
                .isBetween(undetected, points.at("/1/frame_errors").asLong());
    }

    @Test
    void onlyALinkWhoseCrcDecidesCountsUndetectedErrors() {
        String hsdsch = "hsdsch --bits 100 --esn0 -9 --frames 4";
        assertThat(points(hsdsch + " --decoder hardware").at("/0/undetected_errors"))
                .hasToString("0");
        assertThat(points(hsdsch).at("/0/undetected_errors")).hasToString("null");
        assertThat(points(SHORT + " --decoder hardware").at("/0/undetected_errors"))
                .hasToString("null");
    }

    @Test
    void theCrcIsNoPayloadEvenInSavedResults() {
        JsonNode results = Cli.run("link ctc --bits 96 --length 160 --crc 16 --esn0 10 --frames 5 --json -o", folder)
                .json();
        assertThat(results.at("/points/0/throughput").asDouble()).isEqualTo(1);
        assertThat(results.at("/points/0/ebn0_db").asDouble()).isEqualTo(10);
        assertThat(Cli.run("link merge --json", folder).json()).isEqualTo(results);
    }

    @ParameterizedTest
    @CsvSource({"--decoder software, --decoder hardware", "--seed 1, --crc 16", "--crc 16, --crc umts16"})
    void runsThatDifferAreNeitherMergedNorResumed(String one, String other) {
        Path first = folder.resolve("first");
        Path second = folder.resolve("second");
        Cli.run("link " + SHORT + " " + one + " -o", first).results();
        Cli.run("link " + SHORT + " " + other + " -o", second).results();
        Cli.run("link merge", first, second).assertRefused("is from another link");
        assertThat(Cli.run("link " + SHORT + " " + other + " -o", first).err())
                .contains("held results with other options");
    }

    @Test
    void aCrcIsSavedInOneSpelling() {
        assertThat(Cli.run("link " + SHORT + " --crc 0x11021 --json")
                        .json()
                        .at("/setup/crc")
                        .asText())
                .isEqualTo("16");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ctc --decoder hardware --float            | leave out --float or --decoder hardware
            hsdsch --decoder hardware --iterations 33 | use 1 to 32
            ctc --decoder hardwar                     | hardware
            ctc --crc 17                              | is no CRC; give 16
            hsdsch --crc 16                           | has a CRC of its own
            """)
    void badOptionsAreRefused(String options, String message) {
        Cli.run("link " + options + " --esn0 1").assertRefused(message);
    }

    @ParameterizedTest
    @EnumSource
    void theReadmeShowsWhatItsLinkPrints(Engine engine) throws IOException {
        String prompt = "$ ./harqgen ";
        List<String> shown = Files.readAllLines(Cli.ROOT.resolve("README.md")).stream()
                .dropWhile(line -> !line.startsWith(prompt + "link"))
                .takeWhile(line -> !line.startsWith("```"))
                .toList();
        String command = shown.get(0).substring(prompt.length());
        assertThat(command).contains("--engine rtl");
        assertThat(Cli.run(command.replace("--engine rtl", "--engine " + engine))
                        .results()
                        .strip()
                        .lines())
                .isEqualTo(shown.subList(1, shown.size()));
    }
}
