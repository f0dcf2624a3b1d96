package io.harqgen.model.hop;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.Permutation;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A Fisher-Yates shuffle whose draws come from a 20-bit shift register. A clock shifts the register up and puts the XOR
 * of bits {@code t - 1}, for each tap {@code t}, into bit 0.
 *
 * @param taps the feedback taps, each 1 to 20
 */
public record HopPermutation(List<Integer> taps) {
    /** Bits in the register and in a seed. */
    public static final int SEED_BITS = 20;

    /** The most draws for one exchange. */
    public static final int MAX_DRAWS = 3;

    public HopPermutation {
        taps = List.copyOf(taps);
        if (taps.isEmpty() || taps.stream().anyMatch(tap -> tap < 1 || tap > SEED_BITS)) {
            throw new InputException("taps " + taps + " are out of range; give one or more of 1 to " + SEED_BITS);
        }
    }

    /**
     * A, where hop port k uses subcarrier A[k].
     *
     * @throws InputException unless m is 1 to 2^20 and the seed fits the register
     */
    public Permutation permutation(int m, int seed) {
        if (m < 1 || m > 1 << SEED_BITS || seed >>> SEED_BITS != 0) {
            throw new InputException(
                    "m=%d seed=%d is out of range; m is 1 to 2^20 and seed is below 2^20".formatted(m, seed));
        }
        int[] a = IntStream.range(0, m).toArray();
        int n = bitsIn(m - 1);
        int tapMask = taps.stream().mapToInt(tap -> 1 << (tap - 1)).reduce(0, (x, y) -> x ^ y);
        int register = seed;
        for (int i = m - 1; i >= 1; i--) {
            int x;
            int draws = 0;
            do {
                for (int clock = 0; clock < n; clock++) {
                    register = lowest(register << 1 | (Integer.bitCount(register & tapMask) & 1), SEED_BITS);
                }
                x = lowest(register, bitsIn(i));
                draws++;
            } while (x > i && draws < MAX_DRAWS);
            if (x > i) {
                x -= i;
            }
            int held = a[i];
            a[i] = a[x];
            a[x] = held;
        }
        return Permutation.of(a);
    }

    private static int bitsIn(int value) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(value);
    }

    private static int lowest(int value, int bits) {
        return value & ((1 << bits) - 1);
    }
}
