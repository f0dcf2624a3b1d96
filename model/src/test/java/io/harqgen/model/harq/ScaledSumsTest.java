package io.harqgen.model.harq;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScaledSumsTest {
    private static final int PLACES = 64;

    private static Sources laps(int llrs) {
        return Sources.of(
                PLACES,
                labels -> IntStream.range(0, llrs).map(k -> labels[k % PLACES]).toArray());
    }

    private static int add(int[] sums, int scale, int[] llrs) {
        return new ScaledSums(0, PLACES, PLACES, 0, llrs.length, 2).add(sums, scale, laps(llrs.length), llrs);
    }

    @Test
    void theEndsOfTheRangeAreNoOverflow() {
        int[] sums = new int[PLACES];
        assertThat(add(
                        sums,
                        0,
                        IntStream.range(0, 3 * PLACES)
                                .map(k -> k >= PLACES ? 0 : k % 2 == 0 ? 127 : -128)
                                .toArray()))
                .isZero();
        assertThat(sums).containsOnly(127, -127);
    }

    /** The second lap overflows from its first stretch of 32 LLRs on, so the halving comes two stretches later. */
    @Test
    void aHalvingFollowsItsVerdictByAStretch() {
        int[] sums = new int[PLACES];
        assertThat(add(sums, 0, IntStream.range(0, 2 * PLACES).map(k -> 100).toArray()))
                .isZero();
        sums = new int[PLACES];
        assertThat(add(
                        sums,
                        0,
                        IntStream.range(0, 2 * PLACES + 2)
                                .map(k -> k < 2 * PLACES ? 100 : 2 * (k % 2) * 5 - 5)
                                .toArray()))
                .isEqualTo(1);
        assertThat(sums).startsWith(63 - 3, 63 + 3, 63);
    }

    @Test
    void noTransmissionHalvesMoreOftenThanItsBound() {
        var random = new SplittableRandom(1);
        int most = 0;
        for (int copies = 1; copies <= 300; copies++) {
            for (boolean fresh : new boolean[] {true, false}) {
                int[] sums =
                        IntStream.range(0, PLACES).map(k -> fresh ? 0 : 127).toArray();
                int scale = add(
                        sums, 0, random.ints((long) copies * PLACES, 120, 128).toArray());
                assertThat(scale).isLessThanOrEqualTo(TransportReceiver.mostHalvings(copies, fresh));
                most = Math.max(most, scale);
            }
        }
        assertThat(most).isEqualTo(ScaledSums.LARGEST_SCALE);
    }
}
