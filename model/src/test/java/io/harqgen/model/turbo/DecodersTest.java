package io.harqgen.model.turbo;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.harqgen.model.ctc.CtcEncoder;
import io.harqgen.model.ctc.CtcSize;
import io.harqgen.model.hsdpa.TurboEncoder;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@SuppressWarnings("deprecation")
class DecodersTest {
    private static final int BLOCKS = 40;

    private record Code(TurboCode code, UnaryOperator<int[]> encoder) {}

    static List<Named<Code>> codes() {
        UnaryOperator<int[]> ctc = bits -> Arrays.stream(CtcEncoder.encode(bits))
                .flatMapToInt(Arrays::stream)
                .toArray();
        return List.of(
                Named.of("umts 40", new Code(TurboCode.umts(40), TurboEncoder::encode)),
                Named.of("umts 530", new Code(TurboCode.umts(530), TurboEncoder::encode)),
                Named.of("ctc 24", new Code(TurboCode.ctc(CtcSize.N24), ctc)),
                Named.of("ctc 240", new Code(TurboCode.ctc(CtcSize.N240), ctc)));
    }

    private static int[] received(int[] coded, double noise, Random random) {
        return Arrays.stream(coded)
                .map(bit -> (int) Math.round(16 * (1 - 2 * bit + noise * random.nextGaussian())))
                .toArray();
    }

    /** At this noise about one coded bit in nine arrives wrong. */
    @ParameterizedTest
    @MethodSource("codes")
    void correctsErrorsAndStopsEarly(Code code) {
        var random = new Random(1);
        var decoder = new TurboDecoder(code.code(), Stopping.USUAL);
        int[] bits = new int[code.code().payloadBits()];
        int passes = 0;
        for (int block = 0; block < BLOCKS; block++) {
            int[] payload = random.ints(bits.length, 0, 2).toArray();
            passes += decoder.decode(
                    received(code.encoder().apply(payload), bits.length < 100 ? 0.7 : 0.9, random), bits);
            assertThat(bits).isEqualTo(payload);
        }
        assertThat(passes).isLessThan(BLOCKS * 8);
    }

    @ParameterizedTest
    @MethodSource("codes")
    void batchGivesTheSameBitsEvenWhereDecodingFails(Code code) {
        var random = new Random(2);
        int size = code.code().payloadBits();
        int[][] llrs = IntStream.range(0, BLOCKS)
                .mapToObj(block ->
                        received(code.encoder().apply(random.ints(size, 0, 2).toArray()), block / 20.0, random))
                .toArray(int[][]::new);
        int[][] together = new int[BLOCKS][size];
        new BatchDecoder(code.code(), Stopping.USUAL, BLOCKS).decode(llrs, together);
        var decoder = new TurboDecoder(code.code(), Stopping.USUAL);
        int[] alone = new int[size];
        for (int block = 0; block < BLOCKS; block++) {
            decoder.decode(llrs[block], alone);
            assertThat(together[block]).isEqualTo(alone);
        }
    }

    @Test
    void largestLlrsOnTheLargestBlockDoNotOverflow() {
        int[] payload = new Random(3).ints(5114, 0, 2).toArray();
        int[] bits = new int[payload.length];
        int[] llrs = Arrays.stream(TurboEncoder.encode(payload))
                .map(bit -> bit == 0 ? Integer.MAX_VALUE : Integer.MIN_VALUE)
                .toArray();
        assertThat(new TurboDecoder(TurboCode.umts(5114), new Stopping(16, false)).decode(llrs, bits))
                .isEqualTo(32);
        assertThat(bits).isEqualTo(payload);
    }

    @ParameterizedTest
    @MethodSource("codes")
    void decodingAllocatesNothing(Code code) {
        var decoder = new TurboDecoder(code.code(), Stopping.USUAL);
        int[] llrs = new Random(4).ints(code.code().codedBits(), -9, 10).toArray();
        int[] bits = new int[code.code().payloadBits()];
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        decoder.decode(llrs, bits);
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int block = 0; block < 1000; block++) {
            decoder.decode(llrs, bits);
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1000);
    }
}
