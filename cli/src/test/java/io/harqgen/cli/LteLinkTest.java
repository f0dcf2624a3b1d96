package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LteLinkTest {
    @TempDir
    private Path folder;

    private static JsonNode link(String options, Object... more) {
        return Cli.run("link lte --json " + options, more).json();
    }

    private static long errors(String options) {
        return link(options).at("/points/0/frame_errors").asLong();
    }

    @Test
    void theVerilogDeliversACategoryFourBlockOnTheSecondTransmission() {
        String options = "--bits 75376 --length 86400 --mod 64qam --nir 114192 --esn0 15 --scheme ir --transmissions 2"
                + " --frames 1 --iterations 4 --decoder hardware";
        JsonNode points = link(options + " --engine rtl").get("points");
        assertThat(points.findValuesAsText("frame_errors")).containsExactly("1", "0");
        assertThat(points).isEqualTo(link(options).get("points"));
    }

    /** LLRs that nearly all saturate would cost 0.65 dB or more. */
    @ParameterizedTest
    @CsvSource({"qpsk, 3.0", "16qam, 8.6", "64qam, 13.6", "256qam, 18.4"})
    void theCoreStaysNearFloatingPoint(String mod, double esN0) {
        String options = "--bits 640 --length 960 --frames 150 --mod " + mod + " --esn0 ";
        assertThat(errors(options + (esN0 + 0.3) + " --decoder hardware"))
                .isPositive()
                .isLessThan(errors(options + esN0 + " --float"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--decoder software", "--float", "--decoder hardware"})
    void blocksOfTwoSizesInALimitedBufferFadeAndCombine(String receiver) {
        JsonNode points = link("--bits 6123 --mod 64qam --layers 3 --length 7938 --nir 15000 --doppler 0.05"
                        + " --esn0 13 --scheme ir --transmissions 4 --frames 3 " + receiver)
                .get("points");
        assertThat(points.findValuesAsText("frame_errors")).startsWith("3").endsWith("0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--decoder software", "--float", "--decoder hardware"})
    void anRvThatCannotBeDecodedAloneIsNotAcknowledged(String receiver) {
        JsonNode points = link("--bits 1000 --length 1000 --esn0 30 --scheme rv:2/rv:0 --transmissions 2 --frames 3 "
                        + receiver)
                .get("points");
        assertThat(points.findValuesAsText("frame_errors")).containsExactly("3", "0");
        assertThat(points.findValuesAsText("undetected_errors")).containsOnly("0");
    }

    @Test
    void aBlockAboveTheDefaultReceiversLimitGetsALargerOne() {
        assertThat(errors("--bits 97896 --length 115200 --mod 256qam --esn0 35 --frames 1 --decoder hardware"))
                .isZero();
    }

    @Test
    void shardsMergeOnlyWithTheSameBuffer() {
        String sweep = "--esn0=-2:-1 --frames 10 --scheme ir --transmissions 2";
        JsonNode whole = link(sweep);
        assertThat(whole.at("/schemes/ir").asText()).isEqualTo("rv:0/rv:2/rv:3/rv:1");
        link(sweep + " --shard 1/2 -o", folder.resolve("a"));
        link(sweep + " --shard 2/2 -o", folder.resolve("b"));
        link(sweep + " --nir 1000 --shard 1/2 -o", folder.resolve("c"));
        assertThat(Cli.run("link merge --json", folder.resolve("a"), folder.resolve("b"))
                        .json())
                .isEqualTo(whole);
        Cli.run("link merge", folder.resolve("a"), folder.resolve("c")).assertRefused("is from another link");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ctc --layers 2               | --layers is for lte and nr, not for ctc
            nr --nir 9000                | --nir is for hsdsch and lte
            lte --crc 16                 | has a CRC of its own
            lte --bits 391657            | 1 to 391656
            lte --mod 64qam --length 962 | use a multiple of 6
            lte --nir 3                  | use at least 4, or 0
            """)
    void badOptionsAreRefused(String options, String message) {
        Cli.run("link " + options + " --esn0 1").assertRefused(message);
    }
}
