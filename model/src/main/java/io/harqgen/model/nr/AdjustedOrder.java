package io.harqgen.model.nr;

import io.harqgen.model.NumberTable;
import io.harqgen.model.circular.BaseGraph;
import java.util.Arrays;
import java.util.List;

/**
 * The order of work of {@link LdpcRule#ADJUSTED}. Rows with few entries come first, since they tell most about the
 * punctured columns. Joining grades rounds, so the order within a row is fixed too.
 */
final class AdjustedOrder {
    private static final List<List<List<GraphEntry>>> GRAPHS =
            Arrays.stream(BaseGraph.values()).map(AdjustedOrder::load).toList();

    private AdjustedOrder() {}

    static List<List<GraphEntry>> rowsOf(BaseGraph graph) {
        return GRAPHS.get(graph == BaseGraph.ONE ? 0 : 1);
    }

    /** A line is a row's number, and then its columns. */
    private static List<List<GraphEntry>> load(BaseGraph graph) {
        return NumberTable.read(AdjustedOrder.class, "adjusted-order-" + graph + ".txt").stream()
                .map(line -> line.stream()
                        .skip(1)
                        .map(column -> entry(graph, line.get(0), column))
                        .toList())
                .toList();
    }

    private static GraphEntry entry(BaseGraph graph, int row, int column) {
        return GraphEntry.rowsOf(graph).get(row).stream()
                .filter(entry -> entry.column() == column)
                .findFirst()
                .orElseThrow();
    }
}
