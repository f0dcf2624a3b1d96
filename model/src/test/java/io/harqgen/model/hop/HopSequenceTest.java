package io.harqgen.model.hop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.model.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HopSequenceTest {
    private static final HopPermutation SHUFFLE = new HopPermutation(List.of(17, 20));
    private static final HopSeeds SECTOR_5 = new HopSeeds(5, 0, 0);
    private static final Superframe TWO_SYMBOLS = new Superframe(0, 2, 1, 1, 0);
    private static final HopSequence EXAMPLE =
            new HopSequence(SHUFFLE, SECTOR_5, Hopping.SYMBOL, new HopBand(10, 2, 1), TWO_SYMBOLS);

    @Test
    void givesTheWorkedExample() {
        assertThat(EXAMPLE.toGrid(new int[] {1, 2, 3, 4, 5, 6, 7, 8, 11, 12, 13, 14, 15, 16, 17, 18}))
                .containsExactly(0, 1, 2, 7, 6, 8, 5, 4, 3, 0, 0, 12, 14, 18, 11, 17, 15, 16, 13, 0);
    }

    @Test
    void runsAlternateAfterThePreamble() {
        assertThat(new Superframe(3, 2, 6, 2, 1).forwardSymbols()).containsExactly(3, 4, 5, 6, 9, 10, 11, 12);
        assertThat(new Superframe(0, 1, 4, 3, 0).forwardSymbols()).containsExactly(0, 1, 2, 3);
    }

    @Test
    void preambleAndReverseFramesAreEmptyAndTakeNoTime() {
        var tdd = new HopSequence(
                SHUFFLE, SECTOR_5, Hopping.SYMBOL, new HopBand(10, 2, 1), new Superframe(1, 1, 4, 1, 1));
        int[] words = IntStream.rangeClosed(1, 16).toArray();
        int[] expected = new int[50];
        System.arraycopy(EXAMPLE.toGrid(words), 0, expected, 10, 10);
        System.arraycopy(EXAMPLE.toGrid(words), 10, expected, 30, 10);
        assertThat(tdd.toGrid(words)).isEqualTo(expected);
    }

    /** Eight blocks have the permutations of the worked example's eight ports. */
    @Test
    void blocksStayWholeAndInPlaceForAFrame() {
        var blocks =
                new HopSequence(SHUFFLE, SECTOR_5, Hopping.BLOCK, new HopBand(20, 4, 2), new Superframe(0, 2, 2, 1, 0));
        int[] grid = blocks.toGrid(IntStream.range(0, 64).map(i -> i % 16 + 1).toArray());
        int[] first = {0, 0, 1, 2, 3, 4, 13, 14, 11, 12, 15, 16, 9, 10, 7, 8, 5, 6, 0, 0};
        int[] second = {0, 0, 3, 4, 7, 8, 15, 16, 1, 2, 13, 14, 9, 10, 11, 12, 5, 6, 0, 0};
        for (int symbol = 0; symbol < 4; symbol++) {
            assertThat(Arrays.copyOfRange(grid, 20 * symbol, 20 * symbol + 20)).isEqualTo(symbol < 2 ? first : second);
        }
    }

    @Test
    void timeWrapsWithoutCarryingIntoTheCarrier() {
        var late = new HopSeeds(4095, 3, (1 << 18) - 1);
        // The key is 2^32 there.
        assertThat(late.seed(0)).isZero();
        assertThat(late.seed(1)).isEqualTo(new HopSeeds(4095, 3, 0).seed(0));
        assertThat(new HopSeeds(0, 0, 0).seed(0)).isEqualTo(0x9E377);
        assertThat(new HopSeeds(0, 1, 0).seed(0)).isEqualTo(0x84FB7);
    }

    @ParameterizedTest
    @EnumSource(Hopping.class)
    void theInverseGivesThePortsBack(Hopping hopping) {
        var random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            int block = hopping == Hopping.BLOCK ? random.nextInt(1, 6) : 1;
            int guard = 2 * random.nextInt(4);
            var sequence = new HopSequence(
                    SHUFFLE,
                    new HopSeeds(random.nextInt(4096), random.nextInt(4), random.nextInt(1 << 18)),
                    hopping,
                    new HopBand(guard + block * random.nextInt(1, 20), guard, block),
                    new Superframe(
                            random.nextInt(3),
                            random.nextInt(1, 4),
                            random.nextInt(1, 8),
                            random.nextInt(1, 4),
                            random.nextInt(3)));
            int[] words = IntStream.rangeClosed(1, sequence.portWords()).toArray();
            assertThat(sequence.toPorts(sequence.toGrid(words))).isEqualTo(words);
        }
    }

    @Test
    void refusalsSayWhatWouldFit() {
        assertRefused(() -> new HopBand(10, 3, 1), "an even number below subcarriers=10");
        assertRefused(() -> new HopBand(10, 10, 1), "an even number below subcarriers=10");
        assertRefused(() -> new HopBand(10, 2, 3), "does not divide the 8 subcarriers");
        assertRefused(() -> new HopSeeds(0, 4, 0), "12, 2 and 18 bits");
        assertRefused(() -> new Superframe(0, 1, 1, 0, 1), "1 or more");
        assertRefused(() -> EXAMPLE.toGrid(new int[20]), "give 16, for 2 forward symbols of 8 ports");
        assertRefused(() -> EXAMPLE.toPorts(new int[16]), "give 20, for 2 symbols of 10 subcarriers");
    }

    private static void assertRefused(Runnable call, String fix) {
        assertThatThrownBy(call::run).isInstanceOf(InputException.class).hasMessageContaining(fix);
    }
}
