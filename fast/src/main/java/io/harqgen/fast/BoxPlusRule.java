package io.harqgen.fast;

import static io.harqgen.fast.Shorts.LANES;
import static io.harqgen.fast.Shorts.SHORTS;
import static io.harqgen.fast.Shorts.SIGN;
import static jdk.incubator.vector.ShortVector.broadcast;
import static jdk.incubator.vector.ShortVector.fromArray;
import static jdk.incubator.vector.ShortVector.zero;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.harqgen.model.nr.BoxPlusDecoder;
import jdk.incubator.vector.ShortVector;

/**
 * {@link BoxPlusDecoder}'s checks, in lanes. Each box-plus waits for the one before it in its check, so the loops run
 * across the checks, a column at a time.
 */
final class BoxPlusRule implements CheckRule {
    private static final short LARGEST = BoxPlusDecoder.LARGEST_MESSAGE;
    private static final short REACH = BoxPlusDecoder.REACH;
    private static final short HALF = 1 << (BoxPlusDecoder.SECOND_SHIFT - 1);
    private static final int MOST_COLUMNS = 19;

    /** By column of the row: how sure its bits are, and the XOR of those before them, and of those after. */
    private final short[] own = new short[MOST_COLUMNS * Columns.LONGEST];

    private final short[] before = own.clone();
    private final short[] after = own.clone();
    private final short[] parities = new short[Columns.LONGEST];

    @Override
    public InputScale input() {
        return new InputScale(-BoxPlusDecoder.LARGEST_LLR, BoxPlusDecoder.LARGEST_LLR, BoxPlusDecoder.LLR_SCALE);
    }

    @Override
    public int decidingRows(int received) {
        return received;
    }

    @Override
    public void update(Columns columns, int[] offsets, short[] messages) {
        int stride = columns.stride;
        int last = (offsets.length - 1) * stride;
        takeOut(columns.totals, stride, offsets, messages);
        System.arraycopy(own, 0, before, stride, stride);
        System.arraycopy(own, last, after, last - stride, stride);
        for (int at = stride; at < last; at += stride) {
            join(before, own, at, stride, before, at + stride);
            join(after, own, last - at, stride, after, last - at - stride);
        }
        join(after, before, stride, last - stride, after, stride);
        System.arraycopy(before, last, after, last, stride);
        answer(columns.totals, stride, offsets, after, messages);
    }

    private void takeOut(short[] totals, int stride, int[] offsets, short[] messages) {
        for (int check = 0, message = 0; check < stride; check += LANES) {
            ShortVector signs = zero(SHORTS);
            for (int at = 0; at < offsets.length; at++, message += LANES) {
                ShortVector rest =
                        fromArray(SHORTS, totals, offsets[at] + check).sub(fromArray(SHORTS, messages, message));
                rest.intoArray(totals, offsets[at] + check);
                rest.abs().min(LARGEST).intoArray(own, at * stride + check);
                signs = signs.lanewise(XOR, rest);
            }
            signs.intoArray(parities, check);
        }
    }

    private static void join(short[] these, short[] those, int from, int count, short[] into, int to) {
        ShortVector reach = broadcast(SHORTS, REACH);
        for (int at = 0; at < count; at += LANES) {
            ShortVector a = fromArray(SHORTS, these, from + at);
            ShortVector b = fromArray(SHORTS, those, from + at);
            ShortVector near = reach.sub(a.sub(b).abs()).max((short) 0);
            ShortVector far = reach.sub(a.add(b)).max((short) 0);
            ShortVector cubes = near.mul(near)
                    .lanewise(ASHR, BoxPlusDecoder.FIRST_SHIFT)
                    .mul(near)
                    .sub(far.mul(far).lanewise(ASHR, BoxPlusDecoder.FIRST_SHIFT).mul(far));
            a.min(b)
                    .sub(cubes.add(HALF).lanewise(ASHR, BoxPlusDecoder.SECOND_SHIFT))
                    .max((short) 0)
                    .intoArray(into, to + at);
        }
    }

    private void answer(short[] totals, int stride, int[] offsets, short[] levels, short[] messages) {
        for (int check = 0, message = 0; check < stride; check += LANES) {
            ShortVector signs = fromArray(SHORTS, parities, check);
            for (int at = 0; at < offsets.length; at++, message += LANES) {
                ShortVector rest = fromArray(SHORTS, totals, offsets[at] + check);
                ShortVector negative = signs.lanewise(XOR, rest).lanewise(ASHR, SIGN);
                ShortVector answer = fromArray(SHORTS, levels, at * stride + check)
                        .lanewise(XOR, negative)
                        .sub(negative);
                answer.intoArray(messages, message);
                rest.add(answer).intoArray(totals, offsets[at] + check);
            }
        }
    }
}
