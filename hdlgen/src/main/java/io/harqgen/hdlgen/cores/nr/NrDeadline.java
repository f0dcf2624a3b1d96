package io.harqgen.hdlgen.cores.nr;

import static io.harqgen.hdlgen.cores.harq.Formula.number;

import io.harqgen.hdlgen.cores.bits.StopSettings;
import io.harqgen.hdlgen.cores.harq.BlockReceiver;
import io.harqgen.hdlgen.cores.harq.Deadline;
import io.harqgen.hdlgen.cores.harq.Formula;
import io.harqgen.hdlgen.cores.harq.Formula.Figure;
import io.harqgen.hdlgen.cores.harq.StoreClocks;
import io.harqgen.hdlgen.cores.harq.TransportSettings;
import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.hdlgen.cores.ldpc.decoder.LdpcShape;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.GraphEntry;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.nr.LdpcRule;
import io.harqgen.model.nr.NrTransmission;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The {@link Deadline} of {@code nr-sch-rx}: the first code block's way through every step, and then the slowest step's rate. */
final class NrDeadline {
    /** The planners and the pipelines, end to end. */
    private static final int DELAY = 420;

    /** Between two blocks in the combiner, in the decoder and in the block planner. */
    private static final int COMBINER_GAP = 45;

    private static final int DECODER_GAP = 75;
    private static final int PLANNING = 100;

    /** From a test pass's last read to the next pass. */
    private static final int VERDICT = 55;

    /** Lifting sizes of up to so many words a column share their figures for waiting, which then matters little. */
    private static final List<Integer> WORD_CLASSES = List.of(6, 8, 12, 384);

    /** Up to here the waits depend too much on the shifts, unless a column is one word. */
    private static final int FEW_WORDS = 4;

    private final Formula f = new Formula();
    private final NrSchSettings sch;
    private final NrSchRxShape shape;
    private final LdpcShape decoder;
    private final TransportSettings transport;

    private final Figure a;
    private final Figure second;
    private final Figure bits;
    private final Figure length;
    private final Figure rv;
    private final Figure nref;
    private final Figure iterations;
    private final Figure early;
    private final Figure fresh;

    private final Figure blocks;
    private final Figure blockBits;
    private final Figure size;
    private final Figure zc;
    private final Figure information;

    private NrDeadline(NrSchSettings sch, NrSchRxShape shape, StopSettings stop, TransportSettings transport) {
        this.sch = sch;
        this.shape = shape;
        this.transport = transport;
        decoder = shape.decoder();
        a = f.positive("a", frame -> sch.transmission(frame).blocks().a());
        second = f.let(
                "second",
                f.argument("bg", frame -> frame.get(sch.graph()) == BaseGraph.ONE ? 1 : 2)
                        .exceeds(1));
        bits = f.positive("bits", frame -> frame.get(sch.mods().setting()).bits());
        length = f.positive("length", frame -> frame.get(sch.channel().length()));
        rv = f.argument("rv", frame -> frame.get(sch.channel().rv()));
        nref = f.argument("nref", frame -> frame.get(sch.nref()));
        iterations = f.argument("iterations", frame -> frame.get(stop.iterations()));
        early = f.argument("early", frame -> frame.get(stop.early()) ? 1 : 0);
        fresh = f.argument("fresh", frame -> frame.get(transport.buffers().fresh()) ? 1 : 0)
                .exceeds(0);

        information = f.let("information", ofGraph(BaseGraph::informationColumns));
        Figure whole =
                f.let("whole", a.plus(a.exceeds(CodeBlocks.LARGEST_WITH_CRC16).choose(number(24), number(16))));
        Figure most = f.let("most", information.times(384));
        blocks = f.let("blocks", whole.exceeds(most).choose(whole.overUp(most.less(24)), number(1)));
        blockBits =
                f.let("block_bits", whole.over(blocks).plus(blocks.exceeds(1).times(24)));
        Figure kb = f.lookUp("kb", List.of(6, 8, 9, 10), f.rank("kb_rank", List.of(192, 560, 640, 641), whole));
        size = f.rank("size", sch.codes().sizes(), f.let("least", blockBits.overUp(second.choose(kb, information))));
        zc = bySize("zc", own -> own);
    }

    static Deadline build(NrSchSettings sch, NrSchRxShape shape, StopSettings stop, TransportSettings transport) {
        return new NrDeadline(sch, shape, stop, transport).deadline();
    }

