package io.harqgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.cores.bits.Status;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import io.harqgen.model.hsdpa.TurboEncoder;
import io.harqgen.model.hsdpa.TurboInterleaver;
import io.harqgen.model.lte.QppInterleaver;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The decoders' interleavers, segments and windows on chip, size by size. Two iterations use every stored edge. */
class DecoderSizesTest {
    @Test
    void everyLteSizeOnTwoEngines() {
        checkLte("lte-turbo-decoder engines=2");
    }

    @Test
    @Tag("long")
    void everyLteSizeOnEightEngines() {
        checkLte("lte-turbo-decoder engines=8 llr-bits=6");
    }

    @Test
    @Tag("long")
    void everyUmtsSize() {
        var random = new SplittableRandom(1);
        check(
                "umts-turbo-decoder",
                IntStream.rangeClosed(TurboInterleaver.MIN_K, TurboInterleaver.MAX_K),
                k -> Frame.EMPTY.with(
                        "llr", noisy(TurboEncoder.encode(random.ints(k, 0, 2).toArray()), random)));
    }

    /** Blocks that pass their CRC, so that a wrong weight of a segment shows too. */
    private static void checkLte(String words) {
        var random = new SplittableRandom(1);
        int passed = check(words, QppInterleaver.ALL.stream().mapToInt(QppInterleaver::k), k -> {
            int[] block =
                    Crc.CRC24B.append(random.ints(k - Crc.CRC24B.width(), 0, 2).toArray());
            int[] llrs = noisy(TurboEncoder.encode(block, QppInterleaver.of(k).permutation()), random);
            Frame frame = Variants.of(words).format().withText(Frame.EMPTY, "crc", "24b");
            for (int d = 0; d < 3; d++) {
                int first = d;
                frame = frame.with(
                        "d" + d,
                        IntStream.range(0, k + 4)
                                .map(at -> llrs[3 * at + first])
                                .toArray());
            }
            return frame;
        });
        assertThat(passed).isGreaterThan(QppInterleaver.ALL.size() / 2);
    }

    /** Returns how many blocks were ok. */
    private static int check(String words, IntStream sizes, IntFunction<Frame> frames) {
        Variant variant = Variants.of(words);
        FrameFormat format = variant.format();
        Model model = variant.newModel();
        int passed = 0;
        try (var engine = new RtlEngine(variant)) {
            for (int k : sizes.toArray()) {
                Frame frame = format.complete(format.withText(frames.apply(k), "iterations", "2"));
                Frame expected = model.apply(frame);
                passed += expected.has(Status.OK) ? expected.get(Status.OK)[0] : 0;
                engine.send(
                        frame,
                        result -> assertThat(format.firstDifference(expected, result.orElseThrow()))
                                .as("K=" + k)
                                .isEmpty());
            }
            engine.finish();
        }
        return passed;
    }

    private static int[] noisy(int[] word, SplittableRandom random) {
        return Arrays.stream(word)
                .map(bit -> Math.max(-31, Math.min(31, (int)
                        Math.round(10 * (1 - 2 * bit + 0.88 * random.nextGaussian())))))
                .toArray();
    }
}
