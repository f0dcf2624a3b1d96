package io.harqgen.hdlgen.cores.ldpc.decoder;

import static io.harqgen.model.circular.BaseGraph.CORE_ROWS;
import static io.harqgen.model.circular.BaseGraph.PUNCTURED_COLUMNS;

import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.hdlgen.cores.ldpc.ShiftTable;
import io.harqgen.hdlgen.cores.ldpc.SizeTables;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Pipelines;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.circular.BaseGraph;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/**
 * Turns passes into entries. Group w of a row with the shift s takes word (w + s) mod m of the entry's column, with its
 * lanes rotated by (w + s) / m.
 *
 * <p>It takes the passes of the {@link PassController}. It adds {@link Fields#ENDS_PASS}, {@link Fields#WRITES}, {@link Fields#ADDRESS} and those below.
 */
final class EntrySequencer {
    /** The lane of the word that the group's first check takes, from 0 to P. */
    static final StreamField<Value> ROTATION = StreamField.of("rotation");

    /** The word has not been written since the block was loaded. */
    static final StreamField<Value> UNTOUCHED = StreamField.of("untouched");

    /** The word was not loaded either, and stands for zeros. */
    static final StreamField<Value> BLANK = StreamField.of("blank");

    private static final StreamField<Value> ROW = StreamField.of("row");
    private static final StreamField<Value> IN_USE = StreamField.of("in_use");
    private static final StreamField<Value> ENTRY = StreamField.of("entry");
    private static final StreamField<Value> HAS_OWN = StreamField.of("has_own");
    private static final StreamField<Value> LAST_INDEX = StreamField.of("last_index");
    private static final StreamField<Value> OWN = StreamField.of("own");
    private static final StreamField<Value> OPENS = StreamField.of("opens");
    private static final StreamField<Value> WORDS = StreamField.of("words");

    private final Circuit m;
    private final LdpcShape shape;
    private final Stream job;
    private final DecoderProgram program;
    private final ShiftTable shifts;

    /** For a job that stays in its registers while it is decoded. */
    EntrySequencer(LdpcShape shape, Stream job) {
        m = job.circuit();
        this.shape = shape;
        this.job = job;
        program = new DecoderProgram(shape.codes());
        shifts = new ShiftTable(shape.codes());
    }

    Stream of(PassController controller, Vec rowsInUse) {
        Stream groups = groups(rows(controller.passes(), rowsInUse));
        Value counts = groups.get(Fields.UPDATES).or(groups.get(Fields.EPOCH).eq(controller.epoch()));
        Stream wanted = shifts.withSet(groups.with(SizeTables.SIZE, job.get(SizeTables.SIZE)))
                .filter(counts)
                .hold("groups");
        return located(shifted(entries(wanted)));
    }

    /** A row that is not in use costs a clock at most. */
    private Stream rows(Stream passes, Vec inUse) {
        Stream all = Walk.indices("row", passes, ROW.name(), passes.get(LlrLoader.LAST_ROW), 1);
        Value row = all.get(ROW);
        Stream found = all.with(IN_USE, inUse.get(row))
                .with(HAS_OWN, row.ge(CORE_ROWS))
                .with(ROW, row.or(all.get(Fields.UNLOADS).repeat(row.width())))
                .delay("found");
        int entryBits = LdpcShape.bitsBelow(program.entries().size());
        return found.with(ENTRY, ofRow("start", found, entryBits, DecoderProgram.Row::start))
                .with(LAST_INDEX, ofRow("last_index", found, Fields.INDEX_BITS, own -> own.degree() - 1))
                .with(Fields.ENDS_PASS, found.last())
                .filter(found.get(IN_USE))
                .hold("rows");
    }

    private Value ofRow(String name, Stream rows, int width, ToIntFunction<DecoderProgram.Row> figure) {
        return shape.codes()
                .ofGraph(
                        job.get(LdpcCodes.GRAPH),
                        graph -> m.table(
                                name + "_in_graph" + graph,
                                rows.get(ROW),
                                width,
                                row -> figure.applyAsInt(program.row(graph, row))));
    }

