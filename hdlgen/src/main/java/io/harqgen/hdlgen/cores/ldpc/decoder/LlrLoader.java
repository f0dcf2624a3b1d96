package io.harqgen.hdlgen.cores.ldpc.decoder;

import static io.harqgen.model.circular.BaseGraph.CORE_ROWS;
import static io.harqgen.model.circular.BaseGraph.PUNCTURED_COLUMNS;

import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.List;

/**
 * Puts a block's LLRs into the words of its columns, and notes the columns that have an LLR other than 0.
 *
 * @param words for the {@link TotalStore}: a tile's part of a word, with {@link EntryFields#ADDRESS}, {@link TileWalk#TILE}
 *     and the fields of the {@link EngineDealer}
 * @param loaded each job once its block is stored, with the fields below
 */
record LlrLoader(Flow words, Stream loaded) {
    /** A bit for each of the last columns that came, the latest lowest: 1 if it has an LLR other than 0. */
    static final StreamField<Value> RECEIVED = StreamField.bits("received");
    /** The last row that is in use. */
    static final StreamField<Value> LAST_ROW = StreamField.bits("last_row");

    private static final StreamField<Value> HEARD = StreamField.flag("heard");

    /**
     * For a job that comes straight from registers.
     *
     * @param crowded the {@link EngineDealer#crowded}
     */
    static LlrLoader of(LdpcShape shape, Stream job, Value crowded, Stream llrs) {
        Circuit m = job.circuit();
        var copies = new Fork(job);
        Stream start = copies.branch("start").hold("begun");
        Stream finish = copies.branch("finish");
        var walk = new TileWalk(shape, job);
        Stream due = walk.columns(
                start, job.get(LdpcDecoder.COLUMNS).onlyIf(job.bad().not()));
        Stream pieces = walk.counted(walk.of(withRoom(shape, due, crowded))).delay("counted");
        Stream aligned = m.scope("aligner", () -> LlrAligner.of(pieces, narrowed(shape, llrs), shape.beat()));
        Stream words =
                walk.placed(m.scope("turn", () -> new CornerTurn(shape, walk).toWords(aligned)), PUNCTURED_COLUMNS);

        Stream tested = words.with(HEARD, words.data().ne(0)).delay("tested");
        Stream inColumns = TileWalk.inColumns(tested);
        Stream columns = tested.with(HEARD, tested.get(HEARD).or(inColumns.earlierInFrame("seen", tested.get(HEARD))))
                .filter(inColumns.last())
                .delay("column_end");
        columns.readyWhen(Value.TRUE);
        Signal received = m.reg("received", shape.rows() - CORE_ROWS);
        m.when(
                columns.valid(),
                () -> received.set(Value.concat(columns.get(HEARD), received).low(received.width())));

        Stream stored = Stream.of(
                m,
                "stored",
                m.reg("stored_valid", columns.valid().and(columns.last())).init(0));
        Stream loaded = finish.join("loaded", stored)
                .with(LAST_ROW, lastRow(shape, job, start, columns))
                .with(RECEIVED, received)
                .refusedIf(m.reg("misfit", columns.bad()));
        Flow stores = Flow.of(Stage.first(m), tested.valid());
        for (StreamField<Value> field : List.of(EntryFields.ADDRESS, TileWalk.TILE)) {
            stores = stores.with(field, tested.get(field));
        }
        return new LlrLoader(
                stores.with(Stream.DATA, tested.data())
                        .with(EngineDealer.ENGINE, job.get(EngineDealer.ENGINE))
                        .with(EngineDealer.SIDE, job.get(EngineDealer.SIDE)),
                loaded);
    }

    /** The last columns of a long block may need words of the block before it, and then wait until that has ended. */
    private static Stream withRoom(LdpcShape shape, Stream columns, Value crowded) {
        int clear = shape.preloadedColumns();
        if (!shape.preloads() || clear >= shape.codes().largestGraph().columns()) {
            return columns;
        }
        Value number = columns.tally("column_number", Value.constant(1, shape.columnBits()));
        Value shared = columns.earlierInFrame("shared", number.eq(clear - 1L));
        return columns.passWhen("roomy", shared.and(crowded).not());
    }

    /** LLRs that are wider than the rule's are rounded to the nearest, and a half away from 0. */
    private static Stream narrowed(LdpcShape shape, Stream llrs) {
        int extra = shape.arithmetic().llrBits() - shape.loadedBits();
        if (extra == 0) {
            return llrs;
        }
        Vec rounded = Vec.split(llrs.data().asSigned(), shape.beat()).map(llr -> {
            Value wide = llr.extend(llr.width() + 1);
            long half = 1L << (extra - 1);
            return wide.plus(llr.top().choose(wide.like(half - 1), wide.like(half)))
                    .dropLow(extra)
                    .asSigned()
                    .saturate(shape.loadedBits());
        });
        return llrs.with(Stream.DATA, rounded.toValue().asUnsigned()).slice("narrowed");
    }

    private static Value lastRow(LdpcShape shape, Stream job, Stream start, Stream columns) {
        Circuit m = job.circuit();
        Signal row = m.reg("row", shape.rowBits() + 1);
        Signal lastRow = m.reg("last_row", shape.rowBits());
        m.when(columns.valid(), () -> {
            row.set(row.plus(1));
            m.when(columns.get(HEARD).and(row.asSigned().ge(CORE_ROWS)), () -> lastRow.set(row.low(shape.rowBits())));
        });
        m.when(start.valid(), () -> {
            // The row that would have the first column to itself, were there rows below 0.
            row.set(shape.codes()
                    .ofGraph(
                            job.get(LdpcCodes.GRAPH),
                            graph -> Value.signedConstant(PUNCTURED_COLUMNS - graph.informationColumns(), row.width())
                                    .asUnsigned()));
            lastRow.set(CORE_ROWS - 1);
        });
        return lastRow;
    }
}
