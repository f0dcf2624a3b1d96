package io.harqgen.sim.cores;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.frame.Field;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Mistakes that other transmitters have made, and what the hardware's clocks depend on. The code is systematic, so the
 * expectations are pieces of the input, at places worked out by hand.
 */
class NrSchTxTest {
    private static final Field BITS = Field.bits("bits");

    private static final String WIDE = "nr-sch-tx lanes=128 beat-symbols=2";

    /** A slot of 0.5 ms at 220 MHz. */
    private static final int SLOT_CLOCKS = 110_000;

    /** B = 568 gives Kb = 9 and Zc = 64. The code still has 10 columns, so 72 of its 3,200 places are fillers. */
    @ParameterizedTest
    @EnumSource
    void kbPicksZcButIsNotTheNumberOfColumns(Engine engine) {
        String block = randomBits(552);
        String sent = selected(engine, "bg=2", block, 2 * 3128);
        assertThat(sent).startsWith(block.substring(2 * 64));
        assertThat(periodOf(sent)).isEqualTo(3128);
    }

    /** A = 8424 and its CRC fill one block of Zc = 384 exactly. */
    @ParameterizedTest
    @EnumSource
    void theLargestSingleBlockIsNotCut(Engine engine) {
        String block = randomBits(8424);
        String sent = selected(engine, "bg=1", block, 2 * 66 * 384);
        assertThat(sent).startsWith(block.substring(2 * 384));
        assertThat(periodOf(sent)).isEqualTo(66 * 384);
    }

    /** A = 8440 would fit one block, but B = 8464 makes two pieces of 4,232 bits, with Zc = 208. */
    @ParameterizedTest
    @EnumSource
    void segmentationCountsTheCrc(Engine engine) {
        String block = randomBits(8440);
        String sent = sent(engine, "bg=1 length=10000", block);
        assertThat(deinterleaved(sent.substring(0, 5000))).startsWith(block.substring(2 * 208, 4232));
        assertThat(deinterleaved(sent.substring(5000))).startsWith(block.substring(4232 + 2 * 208));
    }

    /** With Zc = 64 the fillers start at place 440. */
    @ParameterizedTest
    @EnumSource
    void aSelectionMayEndBeforeTheFillers(Engine engine) {
        String block = randomBits(552);
        assertThat(selected(engine, "bg=2", block, 300)).isEqualTo(block.substring(128, 428));
    }

    /** A = 24 has Zc = 7 and 30 fillers, so 320 places are sent. The CRC16 of this block is 0x39E8. */
    @ParameterizedTest
    @EnumSource
    void aVeryLowRateGoesRoundTheBufferManyTimes(Engine engine) {
        String block = text("0xC0FFEE");
        String sent = selected(engine, "bg=2", block, 100 * 320 + 18);
        assertThat(sent).startsWith(block.substring(14) + text("0x39E8"));
        assertThat(periodOf(sent)).isEqualTo(320);
    }

    /** With Zc = 64, rv 2 starts at column floor(25 * N_ref / 3200): 12 for 1,663, and 13 for 1,664. */
    @ParameterizedTest
    @EnumSource
    void aWrongLimitShowsOnlyInLaterVersions(Engine engine) {
        String block = randomBits(552);
        int fillers = 72;
        String whole = selected(engine, "bg=2", block, 3200 - fillers);
        for (int[] limitAndStart : new int[][] {{1663, 12 * 64}, {1664, 13 * 64}}) {
            String settings = "bg=2 nref=" + limitAndStart[0];
            String buffer = whole.substring(0, limitAndStart[0] - fillers);
            assertThat(selected(engine, settings, block, 640)).isEqualTo(whole.substring(0, 640));
            assertThat(selected(engine, settings + " rv=2", block, 1200))
                    .isEqualTo(buffer.repeat(2)
                            .substring(limitAndStart[1] - fillers)
                            .substring(0, 1200));
        }
    }

    /** The buffer ends at 300, before the fillers; or at 470, among them. */
    @ParameterizedTest
    @EnumSource
    void aLimitMayLeaveNoParity(Engine engine) {
        String block = randomBits(552);
        assertThat(selected(engine, "bg=2 nref=300", block, 900))
                .isEqualTo(block.substring(128, 428).repeat(3));
        assertThat(periodOf(selected(engine, "bg=2 nref=470", block, 900))).isEqualTo(440);
    }

