package io.harqgen.model.nr;

import io.harqgen.model.Internal;
import java.util.List;

/**
 * The numbers of {@link LdpcRule#ADJUSTED}. Its table rests on the LLRs' scale, so it always works at 4 steps to the nat,
 * which is that of 6 bits. Other widths are brought to that.
 */
@Internal
public record AdjustedLevels(int llrBits) implements CheckArithmetic {
    /** The width of a bit's first total. */
    public static final int CHANNEL_BITS = 6;

    /** Below this, a rest is inverted and not negated, which needs no adder. */
    private static final int NEGATED_DOWN_TO = -16;
    /** The least magnitude of each grade. */
    private static final List<Integer> STARTS = List.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 20, 24, 32, 48);

    private static final List<Integer> LEVELS = List.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 13, 17, 21, 27, 36, 48);
    /** A hex digit for each pair of grades. It lies between box-plus and the minimum, so it forgives a wrong scale. */
    private static final List<String> JOINED = List.of(
            "0000000000000000",
            "0111111111111111",
            "0111111122222222",
            "0112222223333333",
            "0112222333444444",
            "0112233344555555",
            "0112233445566666",
            "0112334456677777",
            "0122344567788888",
            "0123345677899999",
            "01234556789aaaaa",
            "0123456789aabbbb",
            "0123456789abbccc",
            "0123456789abcddd",
            "0123456789abcdee",
            "0123456789abcdef");

    public AdjustedLevels {
        MinSumLevels.requireWidth(llrBits);
    }

    @Override
    public int totalBits() {
        return CHANNEL_BITS + 2;
    }

    @Override
    public int gradeBits() {
        return 4;
    }

    /** A wider LLR is rounded to the nearest, and a half away from 0. */
    @Override
    public int totalOf(int llr) {
        int extra = llrBits - CHANNEL_BITS;
        if (extra <= 0) {
            return llr << -extra;
        }
        int rounded = Integer.signum(llr) * ((Math.abs(llr) + (1 << (extra - 1))) >> extra);
        return Math.min(rounded, (1 << (CHANNEL_BITS - 1)) - 1);
    }

    /** A saturated total has forgotten what its messages gave it, so taking them out again would wear it down. */
    @Override
    public boolean freezes() {
        return true;
    }

    @Override
    public int gradeOfRest(int rest) {
        int magnitude = rest < NEGATED_DOWN_TO ? ~rest : Math.abs(rest);
        int grade = STARTS.size() - 1;
        while (STARTS.get(grade) > magnitude) {
            grade--;
        }
        return grade;
    }

    @Override
    public int joined(int grade, int other) {
        return Character.digit(JOINED.get(grade).charAt(other), JOINED.size());
    }

    @Override
    public int level(int grade) {
        return LEVELS.get(grade);
    }
}
