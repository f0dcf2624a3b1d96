package io.harqgen.fast;

import static io.harqgen.fast.Bytes.BYTES;
import static io.harqgen.fast.Bytes.LANES;
import static jdk.incubator.vector.ByteVector.fromArray;
import static jdk.incubator.vector.ByteVector.zero;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.harqgen.model.nr.CheckArithmetic;
import io.harqgen.model.nr.LdpcCode;
import java.util.Arrays;
import jdk.incubator.vector.ByteVector;

/** Beliefs of 8 bits. */
final class ByteBeliefs implements Beliefs {
    final byte[] totals;
    /** While a layer is under way, its rests take the place of its messages. */
    final byte[] messages;

    private final Columns columns;
    /** By LLR, from the lowest. */
    private final byte[] firstTotals;
    /** Negative in each lane that has a check. */
    private final byte[] isCheck;
    /** By entry and check; see {@link #remember}. */
    private final byte[] remembered;

    ByteBeliefs(LdpcCode code, CheckArithmetic numbers) {
        columns = new Columns(code, LANES);
        totals = new byte[columns.totals()];
        messages = new byte[columns.messages()];
        remembered = new byte[Columns.MOST_IN_A_ROW * columns.stride];
        isCheck = new byte[columns.stride];
        Arrays.fill(isCheck, 0, columns.zc, Byte.MIN_VALUE);
        firstTotals = new byte[1 << numbers.llrBits()];
        for (int at = 0; at < firstTotals.length; at++) {
            firstTotals[at] = (byte) numbers.totalOf(at - firstTotals.length / 2);
        }
    }

    @Override
    public Columns columns() {
        return columns;
    }

    @Override
    public void load(int[] llrs, int from, int start) {
        for (int bit = 0; bit < columns.zc; bit++) {
            int llr = llrs[from + bit];
            int at = llr + firstTotals.length / 2;
            // A branch that is seldom taken is quicker than max and min.
            if (at < 0 || at >= firstTotals.length) {
                at = llr < 0 ? 0 : firstTotals.length - 1;
            }
            totals[start + bit] = firstTotals[at];
        }
        System.arraycopy(totals, start, totals, start + columns.zc, columns.zc);
    }

    @Override
    public void forget(Layer layer) {
        Arrays.fill(messages, layer.firstMessage, layer.endOfMessages, (byte) 0);
    }

    @Override
    public int total(int place) {
        return totals[place];
    }

    @Override
    public boolean hold(Layer layer) {
        int[] offsets = layer.find();
        ByteVector faults = zero(BYTES);
        for (int check = 0; check < columns.stride; check += LANES) {
            ByteVector signs = zero(BYTES);
            ByteVector ties = signs;
            for (int offset : offsets) {
                ByteVector total = fromArray(BYTES, totals, offset + check);
                signs = signs.lanewise(XOR, total);
                // The magnitude of -128 is -128 too, but less 1 it is right again.
                ties = ties.or(total.abs().sub((byte) 1));
            }
            faults = faults.or(signs.or(ties).and(fromArray(BYTES, isCheck, check)));
        }
        return !faults.lt((byte) 0).anyTrue();
    }

    /** Notes a layer's totals for {@link #keptSigns}. */
    void remember(Layer layer) {
        int[] offsets = layer.find();
        for (int entry = 0; entry < offsets.length; entry++) {
            System.arraycopy(totals, offsets[entry], remembered, entry * columns.stride, columns.stride);
        }
    }

    /** Whether no total of a layer has changed its sign since {@link #remember}. */
    boolean keptSigns(Layer layer) {
        int[] offsets = layer.find();
        ByteVector changes = zero(BYTES);
        for (int entry = 0; entry < offsets.length; entry++) {
            for (int check = 0; check < columns.stride; check += LANES) {
                changes = changes.or(fromArray(BYTES, totals, offsets[entry] + check)
                        .lanewise(XOR, fromArray(BYTES, remembered, entry * columns.stride + check))
                        .and(fromArray(BYTES, isCheck, check)));
            }
        }
        return !changes.lt((byte) 0).anyTrue();
    }
}
