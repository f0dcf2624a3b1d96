package io.harqgen.hdlgen.cores.ldpc.decoder;

import static io.harqgen.model.circular.BaseGraph.CORE_ROWS;
import static io.harqgen.model.circular.BaseGraph.PUNCTURED_COLUMNS;

import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/**
 * Puts a block's LLRs into the words of its columns, and notes the columns that have an LLR other than 0.
 *
 * @param words for the {@link TotalStore}: a tile's part of a word, with {@link EntryFields#ADDRESS} and {@link TileWalk#TILE}
 * @param loaded each job once its block is stored, with {@link #LAST_ROW}. A block starts only while this is ready, and
 *     it must stay ready until the job comes.
 * @param received a bit for each of the last columns that came, the latest lowest; valid until the next block starts
 */
record LlrLoader(Stream words, Stream loaded, Value received) {
    /** The last row that is in use. */
    static final StreamField<Value> LAST_ROW = StreamField.bits("last_row");

    private static final StreamField<Value> RECEIVED = StreamField.flag("received");

    /** For a job that comes straight from registers. */
    static LlrLoader of(LdpcShape shape, Stream job, Stream llrs) {
        Circuit m = job.circuit();
        var copies = new Fork(job);
        Stream forStart = copies.branch("start");
        Stream finish = copies.branch("finish");
        Signal vacant = m.wire("vacant", 1);
        var walk = new TileWalk(shape, job);
        Stream start = forStart.passWhen("started", vacant).hold("begun");
        Stream pieces = walk.counted(walk.of(
                        start, job.get(LdpcDecoder.COLUMNS).onlyIf(job.bad().not())))
                .delay("counted");
        Stream aligned = m.scope("aligner", () -> LlrAligner.of(pieces, llrs, shape.beat()));
        Stream words =
                walk.placed(m.scope("turn", () -> new CornerTurn(shape, walk).toWords(aligned)), PUNCTURED_COLUMNS);

        Stream tested = words.with(RECEIVED, words.data().ne(0)).delay("tested");
        Stream inColumns = TileWalk.inColumns(tested);
        Stream columns = tested.with(
                        RECEIVED, tested.get(RECEIVED).or(inColumns.earlierInFrame("seen", tested.get(RECEIVED))))
                .filter(inColumns.last())
                .delay("column_end");
        columns.readyWhen(Value.TRUE);
        Signal received = m.reg("received", shape.rows() - CORE_ROWS);
        m.when(
                columns.valid(),
                () -> received.set(Value.concat(columns.get(RECEIVED), received).low(received.width())));

        Stream stored = Stream.of(
                m,
                "stored",
                m.reg("stored_valid", columns.valid().and(columns.last())).init(0));
        Stream loaded = finish.join("loaded", stored)
                .with(LAST_ROW, lastRow(shape, job, start, columns))
                .refusedIf(m.reg("misfit", columns.bad()));
        vacant.set(loaded.ready());
        return new LlrLoader(words, loaded, received);
    }

    private static Value lastRow(LdpcShape shape, Stream job, Stream start, Stream columns) {
        Circuit m = job.circuit();
        Signal row = m.reg("row", shape.rowBits() + 1);
        Signal lastRow = m.reg("last_row", shape.rowBits());
        m.when(columns.valid(), () -> {
            row.set(row.plus(1));
            m.when(
                    columns.get(RECEIVED).and(row.asSigned().ge(CORE_ROWS)),
                    () -> lastRow.set(row.low(shape.rowBits())));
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