    private Stream groups(Stream rows) {
        Value lastWord = shape.figure("last_word", job, zc -> shape.wordsOf(zc) - 1);
        Stream groups = Walk.indices("group", rows, Fields.WORD.name(), lastWord, 1);
        return groups.with(Fields.ENDS_PASS, groups.get(Fields.ENDS_PASS).and(groups.last()));
    }

    private Stream entries(Stream groups) {
        var walk = new Walk("entry", groups);
        Signal entry = walk.reg("number", groups.get(ENTRY));
        Signal left = walk.reg("left", groups.get(LAST_INDEX));
        walk.eachStep(() -> {
            entry.set(entry.plus(1));
            left.set(left.minus(1));
        });
        Stream entries = walk.until(Value.FALSE, left.eq(1));
        return entries.with(ENTRY, entry)
                .with(OWN, entries.last().and(entries.get(HAS_OWN)));
    }

    /** Adds the column and the shift. The columns are logic, since on an iCE40 the block RAMs are all taken. */
    private Stream shifted(Stream entries) {
        List<DecoderProgram.Entry> all = program.entries();
        IntFunction<DecoderProgram.Entry> at = entry -> all.get(Math.min(entry, all.size() - 1));
        Value entry = entries.get(ENTRY);
        int columnBits = LdpcShape.bitsBelow(shape.coreColumns());
        Stream read = shifts.read(
                entries.with(Fields.COLUMN, m.table("column", entry, columnBits, number -> at.apply(number).column()))
                        .with(OPENS, m.table("opens", entry, 1, number -> at.apply(number).opens() ? 1 : 0)),
                entry,
                all.stream().map(DecoderProgram.Entry::shift).toList());

        Value own = read.get(OWN);
        Value information = shape.codes().ofGraph(job, BaseGraph::informationColumns);
        Value ownColumn = read.get(ROW).extend(shape.columnBits()).plus(information.extend(shape.columnBits()));
        return shifts.reduced(read.with(ShiftTable.SHIFT, read.get(ShiftTable.SHIFT).onlyIf(own.not()))
                .with(Fields.COLUMN, own.choose(ownColumn, read.get(Fields.COLUMN).extend(shape.columnBits())))
                .with(UNTOUCHED, own.or(read.get(OPENS).and(read.get(Fields.FRESH))))
                .with(Fields.WRITES, read.get(Fields.UPDATES).and(own.not())));
    }

    private Stream located(Stream entries) {
        Value shift = entries.get(ShiftTable.SHIFT);
        Value column = entries.get(Fields.COLUMN);
        Value lastLoaded = m.reg("last_loaded", job.get(LdpcDecoder.COLUMNS).resize(column.width()).plus(1));
        Value absent = column.lt(PUNCTURED_COLUMNS).or(column.gt(lastLoaded));
        int width = Math.max(shift.width(), entries.get(Fields.WORD).width()) + 1;
        Stream offset = entries.with(ShiftTable.SHIFT, shift.extend(width).plus(entries.get(Fields.WORD).extend(width)))
                .with(BLANK, entries.get(UNTOUCHED).and(absent))
                .with(Fields.ADDRESS, shape.addressOf(column))
                .with(WORDS, shape.figure("words", job, shape::wordsOf))
                .delay("offset");
        int rotationBits = Value.bitsFor(shape.lanes());
        if (shape.words() == 1) {
            return offset.with(ROTATION, offset.get(ShiftTable.SHIFT).resize(rotationBits));
        }
        Stream split = Pipelines.divided("split", offset, ShiftTable.SHIFT.name(), WORDS.name(), rotationBits);
        Value word = split.get("remainder").resize(shape.addressBits());
        return split.with(ROTATION, split.get("quotient"))
                .with(Fields.ADDRESS, split.get(Fields.ADDRESS).plus(word))
                .delay("located");
    }
}
