package io.harqgen.model.hsdpa;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.Permutation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The prime interleaver of the UMTS turbo code. */
public final class TurboInterleaver {
    public static final int MIN_K = 40;
    public static final int MAX_K = 5114;

    /** The row orders: for 5 rows, for 10, for 20 at K = 2281 to 2480 and 3161 to 3210, and for 20 otherwise. */
    public static final List<Permutation> ROW_ORDERS = List.of(
            Permutation.of(4, 3, 2, 1, 0),
            Permutation.of(9, 8, 7, 6, 5, 4, 3, 2, 1, 0),
            Permutation.of(19, 9, 14, 4, 0, 2, 5, 7, 12, 18, 16, 13, 17, 15, 3, 1, 6, 11, 8, 10),
            Permutation.of(19, 9, 14, 4, 0, 2, 5, 7, 12, 18, 10, 8, 13, 17, 3, 1, 16, 6, 15, 11));

    /** The primes from 7 to 257. */
    public static final List<Integer> PRIMES = IntStream.rangeClosed(7, 257)
            .filter(number -> IntStream.range(2, number).noneMatch(divisor -> number % divisor == 0))
            .boxed()
            .toList();

    /** A simulation asks for one size again and again. */
    private static volatile @Nullable Permutation latest;

    private TurboInterleaver() {}

    /**
     * Encoder 2 takes bit {@code source(k)} at position k.
     *
     * @throws InputException unless K is 40 to 5114
     */
    public static Permutation permutation(int k) {
        if (k < MIN_K || k > MAX_K) {
            throw new InputException("a block of %d bits is out of range; use %d to %d".formatted(k, MIN_K, MAX_K));
        }
        Permutation known = latest;
        if (known == null || known.size() != k) {
            known = compute(k);
            latest = known;
        }
        return known;
    }

    private static Permutation compute(int k) {
        Permutation order = rowOrder(k);
        int rows = order.size();
        boolean fixed = k >= 481 && k <= 530;
        int p = fixed
                ? 53
                : PRIMES.stream()
                        .filter(prime -> k <= rows * (prime + 1))
                        .findFirst()
                        .orElseThrow();
        int columns = fixed
                ? p
                : IntStream.of(p - 1, p, p + 1)
                        .filter(count -> k <= rows * count)
                        .findFirst()
                        .orElseThrow();
        int[] s = powers(primitiveRoot(p), p);
        int[] q = IntStream.concat(
                        IntStream.of(1),
                        PRIMES.stream().mapToInt(prime -> prime).filter(prime -> (p - 1) % prime != 0))
                .toArray();
        int[] sources = new int[k];
        int count = 0;
        for (int j = 0; j < columns; j++) {
            for (int i = 0; i < rows; i++) {
                boolean exchanged =
                        columns == p + 1 && k == rows * columns && order.source(i) == rows - 1 && (j == 0 || j == p);
                int entry = exchanged ? p - j : j;
                int column =
                        entry == p ? p : entry == p - 1 ? 0 : s[entry * q[i] % (p - 1)] - (columns == p - 1 ? 1 : 0);
                int position = order.source(i) * columns + column;
                if (position < k) {
                    sources[count++] = position;
                }
            }
        }
        return Permutation.of(sources);
    }

    /** The least primitive root of a prime. */
    public static int primitiveRoot(int p) {
        return IntStream.range(2, p)
                .filter(v -> Arrays.stream(powers(v, p)).skip(1).noneMatch(power -> power == 1))
                .findFirst()
                .orElseThrow();
    }

    private static int[] powers(int v, int p) {
        return IntStream.iterate(1, power -> power * v % p).limit(p - 1L).toArray();
    }

    private static Permutation rowOrder(int k) {
        if (k <= 159) {
            return ROW_ORDERS.get(0);
        }
        if (k <= 200 || (k >= 481 && k <= 530)) {
            return ROW_ORDERS.get(1);
        }
        return ROW_ORDERS.get((k >= 2281 && k <= 2480) || (k >= 3161 && k <= 3210) ? 2 : 3);
    }
}
