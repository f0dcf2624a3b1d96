package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.nr.CodeBlocks;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code link nr}, and the way from {@code nr-settings} through both cores. */
class NrLinkTest {
    @TempDir
    private Path folder;

    private static JsonNode link(String options, Object... more) {
        return Cli.run("link nr --json " + options, more).json();
    }

    private static long errors(String options) {
        return link(options).at("/points/0/frame_errors").asLong();
    }

    @Test
    void theVerilogDeliversSeveralCodeBlocksOnTheSecondTransmission() {
        String options =
                "--bits 3848 --bg 2 --length 6000 --mod 16qam --esn0 6 --scheme ir --transmissions 2 --frames 2 --decoder hardware";
        assertThat(new CodeBlocks(BaseGraph.TWO, 3848).count()).isEqualTo(2);
        JsonNode points = link(options + " --engine rtl").get("points");
        assertThat(points.findValuesAsText("frame_errors")).containsExactly("2", "0");
        assertThat(points).isEqualTo(link(options).get("points"));
    }

    /** Failed blocks tell the rules apart by their wrong bits. */
    @Test
    @Tag("long")
    void theVerilogFollowsTheRule() {
        String options = "--bits 240 --length 768 --esn0 -2 --frames 6 --decoder hardware";
        assertThat(link(options + " --rule adjusted --engine rtl").get("points"))
                .isEqualTo(link(options + " --rule adjusted").get("points"))
                .isNotEqualTo(link(options).get("points"));
    }

    @Test
    void theAdjustedRuleLosesFewerBlocksAndItsResultsAreKeptApart() {
        String options = "--bits 240 --length 768 --ebn0 1.4 --frames 300 --decoder hardware";
        JsonNode offset = link(options + " -o", folder.resolve("offset"));
        JsonNode adjusted = link(options + " --rule adjusted -o", folder.resolve("adjusted"));
        assertThat(link(options + " --rule offset")).isEqualTo(offset);
        assertThat(offset.get("setup").has("rule")).isFalse();
        assertThat(adjusted.at("/setup/rule").asText()).isEqualTo("adjusted");
        assertThat(adjusted.at("/points/0/frame_errors").asLong())
                .isPositive()
                .isLessThan(offset.at("/points/0/frame_errors").asLong());
        Cli.run("link merge", folder.resolve("offset"), folder.resolve("adjusted"))
                .assertRefused("is from another link");
    }

    @ParameterizedTest
    @CsvSource({"qpsk, 3.0", "16qam, 8.6", "64qam, 13.6", "256qam, 18.4"})
    void theCoreStaysNearFloatingPoint(String mod, double esN0) {
        String options = "--bits 640 --length 960 --frames 150 --mod " + mod + " --esn0 ";
        assertThat(errors(options + "%.2f --decoder hardware".formatted(esN0 + 0.4)))
                .isPositive()
                .isLessThan(errors(options + esN0 + " --float"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--decoder software", "--float", "--decoder hardware"})
    void aLimitedBufferOnLayersFadesAndCombines(String receiver) {
        JsonNode points = link("--bits 3848 --bg 2 --mod 64qam --layers 3 --length 5022 --nref 5000 --doppler 0.05"
                        + " --esn0 12 --scheme ir --transmissions 4 --frames 3 " + receiver)
                .get("points");
        assertThat(points.findValuesAsText("frame_errors")).startsWith("3").endsWith("0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"software", "hardware"})
    void anRvThatCannotBeDecodedAloneIsNotAcknowledged(String decoder) {
        JsonNode points = link("--bits 1000 --length 1200 --esn0 30 --scheme rv:1/rv:0 --transmissions 2 --frames 3"
                        + " --decoder " + decoder)
                .get("points");
        assertThat(points.findValuesAsText("frame_errors")).containsExactly("3", "0");
        assertThat(points.findValuesAsText("undetected_errors")).containsOnly("0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"software", "hardware"})
    void theDecodersHonourIterations(String decoder) {
        String options = "--esn0 1 --frames 20 --decoder " + decoder;
        assertThat(errors(options)).isZero();
        assertThat(errors(options + " --iterations 1")).isGreaterThan(10);
    }

    @Test
    void aBlockAboveTheDefaultReceiversLimitGetsALargerOne() {
        JsonNode results = link("--mcs 27 --mcs-table 2 --rb 100 --esn0 35 --frames 1 --decoder hardware");
        assertThat(results.at("/setup/bits").asInt()).isGreaterThan(100_000);
        assertThat(results.at("/points/0/frame_errors")).hasToString("0");
    }

    @Test
    void anMcsIsItsSizesAndShardsOfItMerge() {
        String sweep = " --esn0 4:5 --frames 10 --scheme ir --transmissions 2";
        JsonNode whole = link("--mcs 10 --rb 2" + sweep);
        assertThat(whole.get("setup").toString()).contains("\"iterations\":10", "\"bg\":2", "\"layers\":1");
        assertThat(whole.at("/schemes/ir").asText()).isEqualTo("rv:0/rv:2/rv:3/rv:1");
        String outright = "--mod 16qam --bits 408 --length 1248" + sweep;
        link(outright + " --shard 1/2 -o", folder.resolve("a"));
        link(outright + " --shard 2/2 -o", folder.resolve("b"));
        assertThat(Cli.run("link merge --json", folder.resolve("a"), folder.resolve("b"))
                        .json())
                .isEqualTo(whole);

        link(outright + " --nref 2000 --shard 1/2 -o", folder.resolve("c"));
        Cli.run("link merge", folder.resolve("a"), folder.resolve("c")).assertRefused("is from another link");
    }

    @Test
    void bothCoresTakeThePrintedSettings() {
        String settings = Cli.run("nr-settings --mcs 4 --rb 1 --symbols 6 --lbrm-rb 52 --rnti 17921 --n-id 500")
                .results()
                .strip();
        String sent = Cli.withInput(settings + " in=0xC0FFEE42", "run nr-sch-tx --in -")
                .results()
                .strip()
                .substring("out=".length());
        String llrs = Arrays.stream(sent.split(""))
                .map(bit -> bit.equals("0") ? "20" : "-20")
                .collect(Collectors.joining(","));
        assertThat(Cli.withInput(settings + " llr=" + llrs, "run nr-sch-rx --in -")
                        .results())
                .contains("out=11000000111111111110111001000010 ok=1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            nr --codes 2                          | --codes is for hsdsch, not for nr
            ctc --mcs 3                           | --mcs is for lte and nr, not for ctc
            hsdsch --length 960                   | lte-dci and lte-bch, not for hsdsch
            ctc --mod 256qam                      | 64qam
            nr --crc 16                           | has a CRC of its own
            nr --header-length 64                 | no xrv
            nr --scheme spid:1                    | unknown key 'spid'
            nr --decoder hardware --iterations 33 | use 1 to 32
            nr --decoder hardware --float         | leave out --float
            lte --decoder hardware --rule offset  | --rule is for nr, not for lte
            nr --rule adjusted                    | add --decoder hardware
            nr --decoder hardware --rule scaled   | adjusted
            """)
    void badOptionsAreRefused(String options, String message) {
        Cli.run("link " + options + " --esn0 1").assertRefused(message);
    }
}
