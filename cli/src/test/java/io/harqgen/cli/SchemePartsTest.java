package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.cli.command.Engine;
import io.harqgen.model.frame.Frame;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The parts of docs/scheme-parts.md, driven as their pages say. */
class SchemePartsTest {
    private static final String SENDER = "signalled-tx@header-rx -p steer=xrv:out:0-2";
    private static final String RECEIVER = "signalled-rx@header-rx -p steer=xrv:out:0-2,new:out:3";
    private static final String SIZES = "mod=8psk length=36 stream-length=16 a=4";

    @Test
    void conversionFillsA64QamSymbolWithOnes() {
        try (var models = new Stations(Engine.MODEL)) {
            Frame converted = models.run(
                    "bit-converter -p max-mod=64qam",
                    "mod=64qam modes=0234",
                    Map.of("in", bits("100100010000100000000000")));
            assertThat(converted.get("out")).isEqualTo(bits("100100011111111111111111"));
        }
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void theReceiverAsksForEachWordAndAFailedHeaderLeavesItsBufferAlone(Engine engine) {
        int[] coded = new SplittableRandom(1).ints(48, 0, 2).toArray();
        try (var models = new Stations(Engine.MODEL);
                var ends = new Stations(engine)) {
            int[] expected = {};
            int word = 0;
            for (int round = 0; round < 4; round++) {
                assertThat(word).isEqualTo(round);
                int[] header = llrs(models.run("header-tx", "length=56", Map.of("in", new int[] {
                    word >> 2, (word >> 1) & 1, word & 1, round == 0 ? 1 : 0
                })));
                int[] sent = llrs(ends.run(SENDER, SIZES, Map.of("in", coded, "llr", header)));
                expected = models.run(
                                "signalled-rx",
                                "mod=8psk stream-length=16 xrv=%d new=%d".formatted(word, round == 0 ? 1 : 0),
                                Map.of("llr", sent))
                        .get("out");

                Frame lost = ends.run(RECEIVER, SIZES, Map.of("llr", sent, "header-rx-llr", new int[header.length]));
                assertThat(lost.get("ok")).containsExactly(0);
                assertThat(lost.get("out")).isEmpty();

                Frame heard = ends.run(RECEIVER, SIZES, Map.of("llr", sent, "header-rx-llr", header));
                assertThat(heard.get("out")).isEqualTo(expected);
                word = heard.get("next-xrv")[0];
            }
            assertThat(Arrays.stream(expected)
                            .map(sum -> sum == 0 ? -1 : sum < 0 ? 1 : 0)
                            .toArray())
                    .isEqualTo(coded);
        }
    }

    @Test
    void noTwoPortsKeepMeetingIfEachSectorHasItsOwnStart() {
        assertThat(mostMeetings("sector=6 start=6000")).isEqualTo(12);
        assertThat(mostMeetings("sector=6 start=5000")).isEqualTo(96);
    }

    /** The most of 255 symbols in which one of 64 ports of sector 5 shares its subcarrier with one port of a neighbour. */
    private static int mostMeetings(String neighbour) {
        int ports = 64;
        int[][] meetings = new int[ports][ports];
        try (var models = new Stations(Engine.MODEL)) {
            Map<String, int[]> numbers = Map.of(
                    "in", IntStream.range(0, ports * 255).map(at -> at % ports).toArray());
            int[] own = models.run("hop-sequencer", "subcarriers=64 symbols=255 sector=5 start=5000", numbers)
                    .get("out");
            int[] other = models.run("hop-sequencer", "subcarriers=64 symbols=255 " + neighbour, numbers)
                    .get("out");
            IntStream.range(0, own.length).forEach(at -> meetings[own[at]][other[at]]++);
        }
        return Arrays.stream(meetings).flatMapToInt(Arrays::stream).max().orElseThrow();
    }

    private static int[] llrs(Frame sent) {
        return Arrays.stream(sent.get("out")).map(bit -> 7 - 14 * bit).toArray();
    }

    private static int[] bits(String text) {
        return text.chars().map(digit -> digit - '0').toArray();
    }
}
