package io.harqgen.fast;

import static io.harqgen.fast.Bytes.BYTES;
import static io.harqgen.fast.Bytes.LANES;
import static io.harqgen.model.circular.BaseGraph.CORE_ROWS;
import static jdk.incubator.vector.ByteVector.broadcast;
import static jdk.incubator.vector.ByteVector.fromArray;
import static jdk.incubator.vector.ByteVector.zero;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.nr.MinSumLevels;
import java.util.List;
import jdk.incubator.vector.ByteVector;

/** The checks of {@code rule=offset}, for totals that fit a byte. */
final class OffsetRule implements CheckRule {
    private final ByteBeliefs beliefs;
    private final int stride;
    private final byte highestTotal;
    /** The magnitudes from which a grade spans two of them, and four; see {@link MinSumLevels}. */
    private final byte pairsFrom;

    private final byte foursFrom;
    private final byte largest;
    private final byte offset;
    /** Of a layer's checks: the least magnitudes, then the second least. Each is 1 too low, so that 128 fits. */
    private final byte[] magnitudes;

    private final byte[] levels;
    private final byte[] parities;

    OffsetRule(LdpcCode code, MinSumLevels numbers) {
        beliefs = new ByteBeliefs(code, numbers);
        stride = beliefs.columns().stride;
        highestTotal = (byte) ((1 << (numbers.totalBits() - 1)) - 1);
        int range = 1 << (numbers.llrBits() - 1);
        boolean coarse = 1 << numbers.gradeBits() < range;
        pairsFrom = (byte) (coarse ? range / 4 : range);
        foursFrom = (byte) (coarse ? range / 2 : range);
        largest = (byte) (range - 1);
        offset = (byte) numbers.offset();
        magnitudes = new byte[2 * stride];
        levels = new byte[2 * stride];
        parities = new byte[stride];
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
        byte[] totals = beliefs.totals;
        byte[] messages = beliefs.messages;
        ByteVector highest = broadcast(BYTES, highestTotal);
        ByteVector lowest = highest.not();
        for (int check = 0; check < stride; check += LANES) {
            int first = firstMessage + check * offsets.length;
            ByteVector least = highest;
            ByteVector second = highest;
            ByteVector signs = zero(BYTES);
            for (int entry = 0; entry < offsets.length; entry++) {
                int at = first + entry * LANES;
                ByteVector old = fromArray(BYTES, messages, at);
                ByteVector rest = fromArray(BYTES, totals, offsets[entry] + check)
                        .max(lowest.add(old.max((byte) 0)))
                        .min(highest.add(old.min((byte) 0)))
                        .sub(old);
                rest.intoArray(messages, at);
                ByteVector magnitude = rest.abs().sub((byte) 1);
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
            ByteVector magnitude =
                    fromArray(BYTES, magnitudes, at).min((byte) (largest - 1)).add((byte) 1);
            ByteVector middle = magnitude
                    .and((byte) ~3)
                    .add((byte) 1)
                    .blend(magnitude.and((byte) ~1), magnitude.lt(foursFrom))
                    .blend(magnitude, magnitude.lt(pairsFrom));
            // The offset is at most 2, so two thirds are more only at 2 and 3, where they are 1 less.
            ByteVector twoThirds = middle.sub((byte) 1).min((byte) 2);
            middle.sub(offset).max(twoThirds).max(middle.min((byte) 1)).intoArray(levels, at);
        }
    }

    private void answer(int[] starts, int firstMessage) {
        byte[] totals = beliefs.totals;
        byte[] messages = beliefs.messages;
        int zc = beliefs.columns().zc;
        ByteVector highest = broadcast(BYTES, highestTotal);
        for (int check = stride - LANES; check >= 0; check -= LANES) {
            int first = firstMessage + check * starts.length;
            ByteVector least = fromArray(BYTES, magnitudes, check).add((byte) 1);
            ByteVector usual = fromArray(BYTES, levels, check);
            ByteVector toWeakest = fromArray(BYTES, levels, stride + check);
            ByteVector signs = fromArray(BYTES, parities, check);
            for (int entry = 0; entry < starts.length; entry++) {
                int at = first + entry * LANES;
                ByteVector rest = fromArray(BYTES, messages, at);
                ByteVector level = usual.blend(toWeakest, rest.abs().eq(least));
                ByteVector negative = signs.lanewise(XOR, rest).min((byte) 0).max((byte) -1);
                level.lanewise(XOR, negative).sub(negative).intoArray(messages, at);
                // Inverting exchanges the ends of the range, so only the upper one needs a limit.
                ByteVector total = rest.lanewise(XOR, negative)
                        .min(highest.sub(level))
                        .add(level)
                        .lanewise(XOR, negative);
                total.intoArray(totals, starts[entry] + check);
                total.intoArray(totals, starts[entry] + check + zc);
            }
        }
    }
}
