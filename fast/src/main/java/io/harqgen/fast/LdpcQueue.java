package io.harqgen.fast;

import static io.harqgen.model.circular.BaseGraph.PUNCTURED_COLUMNS;

import io.harqgen.model.nr.GraphEntry;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.turbo.Stopping;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Layered decoding with a check in each lane. One block fills the lanes, so none waits, and each stops when it is done. */
final class LdpcQueue implements DecoderQueue {
    private final LdpcCode code;
    private final Stopping stopping;
    private final CheckRule rule;
    private final Beliefs beliefs;
    private final Columns columns;
    private final List<Layer> layers = new ArrayList<>();
    /** The LLRs of a punctured column. */
    private final int[] silence;

    /** {@code rows} are the code's, in the order of an iteration. */
    LdpcQueue(LdpcCode code, List<List<GraphEntry>> rows, Stopping stopping, CheckRule rule) {
        this.code = code;
        this.stopping = stopping;
        this.rule = rule;
        beliefs = rule.beliefs();
        columns = beliefs.columns();
        silence = new int[code.zc()];
        int messages = 0;
        for (List<GraphEntry> row : rows) {
            var layer = new Layer(rule.layerOf(row), columns, messages);
            layers.add(layer);
            messages = layer.endOfMessages;
        }
    }

    @Override
    public Supplier<Decision> submit(int[] llrs) {
        load(DecoderInput.checked(llrs, code.codedBits()));
        List<Layer> used = usedLayers();
        used.forEach(rule::start);
        Decision decision = decision(decode(used));
        return () -> decision;
    }

    private void load(int[] llrs) {
        for (int column = 0; column < PUNCTURED_COLUMNS + code.graph().columns(); column++) {
            if (column < PUNCTURED_COLUMNS) {
                beliefs.load(silence, 0, columns.start(column));
            } else {
                beliefs.load(llrs, (column - PUNCTURED_COLUMNS) * code.zc(), columns.start(column));
            }
            columns.turn(column, 0);
        }
    }

    /** Those that can add something. */
    private List<Layer> usedLayers() {
        int zc = code.zc();
        int[] rows =
                code.usedRows(place -> beliefs.total(columns.start(PUNCTURED_COLUMNS + place / zc) + place % zc) != 0);
        var used = new ArrayList<>(layers);
        used.removeIf(layer -> Arrays.binarySearch(rows, layer.row) < 0);
        return used;
    }

    /** Returns the iterations. */
    private int decode(List<Layer> used) {
        for (int pass = 1; pass < stopping.iterations(); pass++) {
            if (!stopping.early()) {
                rule.iterate(used);
            } else if (rule.iterateAndJudge(used)) {
                return pass;
            }
        }
        rule.iterate(used);
        return stopping.iterations();
    }

    private Decision decision(int passes) {
        int zc = code.zc();
        int[] bits = new int[code.informationBits()];
        boolean tie = false;
        for (int column = 0; column < code.graph().informationColumns(); column++) {
            int offset = columns.find(column, 0);
            for (int bit = 0; bit < zc; bit++) {
                int total = beliefs.total(offset + bit);
                bits[column * zc + bit] = total >>> (Integer.SIZE - 1);
                tie |= total == 0;
            }
        }
        return new Decision(bits, tie, passes);
    }
}
