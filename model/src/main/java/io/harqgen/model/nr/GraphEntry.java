package io.harqgen.model.nr;

import io.harqgen.model.NumberTable;
import io.harqgen.model.circular.BaseGraph;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One place of a base graph that is not zero: in its row's checks, its column takes part, rotated.
 *
 * @param values V for each of the eight sets of lifting sizes
 */
public record GraphEntry(int row, int column, List<Integer> values) {
    private static final List<Integer> ODD_PARTS = List.of(1, 3, 5, 7, 9, 11, 13, 15);
    private static final List<List<List<GraphEntry>>> GRAPHS =
            Arrays.stream(BaseGraph.values()).map(GraphEntry::load).toList();

    /** A graph's rows, each with its entries by rising column. */
    public static List<List<GraphEntry>> rowsOf(BaseGraph graph) {
        return GRAPHS.get(graph == BaseGraph.ONE ? 0 : 1);
    }

    /** The set of a lifting size, 0 to 7. The sizes of a set differ by powers of two. */
    public static int setOf(int zc) {
        return ODD_PARTS.indexOf(zc >> Integer.numberOfTrailingZeros(zc));
    }

    /** Check i of the row takes bit (i + shift) mod Zc of the column. */
    public int shift(int zc) {
        return values.get(setOf(zc)) % zc;
    }

    private static List<List<GraphEntry>> load(BaseGraph graph) {
        List<GraphEntry> entries = NumberTable.read(GraphEntry.class, "base-graph-" + graph + ".txt").stream()
                .map(line -> new GraphEntry(line.get(0), line.get(1), line.subList(2, line.size())))
                .toList();
        return IntStream.range(0, graph.rows())
                .mapToObj(row ->
                        entries.stream().filter(entry -> entry.row == row).toList())
                .toList();
    }
}
