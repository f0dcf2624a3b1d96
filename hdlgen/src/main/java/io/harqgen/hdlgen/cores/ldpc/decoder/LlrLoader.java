package io.harqgen.hdlgen.cores.ldpc.decoder;

import static io.harqgen.model.circular.BaseGraph.CORE_ROWS;
import static io.harqgen.model.circular.BaseGraph.PUNCTURED_COLUMNS;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.List;

/**
 * Puts a block's LLRs into the words of its columns, and notes the rows whose own column has an LLR other than 0.
 *
 * @param words for the {@link TotalStore}: a tile's part of a word, with {@link Fields#ADDRESS} and {@link TileWalk#TILE}
 * @param loaded each job once its block is stored, with {@link #LAST_ROW}. A block starts only while this is ready, and
 *     it must stay ready until the job comes.
 * @param rows for each row up to the last, whether it is in use; valid until the next block starts
 */
record LlrLoader(Stream words, Stream loaded, Vec rows) {
    /** The last row that is in use. */
    static final StreamField<Value> LAST_ROW = StreamField.of("last_row");

    private static final StreamField<Value> RECEIVED = StreamField.of("received");

    /** The row that has the column to itself; below 4, or negative, if none does. */
    private static final StreamField<Value> ROW = StreamField.of("row");

    private static final StreamField<Value> HAS_ROW = StreamField.of("has_row");

    /** For a job that comes straight from registers. */
    static LlrLoader of(LdpcShape shape, Stream job, Stream llrs) {
        Circuit m = job.circuit();
        List<Stream> copies = job.fork("start", "finish");
        Signal vacant = m.wire("vacant", 1);
        var walk = new TileWalk(shape, job);
        Value top = job.get(LdpcDecoder.COLUMNS).minus(1).onlyIf(job.bad().not());
        Stream start = copies.get(0).passWhen("started", vacant).with("top", top).hold("begun");
        Stream pieces = walk.counted(walk.of(start, start.get("top"))).delay("counted");
        Stream aligned = m.scope("aligner", () -> LlrAligner.of(pieces, llrs, shape.beat()));
        Stream turned = m.scope("turn", () -> new CornerTurn(shape, walk).toWords(received(aligned)));

        Value column = turned.get(Fields.COLUMN).resize(shape.columnBits());
        Value firstParity = shape.codes().ofGraph(job, graph -> graph.informationColumns() - PUNCTURED_COLUMNS);
        Stream based = turned.with(Fields.ADDRESS, shape.addressOf(column))
                .with(ROW, column.extend(column.width() + 1).minus(firstParity.extend(column.width() + 1)))
                .delay("based");
        Value address = based.get(Fields.ADDRESS)
                .plus(based.get(Fields.WORD).extend(shape.addressBits()))
                .plus((long) PUNCTURED_COLUMNS * shape.words());
        Stream words = based.with(Fields.ADDRESS, address)
                .with(HAS_ROW, based.get(ROW).asSigned().ge(CORE_ROWS))
                .delay("placed");
        words.readyWhen(Value.TRUE);

        Value row = words.get(ROW).low(shape.rowBits());
        Value noted = m.wire("noted", words.valid().and(words.get(HAS_ROW)));
        Vec rows = Vec.of(shape.rows(), number -> number < CORE_ROWS
                ? Value.TRUE
                : m.reg("uses_row" + number, words.get(RECEIVED), noted.and(row.eq(number))));
        Signal lastRow = m.reg("last_row", row.width());
        m.when(noted, () -> m.when(words.get(RECEIVED), () -> lastRow.set(row)))
                .elseWhen(words.valid(), () -> lastRow.set(CORE_ROWS - 1));

        Stream stored = Stream.of(m, "stored", m.reg("stored_valid", words.valid().and(words.last())).init(0));
        Stream loaded = copies.get(1)
                .join("loaded", stored)
                .with(LAST_ROW, lastRow)
                .refusedIf(m.reg("misfit", words.bad()));
        vacant.set(loaded.ready());
        return new LlrLoader(words, loaded, rows);
    }

    /** Adds whether the column has had an LLR other than 0 so far. */
    private static Stream received(Stream pieces) {
        Stream tested = pieces.with(RECEIVED, pieces.data().ne(0)).delay("tested");
        Value earlier = TileWalk.inColumns(tested).earlierInFrame("received_earlier", tested.get(RECEIVED));
        return tested.with(RECEIVED, tested.get(RECEIVED).or(earlier));
    }
}
