package io.harqgen.fast;

import static io.harqgen.fast.Bytes.BYTES;
import static io.harqgen.fast.Bytes.LANES;
import static io.harqgen.model.circular.BaseGraph.CORE_ROWS;
import static jdk.incubator.vector.ByteVector.broadcast;
import static jdk.incubator.vector.ByteVector.fromArray;
import static jdk.incubator.vector.ByteVector.zero;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.harqgen.model.nr.AdjustedLevels;
import io.harqgen.model.nr.GraphEntry;
import io.harqgen.model.nr.LdpcCode;
import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.ByteVector;

/**
 * The checks of {@code rule=adjusted}. A negative message is kept as its level inverted. Inverting a total exchanges the
 * ends of its range, so it turns a negative message into a positive one, and only one end needs watching. A total
 * that is frozen at the other end gets a level of 0.
 *
 * <p>A later row's own column is in no other row, so its rest is always its LLR. A row that reads it first takes it as a
 * constant, its <i>lead</i>. Other rows have a lead that is sure of 0, which changes nothing.
 */
final class AdjustedRule implements CheckRule {
    private final ByteBeliefs beliefs;
    private final LdpcCode code;
    private final int stride;
    /** By row and check. */
    private final byte[][] leads;

    private final byte[][] leadGrades;
    /** Those of a layer's rests, in their order. */
    private final byte[] restGrades;
    /** Those that are joined, by entry and then by check. */
    private final byte[] grades;
    /** Of a layer's checks: the answer to the weakest entry, then that to the others. */
    private final byte[] levels;

    private final byte[] weakestEntries;
    private final byte[] parities;

    AdjustedRule(LdpcCode code, AdjustedLevels numbers) {
        this.code = code;
        beliefs = new ByteBeliefs(code, numbers);
        stride = beliefs.columns().stride;
        leads = new byte[code.graph().rows()][stride];
        leadGrades = new byte[code.graph().rows()][stride];
        grades = new byte[(Columns.MOST_IN_A_ROW + 1) * stride];
        restGrades = new byte[Columns.MOST_IN_A_ROW * stride];
        levels = new byte[2 * stride];
        weakestEntries = new byte[stride];
        parities = new byte[stride];
    }

    @Override
    public Beliefs beliefs() {
        return beliefs;
    }

    @Override
    public List<GraphEntry> layerOf(List<GraphEntry> row) {
        GraphEntry first = row.get(0);
        return first.row() >= CORE_ROWS && first.column() == ownColumn(first.row()) ? row.subList(1, row.size()) : row;
    }

    @Override
    public void start(Layer layer) {
        beliefs.forget(layer);
        byte[] lead = leads[layer.row];
        if (layer.starts.length < code.rows().get(layer.row).size()) {
            System.arraycopy(beliefs.totals, beliefs.columns().start(ownColumn(layer.row)), lead, 0, stride);
        } else {
            Arrays.fill(lead, Byte.MAX_VALUE);
        }
        AdjustedGrades.grade(lead, 0, stride, leadGrades[layer.row]);
    }

    private int ownColumn(int row) {
        return code.graph().informationColumns() + row;
    }

    /** The core rows come last. Each must hold after its update, with no sign changed by it. */
    @Override
    public boolean iterateAndJudge(List<Layer> layers) {
        int next = layers.size() - CORE_ROWS;
        iterate(layers.subList(0, next));
        boolean held = true;
        while (held && next < layers.size()) {
            Layer layer = layers.get(next++);
            beliefs.remember(layer);
            update(layer);
            held = beliefs.hold(layer) && beliefs.keptSigns(layer);
        }
        iterate(layers.subList(next, layers.size()));
        return held;
    }

    @Override
    public void update(Layer layer) {
        int end = layer.starts.length * stride;
        takeOut(layer.take(), layer.firstMessage, leads[layer.row]);
        AdjustedGrades.grade(beliefs.messages, layer.firstMessage, end, restGrades);
        setLeastAside(layer.starts.length, leadGrades[layer.row]);
        AdjustedGrades.join(grades, stride, end + stride);
        AdjustedGrades.level(grades, end - stride, levels);
        answer(layer.starts, layer.firstMessage);
    }

    private void takeOut(int[] offsets, int firstMessage, byte[] lead) {
        byte[] totals = beliefs.totals;
        byte[] messages = beliefs.messages;
        for (int check = 0; check < stride; check += LANES) {
            int first = firstMessage + check * offsets.length;
            ByteVector signs = fromArray(BYTES, lead, check);
            for (int entry = 0; entry < offsets.length; entry++) {
                int at = first + entry * LANES;
                ByteVector old = fromArray(BYTES, messages, at);
                ByteVector negative = old.min((byte) 0).max((byte) -1);
                ByteVector total =
                        fromArray(BYTES, totals, offsets[entry] + check).lanewise(XOR, negative);
                ByteVector level = old.lanewise(XOR, negative).blend((byte) 0, total.eq(Byte.MAX_VALUE));
                ByteVector rest =
                        total.max(level.add(Byte.MIN_VALUE)).sub(level).lanewise(XOR, negative);
                rest.intoArray(messages, at);
                signs = signs.lanewise(XOR, rest);
            }
            signs.intoArray(parities, check);
        }
    }

    /** Leaves the other grades in the order of joining, and the least after them. The lead is entry 0. */
    private void setLeastAside(int entries, byte[] leadGrade) {
        int at = 0;
        for (int check = 0; check < stride; check += LANES) {
            ByteVector least = fromArray(BYTES, leadGrade, check);
            ByteVector weakest = zero(BYTES);
            ByteVector entry = weakest;
            int place = check;
            for (int left = entries; left > 0; left--, at += LANES, place += stride) {
                ByteVector grade = fromArray(BYTES, restGrades, at);
                grade.max(least).intoArray(grades, place);
                entry = entry.add((byte) 1);
                weakest = weakest.blend(entry, grade.lt(least));
                least = least.min(grade);
            }
            least.intoArray(grades, place);
            weakest.intoArray(weakestEntries, check);
        }
    }

    private void answer(int[] starts, int firstMessage) {
        byte[] totals = beliefs.totals;
        byte[] messages = beliefs.messages;
        int zc = beliefs.columns().zc;
        ByteVector highest = broadcast(BYTES, Byte.MAX_VALUE);
        for (int check = stride - LANES; check >= 0; check -= LANES) {
            int first = firstMessage + check * starts.length;
            ByteVector toWeakest = fromArray(BYTES, levels, check);
            ByteVector usual = fromArray(BYTES, levels, stride + check);
            ByteVector signs = fromArray(BYTES, parities, check);
            ByteVector untilWeakest = fromArray(BYTES, weakestEntries, check);
            for (int entry = 0; entry < starts.length; entry++) {
                int at = first + entry * LANES;
                untilWeakest = untilWeakest.sub((byte) 1);
                ByteVector own = fromArray(BYTES, messages, at);
                ByteVector negative = signs.lanewise(XOR, own).min((byte) 0).max((byte) -1);
                ByteVector rest = own.lanewise(XOR, negative);
                ByteVector level =
                        usual.blend(toWeakest, untilWeakest.eq((byte) 0)).blend((byte) 0, rest.eq(Byte.MIN_VALUE));
                level.lanewise(XOR, negative).intoArray(messages, at);
                ByteVector total = rest.min(highest.sub(level)).add(level).lanewise(XOR, negative);
                total.intoArray(totals, starts[entry] + check);
                total.intoArray(totals, starts[entry] + check + zc);
            }
        }
    }
}
