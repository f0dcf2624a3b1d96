package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasureCommandsTest {
    @TempDir
    private Path folder;

    @Test
    void explainGivesModulesPathsAndAPicture() throws IOException {
        String command = "estimate subblock-interleaver --seeds 1 --explain";
        assertThat(Cli.run(command + " -o", folder).results())
                .containsPattern("writer +1 +SubblockAddressGenerator.java( +\\d+){4} +#+")
                .containsPattern("The critical path takes [\\d.]+ ns: [\\d.]+ in logic and [\\d.]+ in routing")
                .containsPattern("(flip-flop|block RAM)( +[\\d.]+){3} +[\\w.]+ +\\w+\\.java:\\d+")
                .contains("The next worst paths");
        assertThat(ImageIO.read(folder.resolve("modules.png").toFile()).getWidth())
                .isPositive();
        JsonNode json = Cli.run(command + " --json").json();
        assertThat(json.get("modules")
                        .valueStream()
                        .mapToInt(module -> module.get("luts").asInt())
                        .sum())
                .isEqualTo(json.get("luts").asInt());
        assertThat(json.at("/paths/0/ns").asDouble())
                .isCloseTo(1000 / json.get("fmax_mhz").asDouble(), within(0.01));
    }

    @Test
    void xilinxHasABoundAndNoClockRate() {
        JsonNode json = Cli.run("estimate rearranger --target xcup --json").json();
        assertThat(json.get("fmax_mhz").isNull()).isTrue();
        assertThat(json.get("logic_ns").asDouble()).isBetween(1.0, 4.0);
        assertThat(Cli.run("estimate rearranger --target xcup").results()).contains("without routing", "a bound");
    }

    @Test
    void theTimeLimitStopsAToolAndSaysWhatToDo() {
        Cli stopped = Cli.run("estimate qam-demapper -p llr-bits=9 --time-limit 0.005");
        assertThat(stopped.err())
                .contains("yosys was stopped at the time limit of 0.005 minutes", "--time-limit")
                .doesNotContain("\tat ");
        assertThat(stopped.status()).isEqualTo(3);
    }

    @Test
    void fitPrintsOnlyTheOptionsOfTheSmallest() {
        Cli found = Cli.run("fit crc-attach --target ice40-hx8k --mbps 400 --seeds 1 --vary lanes=1,8,32");
        assertThat(found.results().strip()).isEqualTo("-p lanes=8");
        assertThat(found.err())
                .containsPattern("-p lanes=1 .* too many clocks")
                .containsPattern("-p lanes=8 .* smallest");
    }

    @Test
    void ifNoneReachesTheRateFitNamesTheClosestAndItsPath() {
        Cli missed = Cli.run("fit crc-attach --mbps 90000 --seeds 1 --vary lanes=1,8");
        assertThat(missed.status()).isEqualTo(1);
        assertThat(missed.out()).isEmpty();
        assertThat(missed.err().replace('\n', ' '))
                .contains("No variant reaches 90000 Mbit/s", "Closest: -p lanes=8")
                .containsPattern("limited to [\\d.]+ MHz by the path from .*\\.java:\\d+");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fit crc-attach --mbps 0 --vary lanes                | --mbps
            fit crc-attach --mbps NaN --vary lanes              | --mbps
            fit crc-attach --mbps 1 --vary lane                 | lanes
            fit crc-attach --mbps 1 --vary lanes lanes=2        | twice
            fit crc-attach --mbps 1 --vary lanes=2,999          | 999
            fit rearranger --mbps 1 --vary mod                  | is a setting
            fit crc-attach --mbps 1 --vary lanes --seeds 0      | --seeds
            fit crc-attach --mbps 1 --vary lanes --target xcup  | --mhz
            estimate crc-attach --time-limit 0                  | --time-limit
            estimate crc-attach --explain --sweep lanes=1,2     | one variant
            """)
    void badOptionsAreRefused(String line, String message) {
        Cli.run(line).assertRefused(message);
    }
}
