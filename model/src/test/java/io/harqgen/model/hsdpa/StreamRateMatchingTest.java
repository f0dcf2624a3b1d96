package io.harqgen.model.hsdpa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StreamRateMatchingTest {
    @Test
    void eachStreamSendsItsLengthInOrderAndUndoCountsTheCopies() {
        var random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            List<Integer> lengths =
                    random.ints(random.nextInt(1, 6), 0, 90).boxed().toList();
            int bits = lengths.size() * random.nextInt(1, 40);
            var matching = new StreamRateMatching(lengths, random.nextInt(8), 8);
            int[] places = matching.apply(IntStream.range(0, bits).toArray());

            assertThat(places).isSorted();
            assertThat(IntStream.range(0, lengths.size()).map(stream -> (int) Arrays.stream(places)
                            .filter(place -> place % lengths.size() == stream)
                            .count()))
                    .containsExactlyElementsOf(lengths);
            int[] llrs = random.ints(places.length, -31, 32).toArray();
            assertThat(matching.undo(llrs, bits))
                    .isEqualTo(IntStream.range(0, bits)
                            .map(bit -> IntStream.range(0, llrs.length)
                                    .filter(sent -> places[sent] == bit)
                                    .map(sent -> llrs[sent])
                                    .sum())
                            .toArray());
        }
    }

    @Test
    void theVersionsOfAQuarterTogetherSendEveryBitOnce() {
        int[] all = IntStream.range(0, 80).toArray();
        assertThat(IntStream.range(0, 4)
                        .flatMap(r -> Arrays.stream(new StreamRateMatching(List.of(10, 10), r, 4).apply(all)))
                        .sorted()
                        .toArray())
                .isEqualTo(all);
    }
}
