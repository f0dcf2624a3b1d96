package io.harqgen.model.polar;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.Permutation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The polar code that sends K bits, their CRC included, as E bits (TS 38.212 5.3.1, 5.4.1). The bits go to the most
 * reliable places of a word u of N bits, which the polar transform turns into the code word d. Immutable.
 */
public final class PolarCode {
    public static final int SMALLEST_SIZE = 32;
    public static final int LONGEST = 8192;

    /** The parity-check bits of an uplink block of up to {@link #LARGEST_WITH_CHECKS} bits. */
    public static final int PARITY_CHECKS = 3;

    public static final int LARGEST_WITH_CHECKS = 25;

    /** A parity-check bit covers the earlier data at multiples of this distance. */
    public static final int CHECK_DISTANCE = 5;

    /** With more bits than this beyond K, one parity-check bit takes the {@link #lightPlace}. */
    public static final int MOST_SPARE_WITHOUT_LIGHT_PLACE = 189;

    /** How N bits become E. */
    public enum Fit {
        REPEATING,
        /** The bits that are not sent are unknown. */
        PUNCTURING,
        /** The bits that are not sent are 0. */
        SHORTENING
    }

    /** What an index of u holds. */
    public enum Place {
        FROZEN,
        DATA,
        PARITY
    }

    private final int k;
    private final int size;
    private final Fit fit;
    private final Permutation input;
    private final int[] origins;
    private final boolean[] isSent;
    private final Place[] places;

    /**
     * The code for some sizes.
     *
     * @throws InputException if there is none
     */
    public PolarCode(PolarLink link, int k, int e) {
        int most = link == PolarLink.DOWNLINK ? PolarTables.INPUT_ORDER.size() : link.largestSize() - 1;
        int least = link == PolarLink.DOWNLINK ? 36 : 18;
        if (k < least || k > most) {
            throw new InputException("a polar block has %d to %d bits with its CRC, not %d".formatted(least, most, k));
        }
        if (e < k + link.parityChecks(k) || e > LONGEST) {
            throw new InputException("a polar block of %d bits is sent as %d to %d bits, not %d"
                    .formatted(k, k + link.parityChecks(k), LONGEST, e));
        }
        this.k = k;
        size = link.size(k, e);
        fit = e >= size ? Fit.REPEATING : 16 * k <= 7 * e ? Fit.PUNCTURING : Fit.SHORTENING;
        input = Permutation.of(
                link == PolarLink.DOWNLINK
                        ? inputOrder(k)
                        : IntStream.range(0, k).toArray());
        int skipped = fit == Fit.PUNCTURING ? size - e : 0;
        origins = (link == PolarLink.UPLINK ? triangle(e) : IntStream.range(0, e))
                .map(position -> inSubBlockOrder((position + skipped) % size))
                .toArray();
        isSent = new boolean[size];
        Arrays.stream(origins).forEach(index -> isSent[index] = true);
        places = places(link.parityChecks(k), e);
    }

    /** The most reliable index of least row weight, in a code of 256 bits for a block of {@code k}. */
    public static int lightPlace(int k) {
        return k <= 21 ? 252 : 248;
    }

    /** N. */
    public int size() {
        return size;
    }

    /** E. */
    public int length() {
        return origins.length;
    }

    public Fit fit() {
        return fit;
    }

    public Place place(int index) {
        return places[index];
    }

    /** The E bits that are sent for K. */
    public int[] encode(int[] bits) {
        int[] interleaved = input.apply(bits);
        int[] word = new int[size];
        int[] checks = new int[CHECK_DISTANCE];
        int taken = 0;
        for (int index = 0; index < size; index++) {
            if (places[index] == Place.DATA) {
                word[index] = interleaved[taken++];
                checks[index % CHECK_DISTANCE] ^= word[index];
            } else if (places[index] == Place.PARITY) {
                word[index] = checks[index % CHECK_DISTANCE];
            }
        }
        transform(word);
        return Arrays.stream(origins).map(index -> word[index]).toArray();
    }

    /** The sum of the LLRs for each bit of d, within {@code limit} of 0. A shortened bit has the limit. */
    int[] sums(int[] llrs, int limit) {
        int[] sums = new int[size];
        for (int position = 0; position < origins.length; position++) {
            sums[origins[position]] += llrs[position];
        }
        Arrays.setAll(
                sums,
                index -> fit == Fit.SHORTENING && !isSent[index]
                        ? limit
                        : Math.max(-limit, Math.min(limit, sums[index])));
        return sums;
    }

    /** The K bits in a code word, which is overwritten. */
    int[] bitsIn(int[] word) {
        transform(word);
        int[] interleaved = new int[k];
        int taken = 0;
        for (int index = 0; index < size; index++) {
            if (places[index] == Place.DATA) {
                interleaved[taken++] = word[index];
            }
        }
        return input.undo(interleaved);
    }

    /** It is its own inverse. */
    private static void transform(int[] word) {
        for (int half = 1; half < word.length; half *= 2) {
            for (int start = 0; start < word.length; start += 2 * half) {
                for (int index = start; index < start + half; index++) {
                    word[index] ^= word[index + half];
                }
            }
        }
    }

    private Place[] places(int checks, int e) {
        int lowest = fit != Fit.PUNCTURING ? 0 : 4 * e >= 3 * size ? 3 * size / 4 - e / 2 : 9 * size / 16 - e / 4;
        int[] taken = Arrays.stream(PolarTables.byReliability(size))
                .filter(index -> isSent[index] && index >= lowest)
                .limit(k + (long) checks)
                .toArray();
        boolean light = checks > 0 && e - k > MOST_SPARE_WITHOUT_LIGHT_PLACE;
        Place[] kinds = new Place[size];
        Arrays.fill(kinds, Place.FROZEN);
        for (int rank = 0; rank < taken.length; rank++) {
            boolean isCheck = light ? rank > k || taken[rank] == lightPlace(k) : rank >= k;
            kinds[taken[rank]] = isCheck ? Place.PARITY : Place.DATA;
        }
        return kinds;
    }

    private int inSubBlockOrder(int position) {
        int width = size / PolarTables.SUB_BLOCKS.size();
        return PolarTables.SUB_BLOCKS.get(position / width) * width + position % width;
    }

    private static int[] inputOrder(int k) {
        int unused = PolarTables.INPUT_ORDER.size() - k;
        return PolarTables.INPUT_ORDER.stream()
                .mapToInt(entry -> entry - unused)
                .filter(entry -> entry >= 0)
                .toArray();
    }

    /** Positions written into rows of t, t - 1, .. 1 cells, as they are read by columns. */
    private static IntStream triangle(int e) {
        int side = IntStream.iterate(1, t -> t + 1)
                .filter(t -> t * (t + 1) / 2 >= e)
                .findFirst()
                .orElseThrow();
        return IntStream.range(0, side)
                .flatMap(column ->
                        IntStream.range(0, side - column).map(row -> row * side - row * (row - 1) / 2 + column))
                .filter(position -> position < e);
    }
}
