package io.harqgen.model.conversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoiseMeterTest {
    private static final Complex PILOT = new Complex(-192, -192);
    private static final List<Conversion> PLAIN = List.of(Conversion.NONE, Conversion.NONE);

    @Test
    void startsFromTheFirstFrameWithAPlainSymbolAndThenMovesByEighths() {
        var meter = new NoiseMeter();
        assertThat(meter.measure(List.of(PILOT, PILOT), List.of(Conversion.PILOT)))
                .isEqualTo(NoiseMeter.ASSUMED);
        assertThat(meter.measure(List.of(PILOT, new Complex(64 + 30, 192), new Complex(-64, -64 - 10)), PLAIN))
                .isEqualTo((900 + 100) / 2);
        assertThat(meter.measure(List.of(PILOT, new Complex(192, -64), new Complex(-192, 64)), PLAIN))
                .isEqualTo(500 * 7 / 8);
    }

    /** The pilot's noise is in the estimate, and adds 10/18 at the symbols' mean power. */
    @ParameterizedTest
    @ValueSource(ints = {40, 400})
    void findsGaussianNoise(int power) {
        var random = new SplittableRandom(power);
        var meter = new NoiseMeter();
        double deviation = Math.sqrt(power / 2.0);
        double mean = IntStream.range(0, 2000)
                .map(frame -> meter.measure(
                        IntStream.rangeClosed(0, 8)
                                .mapToObj(k -> k == 0
                                        ? PILOT
                                        : new Complex(128L * random.nextInt(4) - 192, 128L * random.nextInt(4) - 192))
                                .map(sent -> new Complex(
                                        sent.re() + Math.round(deviation * random.nextGaussian()),
                                        sent.im() + Math.round(deviation * random.nextGaussian())))
                                .toList(),
                        Collections.nCopies(8, Conversion.NONE)))
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(power * (1 + 10 / 18.0), withinPercentage(5));
    }
}