    @Test
    void theLargestTransportBlockIsTheSameOnBothEngines() {
        String settings = "bg=1 mod=256qam layers=4 length=1362816 nref=12611 scramble=1 c-init=2147483647";
        String block = randomBits(1_277_992);
        assertThat(sent(Engine.RTL, settings, block)).hasSize(1_362_816).isEqualTo(sent(Engine.MODEL, settings, block));
    }

    /** Each of the 152 code blocks has 1,051 bytes of the input, so every second starts in the middle of a beat. */
    @Test
    void twoSymbolsABeatSendFourLayersOf100MHzInASlot() {
        String frame = "bg=1 mod=256qam layers=4 length=1362816 scramble=1 c-init=1 in=" + randomBits(1_277_992);
        assertThat(Engine.RTL.results(WIDE, frame)).isEqualTo(Engine.MODEL.results("nr-sch-tx", frame));
        assertThat(Engine.clocks(WIDE, frame)).isLessThan(SLOT_CLOCKS);
    }

    /** The sizes are spread evenly from 304 to 2,976 bits, in a mixed order. Their symbols alone take 104,960 beats. */
    @Test
    void twoSymbolsABeatSend64SmallBlocksInASlot() {
        String frames = IntStream.range(0, 64)
                .map(k -> 304 + 8 * Math.round(k * 27 % 64 * 334f / 63))
                .mapToObj(a -> "bg=2 mod=qpsk length=%d in=%s".formatted(4 * a, randomBits(a)))
                .collect(Collectors.joining("\n"));
        assertThat(Engine.clocks(WIDE, frames)).isBetween(104_960, SLOT_CLOCKS);
    }

    /** Three code blocks of 701 symbols: a beat holds symbols of the first two, and the frame's last holds one. */
    @Test
    void aBeatMayStraddleTwoCodeBlocks() {
        String frame = "bg=2 mod=64qam length=%d scramble=1 c-init=5 in=%s".formatted(3 * 701 * 6, randomBits(7680));
        assertThat(Engine.RTL.results(WIDE, frame)).isEqualTo(Engine.MODEL.results("nr-sch-tx", frame));
    }

    /** A whole code word of Zc = 384 has 316 entries of 12 words, which is more than the 3,168 symbols that carry it. */
    @Test
    void parityThatIsNotSentCostsNoClocks() {
        int whole = 316 * 12;
        assertThat(clocksPerFrame("length=25344", 8424)).isGreaterThan(whole * 9 / 10);
        assertThat(clocksPerFrame("length=25344 nref=9600", 8424)).isLessThan(3168 + 20);
        assertThat(clocksPerFrame("length=9504", 8424)).isLessThan(whole * 35 / 100);
        // This takes the last ten parity columns and wraps, so the 36 before them are left out.
        assertThat(clocksPerFrame("length=9504 rv=3", 8424)).isLessThan(whole * 50 / 100);
    }

    /** What each further frame adds. */
    private int clocksPerFrame(String settings, int a) {
        String frame = "bg=1 mod=256qam %s in=%s\n".formatted(settings, randomBits(a));
        return (clocks(frame.repeat(12)) - clocks(frame.repeat(4))) / 8;
    }

    private int clocks(String frames) {
        return Engine.clocks("nr-sch-tx", frames);
    }

    /** The bits selected from a single code block, in their order before the interleaver. */
    private static String selected(Engine engine, String settings, String block, int length) {
        return deinterleaved(sent(engine, settings + " length=" + length, block));
    }

    private static String sent(Engine engine, String settings, String block) {
        String line = engine.results("nr-sch-tx", settings + " in=" + block);
        return text(line.strip().substring("out=".length()));
    }

    /** QPSK: the symbols' first bits, and then their second ones. */
    private static String deinterleaved(String bits) {
        int half = bits.length() / 2;
        return text(IntStream.range(0, bits.length()).map(at -> bits.charAt(at % half * 2 + at / half) - '0'));
    }

    private static int periodOf(String bits) {
        return IntStream.rangeClosed(1, bits.length())
                .filter(period -> bits.regionMatches(period, bits, 0, bits.length() - period))
                .findFirst()
                .orElseThrow();
    }

    private static String randomBits(int count) {
        return text(new Random(count).ints(count, 0, 2));
    }

    private static String text(String bitsOrHex) {
        return text(IntStream.of(BITS.parse(bitsOrHex)));
    }

    private static String text(IntStream bits) {
        return bits.mapToObj(Integer::toString).collect(Collectors.joining());
    }
}
