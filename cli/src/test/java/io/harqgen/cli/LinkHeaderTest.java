package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Links with {@code --header-length}. */
class LinkHeaderTest {
    /** One transmission always delivers this block, at a noise level that loses about half the short headers. */
    private static final String EASY = "link hsdsch --bits 40 --esn0 -1 --transmissions 3 --frames 200";

    @TempDir
    private Path folder;

    private static JsonNode points(String line) {
        return Cli.run(line + " --json").json().get("points");
    }

    /** Were a block added to the one before it, which is as strong, it would fail although its header had arrived. */
    @ParameterizedTest
    @ValueSource(strings = {"chase", "3gpp", "by-rate-ir --float"})
    void aBlockArrivesWithItsFirstGoodHeader(String scheme) {
        JsonNode points = points(EASY + " --header-length 48 --scheme " + scheme);
        long lostBefore = 0;
        for (JsonNode point : points) {
            long lost = point.get("lost_headers").asLong();
            assertThat(point.get("frame_errors").asLong()).isPositive().isEqualTo(lost - lostBefore);
            assertThat(point.get("symbols").asLong())
                    .isEqualTo(point.get("headers").asLong() * (480 + 24));
            lostBefore = lost;
        }
        assertThat(points.at("/0/ber").asDouble()).isCloseTo(points.at("/0/fer").asDouble() / 2, within(0.02));
    }

    /** The second transmission has no systematic bits, so it helps only if it is taken with its own xrv. */
    @Test
    void aLongHeaderCostsOnlyItsSymbols() {
        String link = "link hsdsch --mod 16qam --bits 1400 --esn0 5.5 --transmissions 2 --frames 10 --scheme 3gpp";
        JsonNode known = points(link);
        JsonNode headed = points(link + " --header-length 480");
        assertThat(known.get(1).has("lost_headers")).isFalse();
        assertThat(headed.findValuesAsText("lost_headers")).containsExactly("0", "0");
        assertThat(headed.findValuesAsText("frame_errors")).containsExactly("10", "0");
        assertThat(headed.at("/1/throughput").asDouble())
                .isCloseTo(known.at("/1/throughput").asDouble() * 480 / 600, within(1e-9));
        assertThat(headed.at("/1/ebn0_db").asDouble() - known.at("/1/ebn0_db").asDouble())
                .isCloseTo(10 * Math.log10(600.0 / 480), within(1e-6));
    }

    @Test
    void verilogInTheLoopGivesTheModelsResults() {
        String line = "link hsdsch --mod 16qam --bits 1200 --nir 3000 --esn0 4 --scheme 3gpp --transmissions 3"
                + " --frames 12 --header-length 64";
        JsonNode model = points(line);
        assertThat(model.at("/0/lost_headers").asInt()).isBetween(1, 11);
        assertThat(model.at("/2/frame_errors").asInt()).isLessThan(12);
        assertThat(points(line + " --engine rtl")).isEqualTo(model);
    }

    @Test
    void savedResultsKeepTheHeadersAndDoNotMixWithOthers() {
        Path headed = folder.resolve("headed");
        Path known = folder.resolve("known");
        String shown = Cli.run(EASY + " --header-length 48 -o", headed).results();
        assertThat(shown.lines().findFirst().orElseThrow()).endsWith("headers      lost");
        assertThat(Cli.run("link merge", headed).results()).isEqualTo(shown);
        assertThat(Cli.run(EASY + " -o", known).results()).doesNotContain("headers");
        Cli.run("link merge", headed, known).assertRefused("another link");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ctc --header-length 64                               | has no xrv
            hsdsch --header-length 20                            | use 24 to 4096
            hsdsch --header-length 66 --mod 16qam                | use a multiple of 4
            hsdsch --header-length 64 --mod 16qam --scheme pilot | needs a known channel
            """)
    void badOptionsAreRefused(String options, String message) {
        Cli.run("link " + options + " --esn0 1").assertRefused(message);
    }

    @Test
    void theHeaderAloneIsALinkOnBothEngines() {
        String link = "link header --esn0 -3:3:3 --frames 200 --json";
        JsonNode points = Cli.run(link).json().get("points");
        assertThat(points.get(0).get("fer").asDouble()).isGreaterThan(0.4);
        assertThat(points.get(2).get("frame_errors").asInt()).isZero();
        assertThat(Cli.run(link + " --engine rtl --threads 1").json().get("points"))
                .isEqualTo(points);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--transmissions 2",
                "--iterations 3",
                "--scheme pilot",
                "--decoder hardware",
                "--nir 9",
                "--llr-gain 8"
            })
    void aBlockCodeRefusesWhatItCannotUse(String option) {
        Cli.run("link header --esn0 0 " + option).assertRefused(option.split(" ", -1)[0]);
    }
}
