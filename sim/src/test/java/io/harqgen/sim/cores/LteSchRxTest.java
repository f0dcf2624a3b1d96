package io.harqgen.sim.cores;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.lte.LteCodeBlocks;
import io.harqgen.model.lte.LteTransmission;
import io.harqgen.model.qam.Modulation;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LteSchRxTest extends SharedChannelRxContract {
    @Override
    int releasedPacketHash() {
        return 589795188;
    }

    @Override
    String core() {
        return "lte-sch-rx";
    }

    @Override
    String settings(int a) {
        return "iterations=4";
    }

    @Override
    String limit(int places) {
        return "nir=" + places;
    }

    /** Blocks of 3,072 and 3,136 bits, with 13 fillers. */
    @Override
    Transmission twoBlocks() {
        return random(6123, 0, 9600);
    }

    @Override
    int[] sent(int[] block, int rv, int length) {
        return new LteTransmission(new LteCodeBlocks(block.length), Modulation.QPSK, 1, length, rv, 0).apply(block);
    }

    @ParameterizedTest
    @EnumSource
    void aPositiveLlrIsAZero(Engine engine) {
        var zeros = new Transmission(new int[SMALL], 0, 1200);
        String start = "a=%d llr=".formatted(SMALL);
        List<String> results = received(
                engine,
                start + String.join(",", Collections.nCopies(1200, "9")),
                random(SMALL, 0, 1200).line("", bit -> -LEVEL));
        assertThat(results.get(0)).isEqualTo(zeros.result(true));
        assertThat(results.get(1)).endsWith("ok=0");
    }

    /** Known fillers give the decoder something to go on, but no bit of the block. */
    @ParameterizedTest
    @EnumSource
    void silenceIsNotOkWithAnyNumberOfFillers(Engine engine) {
        String[] frames = IntStream.concat(IntStream.rangeClosed(1, 24), IntStream.of(489, 2025, 6121))
                .mapToObj(a -> "a=%d iterations=2 llr=0,0,0,0".formatted(a))
                .toArray(String[]::new);
        assertThat(received(engine, frames)).hasSameSizeAs(frames).allMatch(line -> line.endsWith("ok=0"));
    }

    /** A = 1 has 15 fillers. These 36 LLRs could not decode 40 unknown bits. */
    @ParameterizedTest
    @EnumSource
    void theFillersAreKnown(Engine engine) {
        var sent = new Transmission(new int[] {1}, 0, 36);
        assertThat(received(engine, sent.line(""))).containsExactly(sent.result(true));
    }

    /** A round of the buffer has 1,740 bits, and each is right in 3 rounds of 5 only. */
    @ParameterizedTest
    @EnumSource
    void aVeryLowRateAddsEveryRoundOfTheBuffer(Engine engine) {
        Transmission sent = random(SMALL, 0, 80 * 1740);
        assertThat(received(engine, sent.line("", bit -> bit / 1740 % 5 % 4 == 0 ? -1 : 1)))
                .containsExactly(sent.result(true));
    }

    /** 8 passes of 728 + 298 clocks for each of 13 blocks is 106,704; the rest overlaps, also from frame to frame. */
    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"internal", "external"})
    void eightEnginesAreNeverIdle(String soft) {
        String frame = random(75_376, 0, 86_400).line("early=0") + "\n";
        String options = " engines=8 soft=" + soft;
        assertThat(clocks(options, frame.repeat(2)) - clocks(options, frame)).isLessThanOrEqualTo(106_704);
    }

    @Tag("long")
    @Test
    void aRetransmissionDoesNotWaitForAnotherProcess() {
        Transmission sent = random(20_000, 0, 24_000);
        BinaryOperator<String> frame = (process, fresh) ->
                sent.line("early=0 process=%s new=%s".formatted(process, fresh), bit -> bit % 2) + "\n";
        String options = " engines=8 processes=2 max-a=20000";
        String first = frame.apply("0", "1") + frame.apply("1", "1");
        int fresh = clocks(options, first + frame.apply("0", "1"));
        assertThat(clocks(options, first + frame.apply("0", "0"))).isEqualTo(fresh);
        assertThat(clocks(options, first + frame.apply("1", "0"))).isGreaterThan(fresh + 10_000);
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource
    void theLargestTransportBlockIsReceived(Engine engine) {
        Transmission sent = random(LteCodeBlocks.LARGEST_A, 0, 460_800);
        assertThat(engine.results("lte-sch-rx max-a=391656", sent.line("")).strip())
                .isEqualTo(sent.result(true));
    }
}
