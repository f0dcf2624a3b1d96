package io.harqgen.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.cores.conversion.Modes;
import io.harqgen.model.conversion.ChannelEstimator;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.qam.Constellation;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.Symbols;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The estimator's Verilog against the channel itself, and against the same algorithm in floating point. */
class ChannelEstimatorTest {
    private static final int SYMBOLS = 8;

    private record Sent(Symbols symbols, List<Conversion> modes) {
        static Sent of(int[] bits, List<Conversion> modes, Labelling labelling) {
            int[] converted = Conversion.apply(bits, modes, new int[0], labelling);
            int[] withPilot = IntStream.concat(IntStream.of(1, 1, 1, 1), Arrays.stream(converted))
                    .toArray();
            return new Sent(new Constellation(labelling, Modulation.QAM16).map(withPilot, 0), modes);
        }

        /** As received through a channel given as magnitude and angle for each time. */
        Frame through(Variant estimator, double magnitude, IntToDoubleFunction angle) {
            IntToDoubleFunction cos = k -> ChannelEstimator.INPUT_UNIT * magnitude * Math.cos(angle.applyAsDouble(k));
            IntToDoubleFunction sin = k -> ChannelEstimator.INPUT_UNIT * magnitude * Math.sin(angle.applyAsDouble(k));
            return estimator
                    .format()
                    .complete(Frame.of(Modes.FIELD, Modes.codes(modes))
                            .with(
                                    "rx-i",
                                    rounded(k -> symbols.i()[k] * cos.applyAsDouble(k)
                                            - symbols.q()[k] * sin.applyAsDouble(k)))
                            .with(
                                    "rx-q",
                                    rounded(k -> symbols.i()[k] * sin.applyAsDouble(k)
                                            + symbols.q()[k] * cos.applyAsDouble(k))));
        }

        private static int[] rounded(IntToDoubleFunction value) {
            return IntStream.rangeClosed(0, SYMBOLS)
                    .map(k -> (int) Math.round(value.applyAsDouble(k)))
                    .toArray();
        }
    }

    /** A wrong decision would turn the anchor by 37 degrees or more. */
    @ParameterizedTest
    @EnumSource(names = {"THREE_GPP", "RING"})
    void everyDecisionIsRightWithoutNoise(Labelling labelling) {
        Variant estimator = Variants.of("channel-estimator labelling=" + labelling);
        var constellation = new Constellation(labelling, Modulation.QAM16);
        try (var rtl = new RtlEngine(estimator)) {
            for (Conversion mode : Conversion.ALL.stream()
                    .filter(mode -> mode.suits(labelling))
                    .toList()) {
                for (int turn = 0; turn < 16 * 12; turn++) {
                    int label = turn % 16;
                    double angle = Math.toRadians(31 * (turn >> 4));
                    int[] bits = IntStream.range(0, 4 * SYMBOLS)
                            .map(bit -> constellation.bit(label, bit % 4))
                            .toArray();
                    var sent = Sent.of(
                            bits,
                            IntStream.range(0, SYMBOLS)
                                    .mapToObj(k -> k % 4 == 3 ? mode : Conversion.NONE)
                                    .toList(),
                            labelling);
                    Frame frame = sent.through(estimator, 0.8, k -> angle);
                    for (Frame result :
                            List.of(rtl.apply(frame), estimator.newModel().apply(frame))) {
                        assertThat(result.get("i"))
                                .as("mode %s, label %d", mode, label)
                                .isEqualTo(Arrays.stream(sent.symbols().i(), 1, SYMBOLS + 1)
                                        .map(i -> 8 * i)
                                        .toArray());
                        assertThat(result.get("q"))
                                .as("mode %s, label %d", mode, label)
                                .isEqualTo(Arrays.stream(sent.symbols().q(), 1, SYMBOLS + 1)
                                        .map(q -> 8 * q)
                                        .toArray());
                    }
                }
            }
        }
    }

    /** With one anchor at the frame's end, the exact estimate is the chord of a channel that turns evenly. */
    @Test
    void fixedPointStaysCloseToFloatingPoint() {
        Variant estimator = Variants.of("channel-estimator");
        var random = new Random(1);
        try (var rtl = new RtlEngine(estimator)) {
            for (int trial = 0; trial < 300; trial++) {
                double magnitude = random.nextDouble(0.4, 3);
                double start = random.nextDouble(2 * Math.PI);
                double end = start + random.nextDouble(-0.7, 0.7);
                var sent = Sent.of(
                        random.ints(4 * SYMBOLS, 0, 2).toArray(),
                        IntStream.range(0, SYMBOLS)
                                .mapToObj(k -> k == SYMBOLS - 1 ? Conversion.CORNERS : Conversion.NONE)
                                .toList(),
                        Labelling.THREE_GPP);
                Frame frame = sent.through(estimator, magnitude, k -> start + (end - start) * k / SYMBOLS);
                Frame result = rtl.apply(frame);
                double drift = 0;
                for (int k = 0; k < SYMBOLS; k++) {
                    double share = (k + 1.0) / SYMBOLS;
                    double i = magnitude * ((1 - share) * Math.cos(start) + share * Math.cos(end));
                    double q = magnitude * ((1 - share) * Math.sin(start) + share * Math.sin(end));
                    double power = i * i + q * q;
                    drift = 10
                            * 64
                            * 64
                            * Math.pow(Math.hypot(i - magnitude * Math.cos(start), q - magnitude * Math.sin(start)), 2);
                    assertThat(Math.hypot(result.get("channel-i")[k] - 1024 * i, result.get("channel-q")[k] - 1024 * q))
                            .isLessThan(6);
                    assertThat((double) result.get("i")[k])
                            .isCloseTo(
                                    (frame.get("rx-i")[k + 1] * i + frame.get("rx-q")[k + 1] * q) / (8 * power),
                                    within(1.0));
                    assertThat((double) result.get("q")[k])
                            .isCloseTo(
                                    (frame.get("rx-q")[k + 1] * i - frame.get("rx-i")[k + 1] * q) / (8 * power),
                                    within(1.0));
                    assertThat((double) result.get("gain")[k]).isCloseTo(16 * power - 0.5, within(1.0));
                    assertThat((double) result.get("sinr")[k])
                            .isCloseTo(10 * Math.log10(10 * 64 * 64 * power / (400 + drift)), within(1.3));
                }
                assertThat((double) result.get("variation")[0])
                        .isCloseTo(Math.max(0, 10 * Math.log10(drift / 400)), within(1.3));
            }
        }
    }
}
