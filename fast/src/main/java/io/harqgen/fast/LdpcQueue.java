package io.harqgen.fast;

import static io.harqgen.fast.Shorts.LANES;
import static io.harqgen.fast.Shorts.SHORTS;
import static io.harqgen.model.circular.BaseGraph.PUNCTURED_COLUMNS;
import static jdk.incubator.vector.ShortVector.broadcast;
import static jdk.incubator.vector.ShortVector.fromArray;
import static jdk.incubator.vector.ShortVector.zero;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.harqgen.model.nr.GraphEntry;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.turbo.Stopping;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import jdk.incubator.vector.ShortVector;

/** Layered decoding with a check in each lane. One block fills the lanes, so none waits, and each stops when it is done. */
final class LdpcQueue implements DecoderQueue {
    private final LdpcCode code;
    private final Stopping stopping;
    private final CheckRule rule;
    private final Columns columns;
    private final List<Row> rows;
    /** Negative for each check of a row that fails. */
    private final short[] verdicts;

    private final class Row {
        private final int[] places;
        private final int[] shifts;
        private final int[] offsets;
        private final short[] messages;

        Row(List<GraphEntry> entries) {
            places = entries.stream().mapToInt(GraphEntry::column).toArray();
            shifts = entries.stream().mapToInt(entry -> entry.shift(code.zc())).toArray();
            offsets = new int[places.length];
            messages = new short[places.length * columns.stride];
        }

        int[] aligned() {
            for (int at = 0; at < places.length; at++) {
                offsets[at] = columns.rotate(places[at], shifts[at]);
            }
            return offsets;
        }
    }

    LdpcQueue(LdpcCode code, Stopping stopping, CheckRule rule) {
        this.code = code;
        this.stopping = stopping;
        this.rule = rule;
        columns = new Columns(PUNCTURED_COLUMNS + code.graph().columns(), code.zc());
        rows = code.rows().stream().map(Row::new).toList();
        verdicts = new short[columns.stride];
    }

    @Override
    public Supplier<Decision> submit(int[] llrs) {
        List<Row> received = load(DecoderInput.checked(llrs, code.codedBits()));
        List<Row> deciding = received.subList(0, rule.decidingRows(received.size()));
        int passes = 0;
        do {
            for (Row row : received) {
                rule.update(columns, row.aligned(), row.messages);
            }
            passes++;
        } while (passes < stopping.iterations()
                && !(stopping.early() && deciding.stream().allMatch(this::holds)));
        Decision decision = decision(passes);
        return () -> decision;
    }

    /** Returns the rows that can add something. */
    private List<Row> load(int[] llrs) {
        int zc = code.zc();
        InputScale input = rule.input();
        for (int column = 0; column < PUNCTURED_COLUMNS; column++) {
            int offset = columns.reset(column);
            Arrays.fill(columns.totals, offset, offset + zc, (short) 0);
        }
        for (int column = 0; column < code.graph().columns(); column++) {
            input.apply(llrs, column * zc, columns.totals, columns.reset(PUNCTURED_COLUMNS + column), zc);
        }
        var received = new ArrayList<Row>();
        for (int row : code.usedRows(place -> llrs[place] != 0)) {
            Arrays.fill(rows.get(row).messages, (short) 0);
            received.add(rows.get(row));
        }
        return received;
    }

    /** A check with a tie among its bits fails. */
    private boolean holds(Row row) {
        int[] offsets = row.aligned();
        for (int check = 0; check < columns.stride; check += LANES) {
            ShortVector signs = zero(SHORTS);
            ShortVector least = broadcast(SHORTS, (short) 1);
            for (int offset : offsets) {
                ShortVector total = fromArray(SHORTS, columns.totals, offset + check);
                signs = signs.lanewise(XOR, total);
                least = least.min(total.abs());
            }
            signs.or(least.sub((short) 1)).intoArray(verdicts, check);
        }
        int any = 0;
        for (int check = 0; check < code.zc(); check++) {
            any |= verdicts[check];
        }
        return any >= 0;
    }

    private Decision decision(int passes) {
        int zc = code.zc();
        int[] bits = new int[code.informationBits()];
        boolean tie = false;
        for (int column = 0; column < code.graph().informationColumns(); column++) {
            int offset = columns.rotate(column, 0);
            for (int bit = 0; bit < zc; bit++) {
                int total = columns.totals[offset + bit];
                bits[column * zc + bit] = total >>> (Integer.SIZE - 1);
                tie |= total == 0;
            }
        }
        return new Decision(bits, tie, passes);
    }
}
