package io.harqgen.hdlgen.cores.ldpc.decoder;

import static io.harqgen.model.circular.BaseGraph.CORE_ROWS;

import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.nr.GraphEntry;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/**
 * The base graphs as the decoder runs them: one list of entries, and each row's part of it. The list leaves out the
 * column that each later row has to itself. It ends with a row of all information columns unshifted, to read them out.
 */
final class DecoderProgram {
    /** @param opens no earlier row has this column */
    record Entry(int column, IntUnaryOperator shift, boolean opens) {}

    /** @param degree its entries, that of its own column included */
    record Row(int start, int degree) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<BaseGraph, List<Row>> rows = new EnumMap<>(BaseGraph.class);
    private final int readOut;

    DecoderProgram(LdpcCodes codes) {
        for (BaseGraph graph : codes.graphs()) {
            var seen = new HashSet<Integer>();
            var own = new ArrayList<Row>();
            for (List<GraphEntry> row : GraphEntry.rowsOf(graph)) {
                own.add(new Row(entries.size(), row.size()));
                row.stream()
                        .filter(entry -> isShared(graph, entry))
                        .forEach(entry ->
                                entries.add(new Entry(entry.column(), entry::shift, seen.add(entry.column()))));
            }
            rows.put(graph, own);
        }
        readOut = entries.size();
        for (int column = 0; column < codes.largestGraph().informationColumns(); column++) {
            entries.add(new Entry(column, zc -> 0, false));
        }
    }

    /** The entries of a graph whose column is in several rows. */
    static int sharedEntries(BaseGraph graph) {
        return (int) GraphEntry.rowsOf(graph).stream()
                .flatMap(List::stream)
                .filter(entry -> isShared(graph, entry))
                .count();
    }

    List<Entry> entries() {
        return entries;
    }

    /** An entry whose shift is 0. */
    int unshifted() {
        return readOut;
    }

    /** Any number beyond the graph gives the row that reads out. */
    Row row(BaseGraph graph, int number) {
        return number < graph.rows()
                ? Objects.requireNonNull(rows.get(graph)).get(number)
                : new Row(readOut, graph.informationColumns());
    }

    private static boolean isShared(BaseGraph graph, GraphEntry entry) {
        return entry.column() < graph.informationColumns() + CORE_ROWS;
    }
}
