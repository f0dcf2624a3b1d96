package io.harqgen.fast;

import static io.harqgen.fast.Shorts.LANES;
import static io.harqgen.fast.Shorts.SHORTS;
import static io.harqgen.fast.Shorts.SIGN;
import static io.harqgen.model.circular.BaseGraph.CORE_ROWS;
import static jdk.incubator.vector.ShortVector.broadcast;
import static jdk.incubator.vector.ShortVector.fromArray;
import static jdk.incubator.vector.ShortVector.zero;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.harqgen.model.nr.MinSumLevels;
import jdk.incubator.vector.ShortVector;

/** {@link LayeredDecoder}'s checks, in lanes. */
final class MinSumRule implements CheckRule {
    private final int llrBits;
    private final short totalLimit;
    /** The magnitudes from which a grade spans two of them, and four; see {@link MinSumLevels}. */
    private final short pairsFrom;

    private final short foursFrom;
    private final short largest;
    private final short offset;
    /** Of a row's checks: the least magnitudes, then the second least; and their levels. */
    private final short[] magnitudes = new short[2 * Columns.LONGEST];

    private final short[] levels = new short[2 * Columns.LONGEST];
    private final short[] parities = new short[Columns.LONGEST];

    MinSumRule(MinSumLevels numbers) {
        llrBits = numbers.llrBits();
        totalLimit = (short) (1 << (numbers.totalBits() - 1));
        int range = 1 << (llrBits - 1);
        boolean coarse = 1 << numbers.gradeBits() < range;
        pairsFrom = (short) (coarse ? range / 4 : range);
        foursFrom = (short) (coarse ? range / 2 : range);
        largest = (short) (range - 1);
        offset = (short) numbers.offset();
    }

    @Override
    public InputScale input() {
        return InputScale.ofWord(llrBits, 1);
    }

    @Override
    public int decidingRows(int received) {
        return CORE_ROWS;
    }

    @Override
    public void update(Columns columns, int[] offsets, short[] messages) {
        takeOut(columns.totals, columns.stride, offsets, messages);
        grade(2 * columns.stride);
        answer(columns.totals, columns.stride, offsets, messages);
    }

    private void takeOut(short[] totals, int stride, int[] offsets, short[] messages) {
        ShortVector limit = broadcast(SHORTS, totalLimit);
        ShortVector lowest = limit.neg();
        ShortVector highest = limit.sub((short) 1);
        for (int check = 0, message = 0; check < stride; check += LANES) {
            ShortVector least = limit;
            ShortVector second = limit;
            ShortVector signs = zero(SHORTS);
            for (int column : offsets) {
                ShortVector rest = fromArray(SHORTS, totals, column + check)
                        .sub(fromArray(SHORTS, messages, message))
                        .max(lowest)
                        .min(highest);
                rest.intoArray(totals, column + check);
                ShortVector magnitude = rest.abs();
                second = second.min(least.max(magnitude));
                least = least.min(magnitude);
                signs = signs.lanewise(XOR, rest);
                message += LANES;
            }
            least.intoArray(magnitudes, check);
            second.intoArray(magnitudes, stride + check);
            signs.intoArray(parities, check);
        }
    }

    private void grade(int count) {
        for (int at = 0; at < count; at += LANES) {
            ShortVector magnitude = fromArray(SHORTS, magnitudes, at).min(largest);
            ShortVector middle = magnitude
                    .and((short) ~3)
                    .add((short) 1)
                    .blend(magnitude.and((short) ~1), magnitude.lt(foursFrom))
                    .blend(magnitude, magnitude.lt(pairsFrom));
            // Below 128, 171/256 rounds down as 2/3 does.
            ShortVector twoThirds = middle.mul((short) 171).lanewise(ASHR, 8);
            middle.sub(offset).max(twoThirds).max(middle.min((short) 1)).intoArray(levels, at);
        }
    }

    private void answer(short[] totals, int stride, int[] offsets, short[] messages) {
        ShortVector lowest = broadcast(SHORTS, totalLimit).neg();
        ShortVector highest = broadcast(SHORTS, totalLimit).sub((short) 1);
        for (int check = 0, message = 0; check < stride; check += LANES) {
            ShortVector least = fromArray(SHORTS, magnitudes, check);
            ShortVector usual = fromArray(SHORTS, levels, check);
            ShortVector toWeakest = fromArray(SHORTS, levels, stride + check);
            ShortVector signs = fromArray(SHORTS, parities, check);
            for (int column : offsets) {
                ShortVector rest = fromArray(SHORTS, totals, column + check);
                ShortVector negative = signs.lanewise(XOR, rest).lanewise(ASHR, SIGN);
                ShortVector answer = usual.blend(toWeakest, rest.abs().eq(least))
                        .lanewise(XOR, negative)
                        .sub(negative);
                answer.intoArray(messages, message);
                rest.add(answer).max(lowest).min(highest).intoArray(totals, column + check);
                message += LANES;
            }
        }
    }
}
