package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.harqgen.model.OutsideVectors;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** LTE's settings, links and uplink on the command line. */
class LteCommandsTest {
    private static final List<String> RESULTS =
            List.of("mod", "a", "cqi-symbols", "ri-symbols", "ack-symbols", "length");

    @ParameterizedTest
    @ValueSource(strings = {"oai", "radisys", "srsran"})
    void lteSettingsGivesTheOutsideResults(String source) throws IOException {
        assertThat(OutsideVectors.records(OutsideVectors.path("control/lte-settings." + source + ".txt")))
                .allSatisfy(row -> {
                    String options = row.keySet().stream()
                            .filter(key -> !RESULTS.contains(key))
                            .map(key -> " --" + key + " " + row.get(key))
                            .collect(Collectors.joining());
                    assertThat(Cli.run("lte-settings" + options)
                                    .results()
                                    .strip()
                                    .split("\\s", -1))
                            .containsAll(RESULTS.stream()
                                    .filter(row::containsKey)
                                    .map(key -> key + "=" + row.get(key))
                                    .toList());
                });
    }

    @Test
    void theSoftBufferAndTheSeedFollowFromTheTerminal() {
        assertThat(Cli.run(
                                "lte-settings --mcs 28 --rb 100 --category 4 --mimo 2 --rnti 1 --subframe 2 --cell 3 --codeword 1")
                        .results())
                .contains("a=75376 mod=64qam", "nir=114192 scramble=1 c-init=" + (16_384 + 8192 + 1024 + 3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lte-settings --mcs 29 | A retransmission keeps the size",
                "lte-settings --mcs 4 --ack-bits 1 | --ack-bits is for the uplink",
                "lte-settings --mcs 4 --mcs-table ul --cqi-bits 4 --cqi-offset 1 | cqi-offset is 1; use 2 to 15",
                "lte-settings --mcs 27 --mcs-table dl256 --rb 100 --layers 2 | the table for two layers lacks",
                "lte-settings --mcs 4 --mimo 2 | --mimo needs --category",
                "lte-settings --mcs 4 --cell 2 | need --rnti",
                "link lte --mcs 4 --bits 100 --esn0 0 | --bits does not go with --mcs",
                "link lte-bch --length 500 --esn0 0 | not whole quarters",
                "describe conv-encoder -p polys=8,5 | octal",
                "describe viterbi-decoder -p constraint=5 | more than 5 bits",
                "describe lte-sch-tx+lte-ulsch-mux | scrambled once",
                "describe nr-ulsch-demux+nr-sch-rx | scrambled once"
            })
    void badOptionsAreRefused(String line, String phrase) {
        Cli.run(line).assertRefused(phrase);
    }

    @Test
    void aCatastrophicCodeGetsAWarning() {
        assertThat(Cli.run("describe conv-encoder -p constraint=3 -p polys=6,5").err())
                .contains("share the factor 3");
        assertThat(Cli.run("describe conv-encoder").err()).isEmpty();
    }

    @Test
    void aLinkTakesAnMcs() {
        JsonNode setup = Cli.run("link lte --mcs 10 --rb 2 --esn0 20 --frames 1 --json")
                .json()
                .get("setup");
        assertThat(List.of(
                        setup.get("mod").asText(),
                        setup.get("bits").asInt(),
                        setup.get("length").asInt()))
                .containsExactly("16qam", 296, 960);
    }

    /** turbofec loses 3.2% of such grants, and 3.8% of such quarters. */
    @ParameterizedTest
    @CsvSource({"lte-dci --length 72 --esn0 3.27, 0.032", "lte-bch --esn0 -6.28, 0.038"})
    void aControlLinkReachesTheKnownRateAndTheVerilogAgrees(String link, double rate) {
        JsonNode points =
                Cli.run("link " + link + " --frames 3000 --json").json().get("points");
        assertThat(points.get(0).get("fer").asDouble()).isBetween(0.7 * rate, 1.4 * rate);
        assertThat(Cli.run("link " + link + " --frames 3000 --json --decoder hardware --engine rtl")
                        .json()
                        .get("points"))
                .isEqualTo(points);
    }

    @Test
    void theUplinkExampleCarriesABlockAndItsThreeFields() {
        List<String> lines = Cli.run(
                        "lte-settings --mcs-table ul --mcs 4 --rb 1 --cqi-bits 20 --cqi-offset 2 --ri-bits 1 --ack-bits 2 --ack-offset 2 --rnti 70 --cell 1")
                .results()
                .lines()
                .toList();
        String design = Cli.ROOT.resolve("examples/lte-uplink.yaml") + ":lte_uplink_";
        String grid = lines.get(1).substring(lines.get(1).indexOf("symbols"));
        String samples = Cli.withInput(
                        lines.get(0) + " " + grid.replaceAll("scramble|c-init", "lte-ulsch-mux-$0")
                                + " cqi=0xC0FFE ri=1 ack=01 in=0x123456789ABCDE",
                        "run --in -",
                        design + "tx")
                .results()
                .strip();
        String received = Cli.withInput(
                        lines.get(0).replaceAll(" length=\\d+", "") + " " + grid + " " + samples,
                        "run --in -",
                        design + "rx")
                .results();
        assertThat(received)
                .contains(
                        "out="
                                + String.format("%56s", Long.toBinaryString(0x12_3456_789A_BCDEL))
                                        .replace(' ', '0') + " ok=1",
                        "cqi=11000000111111111110 ri=1 ack=01 lte-ulsch-demux-ok=1");
    }
}