    private Deadline deadline() {
        int lanes = shape.receiver().lanes();
        var store = new StoreClocks(transport, shape.sizes(sch));
        Figure sent = sch.cbg().isEmpty()
                ? blocks
                : f.positive("blocks_sent", frame -> sch.transmission(frame).sentBlocks());
        Figure symbols = f.let(
                "symbols", length.over(bits).overUp(sent).plus(sent.exceeds(1).times(NrTransmission.MOST_LAYERS - 1)));
        Figure e = f.let("e", symbols.times(bits));
        Figure coded = f.let("coded", zc.times(ofGraph(BaseGraph::columns)));
        Figure ncb = f.let("ncb", nref.choose(nref.atMost(coded), coded));
        Figure fillers = f.let("fillers", information.times(zc).less(blockBits));
        Figure fillerStart = f.let("filler_start", blockBits.less(zc.times(BaseGraph.PUNCTURED_COLUMNS)));
        Figure stored = f.let(
                "stored",
                ncb.less(f.let("fillers_used", ncb.less(fillerStart).atMost(fillers)))
                        .atLeast(number(1)));
        List<Integer> starts = Arrays.stream(BaseGraph.values())
                .flatMap(graph -> IntStream.range(0, 4).mapToObj(graph::start))
                .toList();
        Figure k0 = f.let(
                "k0",
                f.lookUp("start", starts, second.times(4).plus(rv.modulo(number(4))))
                        .times(ncb)
                        .over(coded)
                        .times(zc));
        Figure reach = f.let("reach", k0.plus(e, fillers).atMost(ncb));
        Figure span = f.let("span", fresh.choose(reach, ncb));
        Figure words = f.let("words", (transport.external().isPresent() ? ncb : span).overUp(lanes));

        Figure filling = transport.external().isPresent() || transport.memory().isPresent()
                ? words
                : f.let("filling", reach.overUp(lanes));

        Figure copies = f.let("copies", e.overUp(stored));
        Figure singly = f.let(
                "singly",
                copies.exceeds(1).times(bits.exceeds(2).plus(number(lanes).exceeds(symbols.modulo(stored)))));
        Figure halving = f.let(
                "halving", Deadline.halvings(f, copies, fresh).times(words.plus(TransportSettings.HALVING_CLOCKS)));
        Figure rowClocks = f.let(
                "row_clocks",
                singly.choose(e.plus(symbols.over(8)), symbols.overUp(lanes).times(bits)));
        // Sums that are close to a halving take a stretch only once the one before is judged.
        Figure adding = f.let(
                "adding",
                halving.choose(rowClocks.atLeast(symbols), rowClocks).plus(halving, store.reading(blockBits)));
        Figure input = f.let("input", symbols.overUp(shape.form().symbols()));
        // Without a queue, a halving stops the input.
        Figure busy = f.let("busy", adding.atLeast(input.plus(halving, store.reading(blockBits))));
        Figure combining = f.let(
                "combining", shape.receiver().queues() ? adding.plus(words).atLeast(input) : busy.plus(words));
        Figure entering = shape.receiver().queues()
                ? adding.plus(filling).atLeast(input.plus(filling.less(BlockReceiver.QUEUED_ADDITIONS)))
                : busy.plus(filling);

        Figure columns = f.let("columns", span.overUp(zc).atLeast(information.less(BaseGraph.PUNCTURED_COLUMNS)));
        Figure columnClocks = bySize(
                "column_clocks",
                own -> LdpcCodes.wordsOf(own, decoder.lanes())
                        * ((LdpcCodes.lanesOf(own, decoder.lanes()) - 1) / decoder.beat() + 1));
        Figure loading = f.let("loading", columns.plus(1).times(columnClocks));
        Figure decoding = f.let("decoding", decoding(columns));
        Figure unloading = f.let(
                "unloading",
                information
                        .plus(1)
                        .times(columnClocks)
                        .atLeast(blockBits.over(
                                Byte.SIZE * (long) shape.receiver().byteLanes())));
        Figure storing = f.let("storing", store.storing(span));
        Figure late = f.let(
                "late",
                columns.less(decoder.preloadedColumns())
                        .atLeast(decoder.lendsQueue() ? information : number(0))
                        .times(columnClocks));

        Figure feeding = f.let(
                "feeding",
                (shape.receiver().sides() > 1
                                ? f.let("sided", combining.over(2).atLeast(adding))
                                        .atLeast(input)
                                : combining)
                        .plus(COMBINER_GAP));
        Figure moving = f.let(
                "moving",
                loading.atLeast(unloading.plus(storing, store.sending(ncb))).plus(DECODER_GAP));
        Figure period = f.let(
                "period",
                f.let("busiest", feeding.atLeast(moving))
                        .atLeast(store.period(fresh).atLeast(number(PLANNING))));
        Figure decoded = f.let(
                "decoded",
                Deadline.lag(
                        blocks, number(decoder.engines()), decoding.plus(late).plus(DECODER_GAP), period));
        Figure way = f.let("way", words.plus(loading, decoding, unloading, storing));
        Figure lag = f.let("lag", blocks.less(1).times(period).atLeast(decoded));
        Figure held = f.let("held", store.lag(f, blocks, span, ncb, loading.plus(decoding, unloading), period));
        return new Deadline(
                f, entering.plus(way, lag.atLeast(held), store.delay(fresh)).plus(DELAY + sch.extraPlanClocks()));
    }

