package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.harqgen.hdlgen.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The control channels on the command line. */
class ControlCommandsTest {
    private static final String DEMUX = "run nr-ulsch-demux --in -";
    private static final String TWELVE = "rb=1 symbols=2 dmrs=1 mod=pi2bpsk llr=1,2,3,4,5,6,7,8,9,10,11,12";

    /** M is 1584, M_late 1296 and K_sum 2080, which give 16, 31, 148 and 172 REs. */
    @Test
    void nrSettingsGivesTheAmounts() {
        var sent = UplinkTransmission.of(
                "--mcs 9 --rb 11 --dmrs 30 --dmrs-symbols 2,11 --ack-bits 1 --csi1-bits 20 --csi2-bits 25");
        assertThat(sent.lines().get("mux"))
                .contains("ack-length=32 ", "reserved=62 ", "csi1-length=296 ", "csi2-length=344 ");
    }

    @Test
    void withoutDataAndPartTwoTheAckIsPaddedAndPartOneTakesTheRest() {
        var sent = UplinkTransmission.of("--mcs 4 --rb 1 --csi1-bits 8 --no-data");
        assertThat(sent.lines()).containsOnlyKeys("mux", "ack", "csi1");
        assertThat(sent.setting("ack", "a")).isEqualTo("2");
        assertThat(Integer.parseInt(sent.setting("ack", "length")) + Integer.parseInt(sent.setting("csi1", "length")))
                .isEqualTo(13 * 12 * 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "nr-settings --bits 100 --ack-bits 1 | give --mcs and --rb",
                "nr-settings --mcs 4 --ack-bits 1 --length 100 | --length does not go with control information",
                "nr-settings --mcs 4 --ack-bits 1 --ack-beta 7 | --ack-beta",
                "nr-settings --mcs 4 --ack-bits 1 --dmrs-symbols 14 | --dmrs-symbols",
                "nr-settings --mcs 4 --ack-bits 1 --dmrs-symbols 13 | ack gets 0 coded bits",
                "nr-settings --mcs 0 --rb 1 --ack-bits 3 --csi1-bits 40 | leaves 0 bits for the data",
                "nr-settings --mcs 26 --mcs-table 4 --ack-bits 1 | the uplink has no 1024qam",
                "link nr-dci --esn0 0 --bits 100 --length 108 | use a length of 124 to 8192",
                "link nr-bch --esn0 0 --bits 24 | --bits",
                "link nr-uci --esn0 0 --list 3 | --list",
                "link nr --esn0 0 --list 4 | --list is for nr-dci, nr-uci and nr-bch",
                "link nr-dci --esn0 0 --float --decoder hardware | no floating point"
            })
    void badOptionsAreRefused(String line, String phrase) {
        Cli.run(line).assertRefused(phrase);
    }

    @ParameterizedTest
    @CsvSource({"nr-dci --length 108 --list 2 --esn0 2", "nr-uci --bits 2 --length 8 --mod 16qam --esn0 -6"})
    void aLinkGivesTheSameOnTheVerilog(String link) {
        String line = "link " + link + " --decoder hardware --frames 200 --json";
        JsonNode points = Cli.run(line).json().get("points");
        assertThat(points.get(0).get("frame_errors").asInt()).isBetween(5, 150);
        assertThat(Cli.run(line + " --engine rtl").json().get("points")).isEqualTo(points);
    }

    @ParameterizedTest
    @CsvSource({"''", "' --float'"})
    void theSoftwareDecoderReachesTheBroadcastChannelsKnownRate(String option) {
        JsonNode point = Cli.run("link nr-bch --list 1 --esn0 -7 --frames 3000 --json" + option)
                .json()
                .get("points")
                .get(0);
        assertThat(point.get("frame_errors").asInt() / 3000.0).isBetween(0.06, 0.09);
    }

    @Test
    void theDemultiplexerLeavesEmptyFieldsOutAndWarnsOfAMessageWithNoSize() {
        Cli run = Cli.withInput(TWELVE + " csi1-length=2", DEMUX);
        assertThat(run.results().strip()).isEqualTo("out=2,3,4,5,6,8,9,10,11,12 csi1=1,7");
        assertThat(run.err()).contains("csi1-bits is 0");
        assertThat(Cli.withInput(TWELVE + " csi1-length=12 csi1-bits=5", DEMUX + " --engine rtl")
                        .results())
                .startsWith("csi1=");
    }

    @ParameterizedTest
    @CsvSource({
        "nr-uci-tx+qam-mapper",
        "nr-ulsch-mux+qam-mapper",
        "qam-demapper+nr-uci-rx",
        "qam-demapper+nr-ulsch-demux"
    })
    void aChainHasOneModulation(String chain) {
        assertThat(Catalogue.find(chain).configure().format().keys())
                .filteredOn(key -> key.endsWith("mod"))
                .containsExactly("mod");
    }
}
