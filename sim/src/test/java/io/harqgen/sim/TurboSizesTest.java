package io.harqgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.hsdpa.TurboInterleaver;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The turbo interleaver on chip, size by size. */
class TurboSizesTest {
    private static final Variant ENCODER = Variants.of("umts-turbo-encoder");

    /** Each size where the rows, the row order, the prime or the columns change, and the size after it. */
    @Test
    void boundarySizes() {
        var sizes = new TreeSet<>(List.of(39, 159, 200, 480, 530, 2280, 2480, 3160, 3210, 5113));
        for (int rows : new int[] {5, 10, 20}) {
            TurboInterleaver.PRIMES.forEach(p -> sizes.addAll(List.of(rows * (p - 1), rows * p, rows * (p + 1))));
        }
        check(sizes.stream()
                .flatMapToInt(k -> IntStream.of(k, k + 1))
                .filter(k -> k >= TurboInterleaver.MIN_K && k <= TurboInterleaver.MAX_K));
    }

    @Test
    @Tag("long")
    void everySize() {
        check(IntStream.rangeClosed(TurboInterleaver.MIN_K, TurboInterleaver.MAX_K));
    }

    private static void check(IntStream sizes) {
        var random = new Random(1);
        Field in = ENCODER.format().inputs().get(0);
        try (var engine = new RtlEngine(ENCODER)) {
            sizes.forEach(k -> {
                Frame frame = ENCODER.format()
                        .complete(Frame.of(in, random.ints(k, 0, 2).toArray()));
                Frame expected = ENCODER.newModel().apply(frame);
                engine.send(
                        frame,
                        result -> assertThat(ENCODER.format().firstDifference(expected, result.orElseThrow()))
                                .as("K=" + k)
                                .isEmpty());
            });
            engine.finish();
        }
    }
}
