package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkTest {
    private static final String SWEEP =
            "link ctc --mod 16qam --bits 96 --length 192 --esn0 2:2:6 --transmissions 2 --frames 500 --scheme chase --scheme reverse --json";

    @TempDir
    private Path folder;

    private static double fer(String line, int point) {
        return Cli.run(line + " --json").json().at("/points/" + point + "/fer").asDouble();
    }

    /** The Coded Modulation Library's frame error rates, which ours must reach within 0.15 dB on either side. */
    @ParameterizedTest
    @CsvSource({
        "480, 960, 1.0, 0.21, 1500",
        "480, 960, 1.5, 0.016, 5000",
        "480, 1440, 0.5, 0.20, 1500",
        "480, 1440, 1.0, 0.018, 5000",
        "4800, 9600, 0.9, 0.093, 200",
        "4800, 14400, 0.4, 0.13, 200"
    })
    void errorRatesAreCloseToCmls(int bits, int length, double ebN0, double reference, int frames) {
        String link = "link ctc --bits %d --length %d --frames %d --ebn0 ".formatted(bits, length, frames);
        assertThat(fer(link + "%.2f".formatted(ebN0 + 0.15), 0)).isLessThan(reference);
        assertThat(fer(link + "%.2f".formatted(ebN0 - 0.15) + " --errors 100", 0))
                .isGreaterThan(reference);
    }

    /** A stop after three passes that agree leaves a wrong bit in one of these blocks, at each noise level. */
    @Test
    void theEarlyStopMakesNoFloor() {
        String link = "link ctc --mod 16qam --length 960 --esn0 3.5:0.5:5 --transmissions 2 --scheme ir+reverse"
                + " --frames 2000 --json";
        JsonNode stopped = Cli.run(link).json();
        JsonNode full = Cli.run(link + " --full-iterations").json();
        assertThat(full.at("/setup/full_iterations").asBoolean()).isTrue();
        for (int point = 1; point < 8; point += 2) {
            String errors = "/points/%d/frame_errors".formatted(point);
            assertThat(stopped.at(errors)).isEqualTo(full.at(errors));
        }
        assertThat(stopped.at("/points/7/frame_errors").asInt()).isZero();
    }

    @Test
    void rearrangingASecondTransmissionBeatsAddingLlrs() {
        JsonNode points = Cli.run(
                        "link ctc --mod 16qam --length 960 --esn0 3 --transmissions 2 --frames 300 --scheme chase --scheme reverse --json")
                .json()
                .get("points");
        assertThat(points.at("/2/bit_errors"))
                .as("the first transmission is plain")
                .isEqualTo(points.at("/0/bit_errors"));
        assertThat(points.at("/3/fer_high").asDouble())
                .isLessThan(points.at("/1/fer_low").asDouble());
        assertThat(points.at("/0/ebn0_db").asDouble()).isCloseTo(3 - 10 * Math.log10(2), within(1e-6));
    }

    @Test
    void threadsAndShardsDoNotChangeTheResult() throws IOException {
        JsonNode whole = Cli.run(SWEEP + " --errors 400 --threads 1").json();
        assertThat(Cli.run(SWEEP + " --errors 400 --threads 5").json()).isEqualTo(whole);
        Cli.run(SWEEP + " --errors 400 --shard 1/2 -o", folder.resolve("a")).results();
        Path second = Files.writeString(
                folder.resolve("b.json"),
                Cli.run(SWEEP + " --errors 400 --shard 2/2").results());
        assertThat(Cli.run("link merge --json", second, folder.resolve("a"), "-o", folder.resolve("all"))
                        .json())
                .isEqualTo(whole);
        assertThat(Files.readAllLines(folder.resolve("all/results.csv")))
                .hasSize(1 + 12)
                .first()
                .asString()
                .startsWith("scheme,esn0_db,ebn0_db,");
        assertThat(folder.resolve("all").toFile().list()).contains("fer.png", "throughput.png");

        Cli.run(SWEEP + " --seed 2 --shard 2/2 -o", folder.resolve("other")).results();
        Cli.run("link merge", folder.resolve("a"), folder.resolve("other")).assertRefused("is from another link");
    }

    @Test
    void finishedPointsAreNotRunAgain() throws IOException {
        Cli.run(SWEEP + " --shard 1/6 -o", folder).results();
        Path saved = folder.resolve("results.json");
        Files.writeString(saved, Files.readString(saved).replaceFirst("\"bit_errors\" : \\d+", "\"bit_errors\" : 7"));
        JsonNode points = Cli.run(SWEEP + " -o", folder).json().get("points");
        assertThat(points).hasSize(12);
        assertThat(points.at("/0/bit_errors").asInt()).isEqualTo(7);

        String finished = Files.readString(saved);
        Cli other = Cli.run(SWEEP + " --seed 2 --shard 1/6 -o", folder);
        assertThat(Path.of(other.err().replaceFirst("(?s).*now in (\\S+).*", "$1")))
                .hasContent(finished);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ctc --mod 64qam --bits 96 --length 150 --esn0 9 --doppler 0.02 --scheme ir+reverse+swap+mux",
                "ctc --mod 16qam --bits 192 --length 400 --esn0 12 --doppler 0.01 --scheme closed-loop+ir",
                "hsdsch --mod 16qam --bits 1200 --nir 3000 --esn0 3 --scheme 3gpp"
            })
    void verilogInTheLoopGivesTheModelsResults(String link) {
        String line = "link " + link + " --transmissions 3 --frames 30 --json";
        JsonNode model = Cli.run(line).json();
        assertThat(model.at("/points/0/bit_errors").asInt()).isPositive();
        assertThat(model.at("/points/2/fer").asDouble()).isLessThan(0.5);
        assertThat(Cli.run(line + " --engine rtl").json()).isEqualTo(model);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ir", "b", "3gpp", "split", "by-rate", "by-rate-ir", "chase --float"})
    void everyHsdpaSchemeDecodesSeveralBlocksWithFillerBits(String scheme) {
        assertThat(fer(
                        "link hsdsch --mod 16qam --bits 5093 --esn0 5 --transmissions 4 --frames 4 --scheme " + scheme,
                        3))
                .isZero();
    }

    /** A block is lost when its one draw of the fading leaves Es/N0 below the middle of the waterfall. */
    @Test
    void aStillRayleighChannelLosesTheBlocksThatFadeBelowTheThreshold() {
        double thresholdDb = -1.4;
        assertThat(fer("link ctc --doppler 0 --esn0 5 --frames 3000 --float", 0))
                .isCloseTo(1 - Math.exp(-Math.pow(10, (thresholdDb - 5) / 10)), within(0.025));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ctc                                          | either --esn0 or --ebn0
            ctc --esn0 3:1:1                             | never reaches its end
            ctc --esn0 1 --bits 100                      | use one of 48, 72
            ctc --esn0 1 --mod 16qam --length 102        | whole number of 16qam symbols
            ctc --esn0 1 --scheme revers                 | did you mean 'reverse'?
            ctc --esn0 1 --mod 16qam --scheme ends --transmissions 2 | no pattern for 16qam
            ctc --esn0 1 --scheme xrv:1                  | unknown key 'xrv'
            hsdsch --esn0 1 --nir 100                    | below the 508 systematic bits
            ctc --esn0 1 --shard-by block                | did you mean 'blocks'?
            ctc --esn0 1 --shard 3/2                     | write it like 2/4
            """)
    void badOptionsAreRefused(String options, String message) {
        Cli.run("link " + options).assertRefused(message);
    }

    @Test
    void theClosedLoopKeepsUpWithModeFourInFastFading() {
        JsonNode points = Cli.run("link ctc --mod 16qam --length 960 --esn0 20 --doppler 0.03 --frames 300 --json"
                        + " --scheme convert-4 --scheme closed-loop")
                .json()
                .get("points");
        assertThat(points.at("/1/fer").asDouble())
                .isLessThanOrEqualTo(points.at("/0/fer_high").asDouble())
                .isLessThan(0.02);
    }

    @Test
    void fixedConversionsGoAmongTheFreeSymbolsOrAreRefused() {
        String link = "link ctc --mod 16qam --length 960 --esn0 13 --frames 4 --json --scheme ";
        // Four of a frame's eight symbols are parity. With them all gone, only the systematic bits are left.
        assertThat(Cli.run(link + "convert-4x2").json().at("/points/0/fer").asDouble())
                .isZero();
        assertThat(Cli.run(link + "convert-4x4").json().at("/points/0/fer").asDouble())
                .isOne();
        Cli.run(link + "convert-4x5").assertRefused("room for 4 of the 5 conversions");
        Cli.run(link + "convert-bx3").assertRefused("room for 2 of the 3 conversions");
    }

    @Test
    void conversionBeatsThePilotAloneInFastFadingAndPerfectKnowledgeBeatsBoth() {
        JsonNode points = Cli.run(
                        "link ctc --mod 16qam --length 960 --esn0 15 --doppler 0.015 --frames 300 --json"
                                + " --scheme pilot --scheme convert-3 --scheme closed-loop --scheme perfect -o",
                        folder)
                .json()
                .get("points");
        for (int converting = 1; converting <= 2; converting++) {
            assertThat(points.get(converting).get("fer_high").asDouble())
                    .isLessThan(points.at("/0/fer_low").asDouble());
            assertThat(points.get(converting).get("estimation_mse").asDouble())
                    .isLessThan(points.at("/0/estimation_mse").asDouble());
            assertThat(points.get(converting).get("fer").asDouble())
                    .isGreaterThan(points.at("/3/fer").asDouble());
        }
        assertThat(folder.toFile().list()).contains("estimation.png", "constellation-3.png");
    }

    @Test
    void aWholeCScheduleMakesTheFourBitsEqual() {
        JsonNode report = Cli.run("reliability --scheme c324 --json -o", folder).json();
        assertThat(report.at("/mean_llr/0/bit0").asDouble())
                .isGreaterThan(2 * report.at("/mean_llr/0/bit2").asDouble());
        for (int bit = 1; bit < 4; bit++) {
            assertThat(report.at("/mean_llr/3/bit" + bit).asDouble())
                    .isCloseTo(report.at("/mean_llr/3/bit0").asDouble(), within(1e-9));
        }
        assertThat(folder.toFile().list()).contains("reliability.png", "spread.png");
    }

    @Test
    void aQpskBitsMeanLlrIsTwiceEsN0() {
        assertThat(Cli.run("reliability --mod qpsk --esn0 10 --json")
                        .json()
                        .at("/mean_llr/1/bit0")
                        .asDouble())
                .isCloseTo(2 * 2 * 10, within(1e-9));
    }

    @Test
    void multiplexingSharesTheStrongPositionsBetweenY1AndY2() {
        assertThat(Cli.run("reliability --scheme chase --json")
                        .json()
                        .at("/spread/2/strong")
                        .asInt())
                .isEqualTo(240);
        assertThat(Cli.run("reliability --scheme mux --json")
                        .json()
                        .at("/spread/2/strong")
                        .asInt())
                .isEqualTo(120);
    }
}
