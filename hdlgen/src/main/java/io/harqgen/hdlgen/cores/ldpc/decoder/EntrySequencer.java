package io.harqgen.hdlgen.cores.ldpc.decoder;

import static io.harqgen.model.circular.BaseGraph.CORE_ROWS;
import static io.harqgen.model.circular.BaseGraph.PUNCTURED_COLUMNS;

import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.hdlgen.cores.ldpc.ShiftTable;
import io.harqgen.hdlgen.cores.ldpc.SizeTables;
import io.harqgen.hdlgen.dsl.Arithmetic;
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
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Turns passes into entries. Group w of a row with the shift s takes word (w + s) mod m of the entry's column, with its
 * lanes rotated by (w + s) / m.
 *
 * <p>It takes the passes of the {@link PassController}. It adds {@link EntryFields#ENDS_PASS}, {@link EntryFields#WRITES}, {@link EntryFields#ADDRESS} and those below.
 */
final class EntrySequencer {
    /** The lane of the word that the group's first check takes, from 0 to P. */
    static final StreamField<Value> ROTATION = StreamField.bits("rotation");

    /** The word has not been written since the block was loaded. */
    static final StreamField<Value> UNTOUCHED = StreamField.flag("untouched");

    /** The word was not loaded either, and stands for zeros. */
    static final StreamField<Value> BLANK = StreamField.flag("blank");

    private static final StreamField<Value> ROW = StreamField.bits("row");

    /** The columns that were loaded after the row's own. */
    private static final StreamField<Value> AGE = StreamField.bits("age");

    private static final StreamField<Value> IN_USE = StreamField.flag("in_use");
    private static final StreamField<Value> ENTRY = StreamField.bits("entry");
    private static final StreamField<Value> HAS_OWN = StreamField.flag("has_own");
    private static final StreamField<Value> LAST_INDEX = StreamField.bits("last_index");
    private static final StreamField<Value> COLUMN = StreamField.bits("column");
    private static final StreamField<Value> OWN = StreamField.flag("own");
    private static final StreamField<Value> OPENS = StreamField.flag("opens");
    private static final StreamField<Value> WORDS = StreamField.bits("words");

    private static final int PAGE_BITS = 7;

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

    /** @param received that of the {@link LlrLoader} */
    Stream of(PassController controller, Value received) {
        Stream groups = groups(rows(controller.passes(), received));
        Value counts =
                groups.get(EntryFields.UPDATES).or(groups.get(EntryFields.EPOCH).eq(controller.epoch()));
        Stream wanted = shifts.withSet(groups.with(SizeTables.SIZE, job.get(SizeTables.SIZE)))
                .filter(counts)
                .hold("groups");
        return located(shifted(entries(wanted)));
    }

    /** A row that is not in use costs a clock at most. */
    private Stream rows(Stream passes, Value received) {
        Stream all = Walk.indices("row", passes, ROW, passes.get(LlrLoader.LAST_ROW), 1);
        Value row = all.get(ROW);
        Value information = shape.codes().ofGraph(job, graph -> graph.informationColumns() - 1);
        Value lastLoaded = m.reg(
                "last_loaded_row",
                job.get(LdpcDecoder.COLUMNS).resize(row.width()).minus(information.extend(row.width())));
        Stream aged = all.with(AGE, lastLoaded.minus(row))
                .with(HAS_OWN, row.ge(CORE_ROWS))
                .with(ROW, row.or(all.get(EntryFields.UNLOADS).repeat(row.width())))
                .delay("aged");
        Value wasReceived = Vec.split(received, received.width()).get(aged.get(AGE));
        Stream found =
                aged.with(IN_USE, aged.get(HAS_OWN).not().or(wasReceived)).delay("found");
        int entryBits = LdpcShape.bitsBelow(program.entries().size());
        return found.with(ENTRY, ofRow("start", found, entryBits, DecoderProgram.Row::start))
                .with(LAST_INDEX, ofRow("last_index", found, EntryFields.INDEX_BITS, own -> own.degree() - 1))
                .with(EntryFields.ENDS_PASS, found.last())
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
        Stream groups = Walk.indices("group", rows, EntryFields.WORD, lastWord, 1);
        return groups.with(
                EntryFields.ENDS_PASS, groups.get(EntryFields.ENDS_PASS).and(groups.last()));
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
        return entries.with(ENTRY, entry).with(OWN, entries.last().and(entries.get(HAS_OWN)));
    }

    /** Adds the column and the shift. */
    private Stream shifted(Stream entries) {
        Value entry = entries.get(ENTRY);
        int columnBits = LdpcShape.bitsBelow(shape.coreColumns());
        // A row's own column is not shifted, like those that are read out.
        Stream read = shifts.read(
                entries.with(COLUMN, ofEntry("column", entry, columnBits, DecoderProgram.Entry::column))
                        .with(OPENS, ofEntry("opens", entry, 1, own -> own.opens() ? 1 : 0)),
                entries.get(OWN).choose(entry.like(program.unshifted()), entry),
                program.entries().stream().map(DecoderProgram.Entry::shift).toList());

        Value own = read.get(OWN);
        Value information = shape.codes().ofGraph(job, BaseGraph::informationColumns);
        Value ownColumn = read.get(ROW).extend(shape.columnBits()).plus(information.extend(shape.columnBits()));
        return shifts.reduced(read.with(
                        COLUMN, own.choose(ownColumn, read.get(COLUMN).extend(shape.columnBits())))
                .with(UNTOUCHED, own.or(read.get(OPENS).and(read.get(EntryFields.FRESH))))
                .with(EntryFields.WRITES, read.get(EntryFields.UPDATES).and(own.not())));
    }

    /** In pages, or synthesis would make it a block RAM, of which an iCE40 has none left. */
    private Value ofEntry(String name, Value entry, int width, ToIntFunction<DecoderProgram.Entry> figure) {
        List<DecoderProgram.Entry> all = program.entries();
        return entry.dropLow(PAGE_BITS)
                .select(IntStream.rangeClosed(0, (all.size() - 1) >> PAGE_BITS)
                        .mapToObj(page -> m.table(
                                name + "_in_page" + page,
                                entry.low(PAGE_BITS),
                                width,
                                at -> figure.applyAsInt(all.get(Math.min((page << PAGE_BITS) + at, all.size() - 1)))))
                        .toList());
    }

    private Stream located(Stream entries) {
        Value shift = entries.get(ShiftTable.SHIFT);
        Value column = entries.get(COLUMN);
        Value lastLoaded = m.reg(
                "last_loaded",
                job.get(LdpcDecoder.COLUMNS).resize(column.width()).plus(1));
        Value absent = column.lt(PUNCTURED_COLUMNS).or(column.gt(lastLoaded));
        int width = Math.max(shift.width(), entries.get(EntryFields.WORD).width()) + 1;
        Stream offset = entries.with(
                        ShiftTable.SHIFT,
                        shift.extend(width).plus(entries.get(EntryFields.WORD).extend(width)))
                .with(BLANK, entries.get(UNTOUCHED).and(absent))
                .with(EntryFields.ADDRESS, shape.addressOf(column))
                .with(WORDS, shape.figure("words", job, shape::wordsOf))
                .delay("offset");
        Stream split = split(offset, Value.bitsFor(shape.lanes()));
        Value word = split.get(EntryFields.WORD).resize(shape.addressBits());
        return split.with(EntryFields.ADDRESS, split.get(EntryFields.ADDRESS).plus(word))
                .delay("located");
    }

    /** Divides the shift by m, into the {@link #ROTATION} and the word. Powers of two need no divider. */
    private Stream split(Stream entries, int rotationBits) {
        Value words = entries.get(WORDS);
        Value shift = entries.get(ShiftTable.SHIFT);
        if (shape.wordCounts().stream().allMatch(count -> Integer.bitCount(count) == 1)) {
            return entries.with(
                            ROTATION,
                            shift.shiftRight(Arithmetic.highestBit(words)).resize(rotationBits))
                    .with(EntryFields.WORD, shift.resize(words.width()).and(words.minus(1)));
        }
        Stream divided = Pipelines.divided("split", entries, ShiftTable.SHIFT, WORDS, rotationBits);
        return divided.with(ROTATION, divided.get(Pipelines.QUOTIENT))
                .with(EntryFields.WORD, divided.get(Pipelines.REMAINDER));
    }
}
