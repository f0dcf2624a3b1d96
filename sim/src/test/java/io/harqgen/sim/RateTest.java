package io.harqgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.RandomFrames;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.ctc.CtcSize;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.hsdpa.Segmentation;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rates with settings that change on every frame. */
class RateTest {
    private static List<Frame> frames(Variant variant, int count) {
        RandomFrames source = variant.randomFrames(2, 0);
        return IntStream.range(0, count).mapToObj(i -> source.next().input()).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"partial-swap", "multiplexer"})
    void streamingCoresLeaveNoGapBetweenFrames(String core) {
        Variant variant = Variants.of(core);
        Port input = variant.inputs().get(0);
        List<Frame> frames = frames(variant, 200);
        long beats = frames.stream()
                .mapToLong(frame -> input.beats(frame, frame.get(input.fields().get(0)).length))
                .sum();
        var clocks = new Clocks(variant);
        assertThat(clocks.cycles(frames)).isEqualTo(beats + clocks.latency(frames.get(0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rearranger", "qam-mapper"})
    void symbolCoresTakeASymbolAClock(String core) {
        streamingCoresLeaveNoGapBetweenFrames(core);
    }

    @Test
    void aChainKeepsTheRateOfAStageThatHoldsSeveralFrames() {
        Variant chain = Variants.of("ctc-tx+qam-mapper sizes=24,240");
        Frame frame = chain.format()
                .parse("mod=16qam length=960 in=" + "01".repeat(240))
                .orElseThrow();
        assertThat(new Clocks(chain).period(chain.format().complete(frame))).isEqualTo(240);
    }

    @Test
    void ctcEncoderTakesACoupleAClockAtEverySize() {
        Variant encoder = Variants.of("ctc-encoder");
        var clocks = new Clocks(encoder);
        for (CtcSize size : CtcSize.values()) {
            assertThat(clocks.period(encoder.format()
                            .parse("in=" + "01".repeat(size.n()))
                            .orElseThrow()))
                    .isEqualTo(size.n());
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 200000", "1, 200000", "1, 64000", "3, 90000", "7, 42300"})
    void hsdschTxSendsTheLargestBlockWithin60000Clocks(int xrv, int nir) {
        Variant transmitter = Variants.of("hsdsch-tx");
        String line = "mod=64qam codes=15 nir=%d xrv=%d in=%s".formatted(nir, xrv, "1".repeat(Segmentation.MAX_BLOCK));
        assertThat(new Clocks(transmitter)
                        .cycles(List.of(transmitter.format().parse(line).orElseThrow())))
                .isLessThanOrEqualTo(60_000);
    }

    @Test
    void umtsTurboEncoderTakesACellAClockAtTheLargestSize() {
        Variant encoder = Variants.of("umts-turbo-encoder");
        assertThat(new Clocks(encoder)
                        .period(encoder.format().parse("in=" + "1".repeat(5114)).orElseThrow()))
                .isLessThanOrEqualTo(20 * 256 + 4);
    }

    @Test
    void lteTurboEncoderTakesAByteAClockAtTheLargestSize() {
        Variant encoder = Variants.of("lte-turbo-encoder lanes=8");
        assertThat(new Clocks(encoder)
                        .period(encoder.format().parse("in=" + "1".repeat(6144)).orElseThrow()))
                .isEqualTo(6144 / 8 + 1);
    }

    /** 6148, 769 and 3168 input beats; the outputs are 9222, 2306 and 9000 beats, or fewer. */
    @ParameterizedTest
    @CsvSource({
        "lte-rate-matcher, length=8000, 6148, 6148",
        "lte-rate-matcher, length=18444 rv=2, 6148, 9290",
        "lte-rate-matcher places=8, length=18444 rv=2, 6148, 2380",
        "nr-rate-matcher, bg=1 zc=384 mod=256qam length=9600 filler-start=7001 filler=3, 25344, 3176",
        "nr-rate-matcher, bg=1 zc=384 mod=256qam length=72000 ncb=20001 rv=3, 25344, 9000"
    })
    void rateMatchersLoadOneLargestFrameWhileTheLastDrains(String core, String settings, int bits, int clocks) {
        Variant matcher = Variants.of(core);
        String data = matcher.format().inputs().stream()
                .map(field -> " " + field.name() + "=" + "1".repeat(bits))
                .collect(Collectors.joining());
        assertThat(new Clocks(matcher)
                        .period(matcher.format().parse(settings + data).orElseThrow()))
                .isLessThanOrEqualTo(clocks);
    }
}
