package io.harqgen.model.nr;

import static io.harqgen.model.circular.BaseGraph.CORE_ROWS;
import static io.harqgen.model.circular.BaseGraph.PUNCTURED_COLUMNS;

import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import io.harqgen.model.circular.BaseGraph;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One of 5G NR's 102 LDPC codes. A code word is a row of columns, each of Zc bits. */
public record LdpcCode(BaseGraph graph, int zc) {
    public LdpcCode {
        if (!BaseGraph.LIFTING_SIZES.contains(zc)) {
            throw new InputException("zc=%d is no lifting size; use one of %s".formatted(zc, BaseGraph.LIFTING_SIZES));
        }
    }

    /** K, the bits of a code block with its fillers. */
    public int informationBits() {
        return graph.informationColumns() * zc;
    }

    /** N, the bits of a code word without its first two columns. */
    public int codedBits() {
        return graph.columns() * zc;
    }

    /** The columns that some LLRs fill; it throws {@link InputException} unless they are whole. */
    public int columnsOf(int llrs) {
        if (llrs == 0 || llrs % zc != 0) {
            throw new InputException("llr has %d values, but zc=%d takes whole columns of %d; fill the last up with 0"
                    .formatted(llrs, zc, zc));
        }
        return llrs / zc;
    }

    public List<List<GraphEntry>> rows() {
        return GraphEntry.rowsOf(graph);
    }

    /** The N coded bits for K bits, whose fillers are 0. */
    public int[] encode(int[] block) {
        if (block.length != informationBits()) {
            throw new InputException("in has %d bits, but bg=%s with zc=%d takes %d; correct one of them"
                    .formatted(block.length, graph, zc, informationBits()));
        }
        int first = graph.informationColumns();
        int[] word = Arrays.copyOf(block, codedBits() + PUNCTURED_COLUMNS * zc);
        // In the sum of the core rows all parity cancels, but for the first parity column's middle entry.
        List<GraphEntry> core =
                rows().subList(0, CORE_ROWS).stream().flatMap(List::stream).toList();
        solve(
                word,
                core,
                core.stream().filter(entry -> entry.column() == first).toList().get(1));
        // Each row then ends in one column that is still unknown, except the last core row.
        for (int row = 0; row < graph.rows(); row++) {
            List<GraphEntry> entries = rows().get(row);
            if (row != CORE_ROWS - 1) {
                solve(word, entries, entries.get(entries.size() - 1));
            }
        }
        return Arrays.copyOfRange(word, PUNCTURED_COLUMNS * zc, word.length);
    }

    /** Fills a column that is still zero, so that the sum of some entries becomes zero. */
    private void solve(int[] word, List<GraphEntry> entries, GraphEntry unknown) {
        int[] sum = new int[zc];
        int[] rotated = new int[zc];
        for (GraphEntry entry : entries) {
            int shift = entry.shift(zc);
            int start = entry.column() * zc;
            System.arraycopy(word, start + shift, rotated, 0, zc - shift);
            System.arraycopy(word, start, rotated, zc - shift, shift);
            for (int check = 0; check < zc; check++) {
                sum[check] ^= rotated[check];
            }
        }
        int shift = unknown.shift(zc);
        System.arraycopy(sum, 0, word, unknown.column() * zc + shift, zc - shift);
        System.arraycopy(sum, zc - shift, word, unknown.column() * zc, shift);
    }

    /**
     * The rows that can add something: one after the core rows does only if its own parity column was received.
     *
     * @param isReceived of a place in the code word, which starts after the punctured columns
     */
    @Internal
    public int[] usedRows(IntPredicate isReceived) {
        return IntStream.range(0, graph.rows())
                .filter(row -> row < BaseGraph.CORE_ROWS
                        || hasAny(informationBits() + (row - BaseGraph.PUNCTURED_COLUMNS) * zc, isReceived))
                .toArray();
    }

    private boolean hasAny(int start, IntPredicate isReceived) {
        for (int place = start; place < start + zc; place++) {
            if (isReceived.test(place)) {
                return true;
            }
        }
        return false;
    }
}
