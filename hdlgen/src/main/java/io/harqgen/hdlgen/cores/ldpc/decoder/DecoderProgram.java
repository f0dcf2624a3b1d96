package io.harqgen.hdlgen.cores.ldpc.decoder;

import static io.harqgen.model.circular.BaseGraph.CORE_ROWS;

import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.nr.GraphEntry;
import io.harqgen.model.nr.LdpcCode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The base graphs as the decoder runs them: one list of entries, and each row's part of it. The list leaves out the
 * column that each later row has to itself, which is read first.
 */
final class DecoderProgram {
    /** @param closes see {@link EntryFields#CLOSES} */
    record Entry(int column, IntUnaryOperator shift, boolean closes) {}

    /** @param degree its entries, that of its own column included */
    record Row(int number, int start, int degree) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<BaseGraph, List<Row>> rows = new EnumMap<>(BaseGraph.class);

    DecoderProgram(LdpcShape shape) {
        for (BaseGraph graph : shape.codes().graphs()) {
            List<List<GraphEntry>> order =
                    shape.rule().rowsOf(new LdpcCode(graph, shape.codes().largestZc()));
            Map<Integer, GraphEntry> closing = order.stream()
                    .flatMap(List::stream)
                    .filter(entry -> entry.row() < CORE_ROWS && entry.column() < graph.informationColumns())
                    .collect(Collectors.toMap(GraphEntry::column, entry -> entry, (earlier, later) -> later));
            var own = new ArrayList<Row>();
            for (List<GraphEntry> row : order) {
                own.add(new Row(row.get(0).row(), entries.size(), row.size()));
                row.stream()
                        .filter(entry -> isShared(graph, entry))
                        .forEach(entry ->
                                entries.add(new Entry(entry.column(), entry::shift, closing.containsValue(entry))));
            }
            rows.put(graph, own);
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

    /** An entry whose shift is 0 at every lifting size. */
    int unshifted() {
        return IntStream.range(0, entries.size())
                .filter(entry -> BaseGraph.LIFTING_SIZES.stream()
                        .allMatch(zc -> entries.get(entry).shift().applyAsInt(zc) == 0))
                .findFirst()
                .orElseThrow();
    }

    /** The row at a place in the order of an iteration; beyond the end, the last. */
    Row rowAt(BaseGraph graph, int place) {
        return Objects.requireNonNull(rows.get(graph)).get(Math.min(place, graph.rows() - 1));
    }

    /** The first place that has a core row, or another up to some number. */
    int firstPlace(BaseGraph graph, int lastRow) {
        return IntStream.range(0, graph.rows())
                .filter(place -> rowAt(graph, place).number() <= Math.max(lastRow, CORE_ROWS - 1))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isShared(BaseGraph graph, GraphEntry entry) {
        return entry.column() < graph.informationColumns() + CORE_ROWS;
    }
}
