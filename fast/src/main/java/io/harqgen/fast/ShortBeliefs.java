package io.harqgen.fast;

import static io.harqgen.fast.Shorts.LANES;
import static io.harqgen.fast.Shorts.SHORTS;
import static jdk.incubator.vector.ShortVector.broadcast;
import static jdk.incubator.vector.ShortVector.fromArray;
import static jdk.incubator.vector.ShortVector.zero;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.harqgen.model.nr.LdpcCode;
import java.util.Arrays;
import jdk.incubator.vector.ShortVector;

/** Beliefs of 16 bits. */
final class ShortBeliefs implements Beliefs {
    final short[] totals;
    /** While a layer is under way, its rests take the place of its messages. */
    final short[] messages;

    private final Columns columns;
    private final InputScale input;
    /** Negative in each lane that has a check. */
    private final short[] isCheck;

    ShortBeliefs(LdpcCode code, InputScale input) {
        this.input = input;
        columns = new Columns(code, LANES);
        totals = new short[columns.totals()];
        messages = new short[columns.messages()];
        isCheck = new short[columns.stride];
        Arrays.fill(isCheck, 0, columns.zc, Short.MIN_VALUE);
    }

    @Override
    public Columns columns() {
        return columns;
    }

    @Override
    public void load(int[] llrs, int from, int start) {
        input.apply(llrs, from, totals, start, columns.zc);
        System.arraycopy(totals, start, totals, start + columns.zc, columns.zc);
    }

    @Override
    public void forget(Layer layer) {
        Arrays.fill(messages, layer.firstMessage, layer.endOfMessages, (short) 0);
    }

    @Override
    public int total(int place) {
        return totals[place];
    }

    @Override
    public boolean hold(Layer layer) {
        int[] offsets = layer.find();
        ShortVector faults = zero(SHORTS);
        for (int check = 0; check < columns.stride; check += LANES) {
            ShortVector signs = zero(SHORTS);
            ShortVector least = broadcast(SHORTS, (short) 1);
            for (int offset : offsets) {
                ShortVector total = fromArray(SHORTS, totals, offset + check);
                signs = signs.lanewise(XOR, total);
                least = least.min(total.abs());
            }
            faults = faults.or(signs.or(least.sub((short) 1)).and(fromArray(SHORTS, isCheck, check)));
        }
        return !faults.lt((short) 0).anyTrue();
    }
}
