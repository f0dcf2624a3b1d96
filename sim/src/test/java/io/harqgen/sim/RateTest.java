package io.harqgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.RandomFrames;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.ctc.CtcSize;
import io.harqgen.model.frame.Frame;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
void ctcEncoderTakesACoupleAClockAtEverySize() {
    Variant encoder = Variants.of("ctc-encoder");
    var clocks = new Clocks(encoder);
    for (CtcSize size : CtcSize.values()) {
        assertThat(clocks.period(encoder.format().parse("in=" + "01".repeat(size.n())).orElseThrow())).isEqualTo(size.n());
    }
}
}