    /** With {@link LdpcRule#OFFSET}, a test may find its fault only in its last row. */
    private Figure decoding(Figure columns) {
        Figure extraRows =
                f.let("extra_rows", columns.less(information.plus(BaseGraph.CORE_ROWS - BaseGraph.PUNCTURED_COLUMNS)));
        List<Integer> entries = Arrays.stream(BaseGraph.values())
                .flatMap(graph -> entries(graph).stream())
                .toList();
        Figure firstOfGraph = second.times(entries(BaseGraph.ONE).size());
        Figure m = bySize("m", own -> LdpcCodes.wordsOf(own, decoder.lanes()));
        List<Integer> classes =
                sch.codes().sizes().stream().map(this::classOf).distinct().toList();
        List<Integer> waits = classes.stream()
                .flatMap(kind -> Arrays.stream(BaseGraph.values()).flatMap(graph -> waits(graph, kind).stream()))
                .toList();
        Figure rows = f.let("rows", firstOfGraph.plus(extraRows));
        Figure iteration = f.let(
                "iteration",
                m.times(f.lookUp("entries", entries, rows))
                        .plus(f.lookUp(
                                "waits",
                                waits,
                                bySize("kind", own -> classes.indexOf(classOf(own)))
                                        .times(entries.size())
                                        .plus(rows))));
        Figure test = m.times(ofGraph(graph -> entries(graph).get(0))).plus(VERDICT);
        return iterations
                .times(iteration)
                .plus(
                        decoder.rule() == LdpcRule.OFFSET
                                ? early.choose(iterations, number(1)).times(test)
                                : number(0));
    }

    /** The same number for lifting sizes that share their figures. */
    private int classOf(int zc) {
        int words = LdpcCodes.wordsOf(zc, decoder.lanes());
        if (words <= FEW_WORDS) {
            return words == 1 ? 0 : -zc;
        }
        return WORD_CLASSES.stream().filter(limit -> words <= limit).findFirst().orElseThrow();
    }

    /** For each of the {@link #entries}, the most clocks that an iteration waits at any lifting size of a class. */
    private List<Integer> waits(BaseGraph graph, int wordClass) {
        List<Integer> entries = entries(graph);
        List<LdpcCode> codes = sch.codes().sizes().stream()
                .filter(own -> classOf(own) == wordClass)
                .map(own -> new LdpcCode(graph, own))
                .toList();
        return IntStream.range(0, entries.size())
                .mapToObj(extra -> codes.stream()
                        .mapToInt(code -> decoder.iterationClocks(code, BaseGraph.CORE_ROWS + extra)
                                - LdpcCodes.wordsOf(code.zc(), decoder.lanes()) * entries.get(extra))
                        .max()
                        .orElseThrow())
                .toList();
    }

    /** The entries in a graph's first 4 rows, in its first 5, and so on. */
    private static List<Integer> entries(BaseGraph graph) {
        List<List<GraphEntry>> rows = GraphEntry.rowsOf(graph);
        return IntStream.rangeClosed(BaseGraph.CORE_ROWS, graph.rows())
                .mapToObj(
                        count -> rows.stream().limit(count).mapToInt(List::size).sum())
                .toList();
    }

    private Figure ofGraph(ToIntFunction<BaseGraph> figure) {
        return second.choose(number(figure.applyAsInt(BaseGraph.TWO)), number(figure.applyAsInt(BaseGraph.ONE)));
    }

    private Figure bySize(String name, IntUnaryOperator figure) {
        return f.lookUp(
                name, sch.codes().sizes().stream().map(figure::applyAsInt).toList(), size);
    }
}
