package io.harqgen.model.nr;

import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import java.util.stream.IntStream;

/**
 * The numbers of {@link LdpcRule#OFFSET}. A check sorts magnitudes into <i>grades</i>, and answers with the <i>level</i> of
 * the least. With LLRs of 6 bits:
 *
 * <pre>
 * magnitude  0  1  2  3  4  5  6  7  8-9  10-11  12-13  14-15  16-19  20-23  24-27  28 up
 * grade      0  1  2  3  4  5  6  7   8     9     10     11     12     13     14     15
 * level      0  1  1  2  2  3  4  5   6     8     10     12     15     19     23     27
 * </pre>
 */
public record MinSumLevels(int llrBits) implements CheckArithmetic {
    public static final int FEWEST_LLR_BITS = 4;
    public static final int MOST_LLR_BITS = 8;

    /** The cores' default. */
    public static final int USUAL_LLR_BITS = 6;

    /** With fewer bits in an LLR, every magnitude has a grade of its own. */
    private static final int COARSE_FROM = 6;

    public MinSumLevels {
        requireWidth(llrBits);
    }

    static void requireWidth(int llrBits) {
        if (llrBits < FEWEST_LLR_BITS || llrBits > MOST_LLR_BITS) {
            throw new InputException("llr-bits=%d is outside the LDPC decoder's range; use %d to %d"
                    .formatted(llrBits, FEWEST_LLR_BITS, MOST_LLR_BITS));
        }
    }

    /** A total holds four of the largest messages. */
    @Override
    public int totalBits() {
        return llrBits + 2;
    }

    @Override
    public int gradeBits() {
        return llrBits < COARSE_FROM ? llrBits - 1 : llrBits - 2;
    }

    @Override
    public int totalOf(int llr) {
        return llr;
    }

    @Override
    public boolean freezes() {
        return false;
    }

    @Override
    public int gradeOfRest(int rest) {
        return grade(Math.abs(rest));
    }

    @Override
    public int joined(int grade, int other) {
        return Math.min(grade, other);
    }

    public int grade(int magnitude) {
        int range = 1 << (llrBits - 1);
        int limited = Math.min(magnitude, range - 1);
        if (llrBits < COARSE_FROM || limited < range / 4) {
            return limited;
        }
        return limited < range / 2 ? limited / 2 + range / 8 : limited / 4 + range / 4;
    }

    /**
     * A message's magnitude. The least magnitude overrates what a check knows, so an offset comes off it. Small ones
     * lose only a third, so that faint LLRs still decode.
     */
    @Override
    public int level(int grade) {
        int[] magnitudes = IntStream.range(0, 1 << (llrBits - 1))
                .filter(magnitude -> grade(magnitude) == grade)
                .toArray();
        int middle = magnitudes[(magnitudes.length - 1) / 2];
        return middle <= 1 ? middle : Math.max(middle - offset(), 2 * middle / 3);
    }

    @Internal
    public int offset() {
        return Math.max(1, (1 << llrBits) / 32);
    }
}
