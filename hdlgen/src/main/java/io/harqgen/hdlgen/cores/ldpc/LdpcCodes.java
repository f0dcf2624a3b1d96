package io.harqgen.hdlgen.cores.ldpc;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.circular.BaseGraph;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The codes that a circuit is built for. A column of Zc = P * m bits lies in m words of P lanes.
 *
 * @param sizes the lifting sizes, rising
 */
public record LdpcCodes(List<BaseGraph> graphs, List<Integer> sizes) {
    /** Of a job: 0 for graph 1, and 1 for graph 2. */
    public static final StreamField<Value> GRAPH = StreamField.flag("bg");

    /** Of a job: the lifting size itself. */
    public static final StreamField<Value> ZC = StreamField.bits("zc");

    /** P: the largest divisor of Zc that is within {@code lanes}. */
    public static int lanesOf(int zc, int lanes) {
        return IntStream.rangeClosed(1, lanes).filter(p -> zc % p == 0).max().orElseThrow();
    }

    /** m, the words of a column. */
    public static int wordsOf(int zc, int lanes) {
        return zc / lanesOf(zc, lanes);
    }

    public int largestZc() {
        return sizes.get(sizes.size() - 1);
    }

    /** The graph with the most columns, rows and entries. */
    public BaseGraph largestGraph() {
        return graphs.get(0);
    }

    /** The most bits of a code word without its punctured columns. */
    public int longest() {
        return largestGraph().columns() * largestZc();
    }

    /** The largest of a figure over the lifting sizes. */
    public int most(IntUnaryOperator figure) {
        return sizes.stream().mapToInt(figure::applyAsInt).max().orElseThrow();
    }

    /** A figure of some jobs' graph, as wide as its largest. */
    public Value ofGraph(Stream jobs, ToIntFunction<BaseGraph> figure) {
        int width = Value.bitsFor(graphs.stream().mapToInt(figure).max().orElseThrow());
        return ofGraph(jobs.get(GRAPH), graph -> Value.constant(figure.applyAsInt(graph), width));
    }

    /** What a graph's code selects. */
    public Value ofGraph(Value code, Function<BaseGraph, Value> choice) {
        return graphs.size() == 1
                ? choice.apply(graphs.get(0))
                : code.choose(choice.apply(BaseGraph.TWO), choice.apply(BaseGraph.ONE));
    }
}
