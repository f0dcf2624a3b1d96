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

import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.nr.MinSumLevels;
import java.util.List;
import jdk.incubator.vector.ShortVector;

/** The checks of {@code rule=offset}, for totals that do not fit a byte. */
final class WideOffsetRule implements CheckRule {
    private final ShortBeliefs beliefs;
    private final int stride;
    private final short totalLimit;
    /** The first magnitude beyond an LLR's. A grade spans two from a quarter of it, and four from half. */
    private final short range;

    private final short offset;
    /** Of a layer's checks: the least magnitudes, then the second least; and their levels. */
    private final short[] magnitudes;

    private final short[] levels;
    private final short[] parities;

    WideOffsetRule(LdpcCode code, MinSumLevels numbers) {
        beliefs = new ShortBeliefs(code, InputScale.ofWord(numbers.llrBits(), 1));
        stride = beliefs.columns().stride;
        totalLimit = (short) (1 << (numbers.totalBits() - 1));
        range = (short) (1 << (numbers.llrBits() - 1));
        offset = (short) numbers.offset();
        magnitudes = new short[2 * stride];
        levels = new short[2 * stride];
        parities = new short[stride];
    }

    @Override
    public Beliefs beliefs() {
        return beliefs;
    }

    @Override
    public boolean iterateAndJudge(List<Layer> layers) {
        iterate(layers);
        return hold(layers, CORE_ROWS);
    }

    @Override
    public void update(Layer layer) {
        takeOut(layer.take(), layer.firstMessage);
        grade();
        answer(layer.starts, layer.firstMessage);
    }

    private void takeOut(int[] offsets, int firstMessage) {
        short[] totals = beliefs.totals;
        short[] messages = beliefs.messages;
        ShortVector limit = broadcast(SHORTS, totalLimit);
        ShortVector lowest = limit.neg();
        ShortVector highest = limit.sub((short) 1);
        for (int check = 0; check < stride; check += LANES) {
            int first = firstMessage + check * offsets.length;
            ShortVector least = limit;
            ShortVector second = limit;
            ShortVector signs = zero(SHORTS);
            for (int entry = 0; entry < offsets.length; entry++) {
                int at = first + entry * LANES;
                ShortVector rest = fromArray(SHORTS, totals, offsets[entry] + check)
                        .sub(fromArray(SHORTS, messages, at))
                        .max(lowest)
                        .min(highest);
                rest.intoArray(messages, at);
                ShortVector magnitude = rest.abs();
                second = second.min(least.max(magnitude));
                least = least.min(magnitude);
                signs = signs.lanewise(XOR, rest);
            }
            least.intoArray(magnitudes, check);
            second.intoArray(magnitudes, stride + check);
            signs.intoArray(parities, check);
        }
    }

    private void grade() {
        for (int at = 0; at < magnitudes.length; at += LANES) {
            ShortVector magnitude = fromArray(SHORTS, magnitudes, at).min((short) (range - 1));
            ShortVector middle = magnitude
                    .and((short) ~3)
                    .add((short) 1)
                    .blend(magnitude.and((short) ~1), magnitude.lt((short) (range / 2)))
                    .blend(magnitude, magnitude.lt((short) (range / 4)));
            // Below 128, 171/256 rounds down as 2/3 does.
            ShortVector twoThirds = middle.mul((short) 171).lanewise(ASHR, 8);
            middle.sub(offset).max(twoThirds).max(middle.min((short) 1)).intoArray(levels, at);
        }
    }

    private void answer(int[] starts, int firstMessage) {
        short[] totals = beliefs.totals;
        short[] messages = beliefs.messages;
        int zc = beliefs.columns().zc;
        ShortVector lowest = broadcast(SHORTS, totalLimit).neg();
        ShortVector highest = broadcast(SHORTS, totalLimit).sub((short) 1);
        for (int check = stride - LANES; check >= 0; check -= LANES) {
            int first = firstMessage + check * starts.length;
            ShortVector least = fromArray(SHORTS, magnitudes, check);
            ShortVector usual = fromArray(SHORTS, levels, check);
            ShortVector toWeakest = fromArray(SHORTS, levels, stride + check);
            ShortVector signs = fromArray(SHORTS, parities, check);
            for (int entry = 0; entry < starts.length; entry++) {
                int at = first + entry * LANES;
                ShortVector rest = fromArray(SHORTS, messages, at);
                ShortVector negative = signs.lanewise(XOR, rest).lanewise(ASHR, SIGN);
                ShortVector answer = usual.blend(toWeakest, rest.abs().eq(least))
                        .lanewise(XOR, negative)
                        .sub(negative);
                answer.intoArray(messages, at);
                ShortVector total = rest.add(answer).max(lowest).min(highest);
                total.intoArray(totals, starts[entry] + check);
                total.intoArray(totals, starts[entry] + check + zc);
            }
        }
    }
}
