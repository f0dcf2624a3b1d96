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
import io.harqgen.model.nr.LdpcCode;
import java.util.List;
import jdk.incubator.vector.ShortVector;

/**
 * {@link BoxPlusDecoder}'s checks, in lanes. Each box-plus waits for the one before it in its check, so the loops run
 * across the checks, a column at a time.
 */
final class BoxPlusRule implements CheckRule {
    private static final short LARGEST = BoxPlusDecoder.LARGEST_MESSAGE;
    private static final short REACH = BoxPlusDecoder.REACH;
    private static final short HALF = 1 << (BoxPlusDecoder.SECOND_SHIFT - 1);

    private final ShortBeliefs beliefs;
    private final int stride;
    /** By entry of the layer: how sure its bits are, and the XOR of those before them, and of those after. */
    private final short[] own;

    private final short[] before;
    private final short[] after;
    private final short[] parities;

    BoxPlusRule(LdpcCode code) {
        beliefs = new ShortBeliefs(
                code,
                new InputScale(-BoxPlusDecoder.LARGEST_LLR, BoxPlusDecoder.LARGEST_LLR, BoxPlusDecoder.LLR_SCALE));
        stride = beliefs.columns().stride;
        own = new short[Columns.MOST_IN_A_ROW * stride];
        before = own.clone();
        after = own.clone();
        parities = new short[stride];
    }

    @Override
    public Beliefs beliefs() {
        return beliefs;
    }

    @Override
    public boolean iterateAndJudge(List<Layer> layers) {
        iterate(layers);
        return hold(layers, layers.size());
    }

    @Override
    public void update(Layer layer) {
        int last = (layer.starts.length - 1) * stride;
        takeOut(layer.take(), layer.firstMessage);
        System.arraycopy(own, 0, before, stride, stride);
        System.arraycopy(own, last, after, last - stride, stride);
        for (int at = stride; at < last; at += stride) {
            join(before, own, at, stride, before, at + stride);
            join(after, own, last - at, stride, after, last - at - stride);
        }
        join(after, before, stride, last - stride, after, stride);
        System.arraycopy(before, last, after, last, stride);
        answer(layer.starts, layer.firstMessage, after);
    }

    private void takeOut(int[] offsets, int firstMessage) {
        for (int check = 0, at = firstMessage; check < stride; check += LANES) {
            ShortVector signs = zero(SHORTS);
            for (int entry = 0; entry < offsets.length; entry++, at += LANES) {
                ShortVector rest = fromArray(SHORTS, beliefs.totals, offsets[entry] + check)
                        .sub(fromArray(SHORTS, beliefs.messages, at));
                rest.intoArray(beliefs.messages, at);
                rest.abs().min(LARGEST).intoArray(own, entry * stride + check);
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

    private void answer(int[] starts, int firstMessage, short[] levels) {
        int zc = beliefs.columns().zc;
        for (int check = stride - LANES; check >= 0; check -= LANES) {
            ShortVector signs = fromArray(SHORTS, parities, check);
            for (int entry = 0, at = firstMessage + check * starts.length;
                    entry < starts.length;
                    entry++, at += LANES) {
                ShortVector rest = fromArray(SHORTS, beliefs.messages, at);
                ShortVector negative = signs.lanewise(XOR, rest).lanewise(ASHR, SIGN);
                ShortVector answer = fromArray(SHORTS, levels, entry * stride + check)
                        .lanewise(XOR, negative)
                        .sub(negative);
                answer.intoArray(beliefs.messages, at);
                ShortVector total = rest.add(answer);
                total.intoArray(beliefs.totals, starts[entry] + check);
                total.intoArray(beliefs.totals, starts[entry] + check + zc);
            }
        }
    }
}
