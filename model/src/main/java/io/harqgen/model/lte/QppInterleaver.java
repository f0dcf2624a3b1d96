package io.harqgen.model.lte;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.Permutation;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The interleaver of one LTE block size: step i of encoder 2 takes bit (f1 i + f2 i^2) mod K. */
public record QppInterleaver(int k, int f1, int f2) {
    public static final int MIN_K = 40;
    public static final int MAX_K = 6144;

    // TS 36.212 table 5.1.3-3, by ascending K.
    private static final int[] F1 = {
        3, 7, 19, 7, 7, 11, 5, 11, 7, 41, 103, 15, 9, 17, 9, 21, 101, 21, 57, 23, 13, 27, 11, 27, 85, 29, 33, 15, 17,
        33, 103, 19, 19, 37, 19, 21, 21, 115, 193, 21, 133, 81, 45, 23, 243, 151, 155, 25, 51, 47, 91, 29, 29, 247, 29,
        89, 91, 157, 55, 31, 17, 35, 227, 65, 19, 37, 41, 39, 185, 43, 21, 155, 79, 139, 23, 217, 25, 17, 127, 25, 239,
        17, 137, 215, 29, 15, 147, 29, 59, 65, 55, 31, 17, 171, 67, 35, 19, 39, 19, 199, 21, 211, 21, 43, 149, 45, 49,
        71, 13, 17, 25, 183, 55, 127, 27, 29, 29, 57, 45, 31, 59, 185, 113, 31, 17, 171, 209, 253, 367, 265, 181, 39,
        27, 127, 143, 43, 29, 45, 157, 47, 13, 111, 443, 51, 51, 451, 257, 57, 313, 271, 179, 331, 363, 375, 127, 31,
        33, 43, 33, 477, 35, 233, 357, 337, 37, 71, 71, 37, 39, 127, 39, 39, 31, 113, 41, 251, 43, 21, 43, 45, 45, 161,
        89, 323, 47, 23, 47, 263
    };
    private static final int[] F2 = {
        10, 12, 42, 16, 18, 20, 22, 24, 26, 84, 90, 32, 34, 108, 38, 120, 84, 44, 46, 48, 50, 52, 36, 56, 58, 60, 62,
        32, 198, 68, 210, 36, 74, 76, 78, 120, 82, 84, 86, 44, 90, 46, 94, 48, 98, 40, 102, 52, 106, 72, 110, 168, 114,
        58, 118, 180, 122, 62, 84, 64, 66, 68, 420, 96, 74, 76, 234, 80, 82, 252, 86, 44, 120, 92, 94, 48, 98, 80, 102,
        52, 106, 48, 110, 112, 114, 58, 118, 60, 122, 124, 84, 64, 66, 204, 140, 72, 74, 76, 78, 240, 82, 252, 86, 88,
        60, 92, 846, 48, 28, 80, 102, 104, 954, 96, 110, 112, 114, 116, 354, 120, 610, 124, 420, 64, 66, 136, 420, 216,
        444, 456, 468, 80, 164, 504, 172, 88, 300, 92, 188, 96, 28, 240, 204, 104, 212, 192, 220, 336, 228, 232, 236,
        120, 244, 248, 168, 64, 130, 264, 134, 408, 138, 280, 142, 480, 146, 444, 120, 152, 462, 234, 158, 80, 96, 902,
        166, 336, 170, 86, 174, 176, 178, 120, 182, 184, 186, 94, 190, 480
    };

    private static final int[] SIZES =
            IntStream.iterate(MIN_K, k -> k <= MAX_K, k -> k + spacing(k)).toArray();

    /** Of the standard sizes that have been asked for. */
    private static final Map<QppInterleaver, Permutation> PERMUTATIONS = new ConcurrentHashMap<>();

    /** All 188, by ascending K. */
    public static final List<QppInterleaver> ALL = IntStream.range(0, SIZES.length)
            .mapToObj(index -> new QppInterleaver(SIZES[index], F1[index], F2[index]))
            .toList();

    /**
     * The interleaver for blocks of K bits.
     *
     * @throws InputException if LTE has no such size
     */
    public static QppInterleaver of(int k) {
        QppInterleaver above =
                ALL.stream().filter(size -> size.k >= k).findFirst().orElse(ALL.get(ALL.size() - 1));
        if (above.k != k) {
            int below = k < MIN_K || k > MAX_K ? 0 : k - k % spacing(k);
            throw new InputException("K = %d is not one of LTE's 188 block sizes; use %s"
                    .formatted(k, below == 0 ? above.k : below + " or " + above.k));
        }
        return above;
    }

    /** The distance between the sizes around K; each size is a multiple of it. */
    public static int spacing(int k) {
        return Math.max(8, Math.min(64, Integer.highestOneBit(k) / 32));
    }

    public int source(int step) {
        return Math.floorMod(((long) f2 * step + f1) * step, k);
    }

    public Permutation permutation() {
        return ALL.contains(this) ? PERMUTATIONS.computeIfAbsent(this, QppInterleaver::compute) : compute();
    }

    private Permutation compute() {
        return Permutation.of(IntStream.range(0, k).map(this::source).toArray());
    }
}
