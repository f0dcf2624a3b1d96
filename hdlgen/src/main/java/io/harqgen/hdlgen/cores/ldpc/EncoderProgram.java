package io.harqgen.hdlgen.cores.ldpc;

import static io.harqgen.model.circular.BaseGraph.CORE_ROWS;
import static io.harqgen.model.circular.BaseGraph.PUNCTURED_COLUMNS;

import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.nr.GraphEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A base graph as the encoder runs it: a list of steps, each of which makes one column as a sum of stored columns,
 * rotated. The first four sum the information bits of the core rows, and the others give the columns that are sent.
 *
 * <p>A block's information columns are stored in the slots from 0 up. What is computed lies above them, in the same slots
 * for both graphs, so that a late result of one block cannot land on the information of another.
 */
final class EncoderProgram {
    static final int SLOT_BITS = 5;

    /** The first of four slots for the core rows' sums. */
    static final int SUM_SLOTS = 24;

    /** The first of four slots for the core parity columns. */
    static final int PARITY_SLOTS = SUM_SLOTS + CORE_ROWS;

    /** A stored column and, for each lifting size, its rotation. */
    record Term(int slot, IntUnaryOperator shift) {}

    /**
     * One sum.
     *
     * @param column the column that it gives, numbered as sent; below 0 for the sum of a core row
     * @param stores later steps read the result
     * @param waits it may read a result that is still on its way to the store
     */
    record Step(int column, List<Term> terms, boolean stores, boolean waits) {}

    private final List<List<GraphEntry>> rows;
    private final int information;

    private EncoderProgram(BaseGraph graph) {
        rows = GraphEntry.rowsOf(graph);
        information = graph.informationColumns();
    }

    static List<Step> of(BaseGraph graph) {
        return new EncoderProgram(graph).steps();
    }

    private List<Step> steps() {
        var steps = new ArrayList<Step>();
        for (int row = 0; row < CORE_ROWS; row++) {
            steps.add(new Step(row - CORE_ROWS, termsBelow(row, information), true, false));
        }
        // These hide the wait for the last of those sums.
        for (int column = PUNCTURED_COLUMNS; column < information; column++) {
            steps.add(new Step(column - PUNCTURED_COLUMNS, List.of(unshifted(column)), false, false));
        }
        for (int row = 0; row < rows.size(); row++) {
            int column = information + row - PUNCTURED_COLUMNS;
            if (row < CORE_ROWS) {
                // The first reads the sums, and the second reads the first. The others need nothing newer.
                steps.add(new Step(column, row == 0 ? firstParity() : laterParity(row), true, row <= 1));
            } else {
                steps.add(new Step(column, termsBelow(row, information + CORE_ROWS), false, true));
            }
        }
        return steps;
    }

    /** In the sum of all core rows the parity cancels, but for the first column's middle entry; rotate that back. */
    private List<Term> firstParity() {
        GraphEntry middle = firstParityEntries(0, CORE_ROWS).get(1);
        return IntStream.range(0, CORE_ROWS)
                .mapToObj(row -> new Term(SUM_SLOTS + row, zc -> Math.floorMod(-middle.shift(zc), zc)))
                .toList();
    }

    /** Parity column i is in rows i - 1 and i, so it remains of the rows before i, and of those from i on. */
    private List<Term> laterParity(int index) {
        List<Term> before = rowsWithFirstParity(0, index);
        List<Term> after = rowsWithFirstParity(index, CORE_ROWS);
        return before.size() <= after.size() ? before : after;
    }

    private List<Term> rowsWithFirstParity(int from, int to) {
        var terms = new ArrayList<Term>();
        IntStream.range(from, to).forEach(row -> terms.add(unshifted(SUM_SLOTS + row)));
        firstParityEntries(from, to).forEach(entry -> terms.add(term(entry)));
        return terms;
    }

    private List<GraphEntry> firstParityEntries(int from, int to) {
        return rows.subList(from, to).stream()
                .flatMap(List::stream)
                .filter(entry -> entry.column() == information)
                .toList();
    }

    private List<Term> termsBelow(int row, int end) {
        return rows.get(row).stream()
                .filter(entry -> entry.column() < end)
                .map(this::term)
                .toList();
    }

    private Term term(GraphEntry entry) {
        int column = entry.column();
        return new Term(column < information ? column : PARITY_SLOTS + column - information, entry::shift);
    }

    private static Term unshifted(int slot) {
        return new Term(slot, zc -> 0);
    }
}
