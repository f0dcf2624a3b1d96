package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A point's blocks among shards, and their merger. */
class LinkShardsTest {
    private static final String POINT =
            "link ctc --bits 480 --length 960 --esn0 1 --transmissions 2 --frames 700 --json";

    @TempDir
    private Path folder;

    private Path shard(String line, String shard) {
        Path own = folder.resolve(shard.replace("/", "-of-"));
        Cli.run(line + " --shard " + shard + " -o", own).results();
        return own;
    }

    private static Cli merge(Object... parts) {
        return Cli.run("link merge --json", parts);
    }

    private static long frames(Cli results) {
        return results.json().at("/points/0/frames").asLong();
    }

    /** 700 blocks are 9 groups, so some of 12 shards have none. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3  | link ctc --bits 480 --length 960 --esn0 1 --transmissions 2 --frames 700 --crc 0x7
            12 | link ctc --bits 480 --length 960 --esn0 1 --frames 700
            2  | link nr --esn0=-1:0 --frames 200 --scheme chase --scheme ir --transmissions 2 --shard-by blocks
            2  | link hsdsch --bits 1400 --mod 16qam --esn0 4 --frames 60 --header-length 64 --transmissions 2
            """)
    void allShardsGiveTheWholeRun(int count, String line) {
        Object[] shards = IntStream.range(0, count)
                .mapToObj(index -> shard(line, index + "/" + count))
                .toArray();
        JsonNode whole = Cli.run(line + " --json").json();
        assertThat(frames(merge(shards[0])))
                .isLessThan(whole.at("/points/0/frames").asLong());
        Cli merged = merge(shards);
        assertThat(merged.json()).isEqualTo(whole);
        assertThat(merged.err()).doesNotContain("missing");
    }

    @Test
    void estimationErrorsAreWeighedByTheirSymbols() {
        String line =
                "link ctc --bits 960 --length 1920 --mod 16qam --scheme pilot --doppler 0.01 --esn0 15 --frames 50 --json";
        String error = "/points/0/estimation_mse";
        assertThat(merge(shard(line, "1/2"), shard(line, "2/2"))
                        .json()
                        .at(error)
                        .asDouble())
                .isCloseTo(Cli.run(line).json().at(error).asDouble(), within(1e-12));
    }

    @Test
    void missingShardsAreNamedAndCanBeAddedLater() {
        Path partial = folder.resolve("partial");
        Cli some = merge(shard(POINT, "1/4"), shard(POINT, "3/4"), "-o", partial);
        assertThat(some.err()).contains("missing or unfinished shards: 2/4, 4/4;");
        assertThat(some.json().get("missing_shards")).hasToString("[\"2/4\",\"4/4\"]");
        assertThat(some.json().at("/points/0/finished")).hasToString("false");
        assertThat(merge(partial, shard(POINT, "2/4"), shard(POINT, "0/4")).json())
                .isEqualTo(Cli.run(POINT).json());
    }

    @Test
    void aMissingShardOfPointsIsNamedToo() {
        String sweep = POINT.replace("--esn0 1", "--esn0 1:4");
        assertThat(merge(shard(sweep, "1/3"), shard(sweep, "3/3")).err())
                .contains("shards: 2/3;", "to finish chase at 2.00 dB");
    }

    @Test
    void noBlockCountsTwice() {
        Path first = shard(POINT, "1/3");
        Path second = shard(POINT, "2/3");
        Path both = folder.resolve("both");
        JsonNode expected = merge(first, second, "-o", both).json();
        assertThat(merge(first, second, first, both, second).json()).isEqualTo(expected);
        assertThat(frames(merge(first, shard(POINT, "1/2"), second)))
                .as("of another cut")
                .isEqualTo(expected.at("/points/0/frames").asLong());
        assertThat(frames(merge(first, shard(POINT, "1/1"), second))).isEqualTo(700);
    }

    @Test
    void eachShardStopsAtItsShareOfTheErrors() {
        String line = "link ctc --length 960 --esn0 1 --frames 5000 --errors 300 --json";
        JsonNode point = merge(shard(line, "1/3"), shard(line, "2/3"), shard(line, "3/3"))
                .json()
                .at("/points/0");
        assertThat(point.get("frame_errors").asInt()).isBetween(300, 400);
        assertThat(point.get("finished").asBoolean()).isTrue();
    }

    @Test
    void ofTwoFinishedRunsTheLongerCountsInAnyOrder() {
        String line = "link ctc --ebn0 0 --frames 3000 --errors 10";
        Path alone = shard(line, "1/1");
        Path first = shard(line, "1/2");
        Path second = shard(line, "2/2");
        assertThat(frames(merge(alone, first, second))).isGreaterThan(frames(merge(alone)));
        assertThat(merge(alone, first, second).json())
                .isEqualTo(merge(first, second, alone).json());
    }

    @Test
    void aMergerLosesNothingThatItsFolderHolds() {
        Path first = shard(POINT, "1/2");
        merge(shard(POINT, "2/2"), "-o", first).results();
        assertThat(frames(merge(first))).isEqualTo(700);
        String note = merge(shard(POINT + " --seed 2", "1/3"), "-o", first).err();
        assertThat(frames(merge(note.replaceFirst("(?s).*now in (\\S+).*", "$1"))))
                .isEqualTo(700);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "shard" : "1/3"       | "shard" : "4/3"
            "by_blocks" : true    | "by_blocks" : 1
            "transmissions" : 1,  | "transmissions" : 2,
            "frame_errors" : 0,   | "frame_errors" : 9999,
            """)
    void aDamagedPartIsRefused(String sound, String damaged) throws IOException {
        Path file = shard(POINT, "1/3").resolve("results.json");
        Files.writeString(file, Files.readString(file).replace(sound, damaged));
        merge(file).assertRefused("has a point with figures missing");
    }
}
