package io.harqgen.model.lte;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.circular.LteRateMatching;
import io.harqgen.model.qam.Modulation;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LteTransmissionTest {
    /** 49,304 is the first size for which rounding B' / C down picks too small a K+. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, 0, 40, 15",
        "496, 1, 0, 528, 8",
        "6120, 1, 0, 6144, 0",
        "6121, 2, 1, 3136, 15",
        "12224, 3, 2, 4160, 32",
        "49304, 9, 8, 5568, 56",
        "75376, 13, 0, 5824, 0",
        "391656, 64, 0, 6144, 0"
    })
    void theSmallerBlocksComeFirst(int a, int count, int smaller, int k, int fillers) {
        var blocks = new LteCodeBlocks(a);
        assertThat(IntStream.range(0, blocks.count()).map(blocks::size))
                .isEqualTo(IntStream.range(0, count)
                        .mapToObj(block -> block < smaller ? k - 64 : k)
                        .toList());
        assertThat(blocks.fillers(0)).isEqualTo(fillers);
    }

    @Test
    void everyTransportBlockFillsLegalSizesExactly() {
        Set<Integer> legal = QppInterleaver.ALL.stream().map(QppInterleaver::k).collect(Collectors.toSet());
        assertThat(IntStream.rangeClosed(1, LteCodeBlocks.LARGEST_A).filter(a -> {
                    var blocks = new LteCodeBlocks(a);
                    int count = blocks.count();
                    int bits = IntStream.range(0, count).map(blocks::size).sum();
                    return !legal.contains(blocks.size(0))
                            || !legal.contains(blocks.size(count - 1))
                            || bits != blocks.fillers(0) + a + 24 * (count == 1 ? 1 : count + 1);
                }))
                .isEmpty();
    }

    /** The 14,400 symbols leave 9 over for 13 blocks, where the 86,400 bits would leave 2. */
    @Test
    void theLongerBlocksAreCountedInSymbols() {
        var sent = new LteTransmission(new LteCodeBlocks(75_376), Modulation.QAM64, 1, 86_400, 0, 114_192);
        assertThat(IntStream.range(0, 13).mapToObj(sent::rateMatching))
                .allMatch(matching -> matching.ncb() == 8784)
                .map(LteRateMatching::length)
                .isEqualTo(IntStream.range(0, 13)
                        .mapToObj(block -> block < 4 ? 6642 : 6648)
                        .toList());
    }

    /** Only a single block can be so small that its first column is all NULL. */
    @Test
    void theShortestBufferAlwaysHasABitToSend() {
        for (int a = 1; a < 600; a++) {
            var sent =
                    new LteTransmission(new LteCodeBlocks(a), Modulation.QPSK, 1, 2, 0, LteTransmission.FEWEST_PLACES);
            assertThat(sent.apply(new int[a])).hasSize(2);
        }
    }
}
