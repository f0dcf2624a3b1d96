package io.harqgen.hdlgen.cores.ldpc.decoder;

import static io.harqgen.model.circular.BaseGraph.CORE_ROWS;
import static io.harqgen.model.circular.BaseGraph.PUNCTURED_COLUMNS;

import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.hdlgen.cores.ldpc.ShiftTable;
import io.harqgen.hdlgen.cores.ldpc.SizeTables;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Rom;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Pipelines;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.circular.BaseGraph;
import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Turns passes into entries. Group w of a row with the shift s takes word (w + s) mod m of the entry's column, with its
 * lanes rotated by (w + s) / m.
 *
 * <p>It takes the passes of the {@link PassController}. It adds {@link EntryFields#ENDS_PASS}, {@link EntryFields#JUDGES}, {@link EntryFields#OWN}, {@link EntryFields#CLOSES}, {@link EntryFields#ADDRESS} and those below.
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
    private static final StreamField<Value> PLACE = StreamField.bits("place");
    private static final StreamField<Value> ENDS_ROW = StreamField.flag("ends_row");
    private static final StreamField<Value> WORDS = StreamField.bits("words");

    private static final StreamField<Value> NEIGHBOURS = StreamField.bits("neighbours");
    /** The part of an {@link #AGE} that is looked up in a second step. */
    private static final int NEAR_BITS = 2;

    private static final int PAGE_BITS = 7;

    private final Circuit m;
    private final LdpcShape shape;
    private final Stream job;
    private final Epoch epoch;
    private final DecoderProgram program;
    private final ShiftTable shifts;

    /** For a job that stays in its registers while it is decoded. */
    EntrySequencer(LdpcShape shape, Stream job, Epoch epoch) {
        this.epoch = epoch;
        m = job.circuit();
        this.shape = shape;
        this.job = job;
        program = new DecoderProgram(shape);
        shifts = new ShiftTable(shape.codes());
    }

    Stream of(Stream passes) {
        Stream groups = groups(rows(passes));
        Stream wanted = shifts.withSet(groups.with(SizeTables.SIZE, job.get(SizeTables.SIZE)))
                .filter(epoch.counts(groups))
                .hold("groups");
        Stream entries = located(completed(shifted(entries(wanted))));
        // The next job may have changed an abandoned entry's address, so it must not wait for that word.
        return entries.with(
                UNTOUCHED, entries.get(UNTOUCHED).or(epoch.counts(entries).not()));
    }

    /** A row that is not in use costs a clock at most. */
    private Stream rows(Stream passes) {
        Stream places = places(passes.filter(epoch.counts(passes)));
        Stream all = shape.tests() ? places.with(ROW, places.get(PLACE)) : numbered(places.delay("placed"));
        Value row = all.get(ROW);
        Value information = shape.codes().ofGraph(job, graph -> graph.informationColumns() - 1);
        Value lastLoaded = m.reg(
                "last_loaded_row",
                job.get(LdpcDecoder.COLUMNS).resize(row.width()).minus(information.extend(row.width())));
        Stream aged = all.with(AGE, lastLoaded.minus(row))
                .with(HAS_OWN, row.ge(CORE_ROWS))
                .with(IN_USE, shape.tests() ? Value.TRUE : row.le(all.get(LlrLoader.LAST_ROW)))
                .delay("aged");
        Value received = job.get(LlrLoader.RECEIVED);
        int parts = ((received.width() - 1) >> NEAR_BITS) + 1;
        Vec columns = Vec.split(received.extend(parts << NEAR_BITS), parts);
        Stream near = aged.with(NEIGHBOURS, columns.get(aged.get(AGE).dropLow(NEAR_BITS)))
                .delay("near");
        Value wasReceived = Vec.split(near.get(NEIGHBOURS), 1 << NEAR_BITS)
                .get(near.get(AGE).low(NEAR_BITS));
        Stream found = near.with(
                        IN_USE, near.get(HAS_OWN).not().or(near.get(IN_USE).and(wasReceived)))
                .delay("found");
        int entryBits = LdpcShape.bitsBelow(program.entries().size());
        return found.with(ENTRY, ofRow("start", found, entryBits, own -> startOf(own) & ((1 << entryBits) - 1)))
                .with(LAST_INDEX, ofRow("last_index", found, EntryFields.INDEX_BITS, own -> own.degree() - 1))
                .with(EntryFields.JUDGES, found.get(HAS_OWN).not())
                .with(EntryFields.ENDS_PASS, found.last())
                .filter(found.get(IN_USE).and(epoch.counts(found)))
                .hold("rows");
    }

    private Stream numbered(Stream places) {
        return places.with(ROW, ofRow("number", places, shape.rowBits(), DecoderProgram.Row::number))
                .delay("numbered");
    }

    /** A row's own column has no entry in the list, and takes the number before the others'. */
    private static int startOf(DecoderProgram.Row row) {
        return row.number() < CORE_ROWS ? row.start() : row.start() - 1;
    }

    /** The places in the order of an iteration, from the first to the last that can be in use. */
    private Stream places(Stream passes) {
        Value lastRow = passes.get(LlrLoader.LAST_ROW);
        if (shape.tests()) {
            return Walk.indices("row", passes, PLACE, lastRow, CORE_ROWS);
        }
        var walk = new Walk("row", passes);
        Signal place = walk.reg("place", ofGraph("first_place", lastRow, lastRow.width(), program::firstPlace));
        walk.eachStep(() -> place.set(place.plus(1)));
        Value penultimate = shape.codes().ofGraph(job, graph -> graph.rows() - 2);
        Stream places = walk.until(
                Value.FALSE,
                place.eq(penultimate).or(walk.get(EntryFields.EPOCH).ne(epoch.current())));
        return places.with(PLACE, place);
    }

    private Value ofRow(String name, Stream rows, int width, ToIntFunction<DecoderProgram.Row> figure) {
        return ofGraph(name, rows.get(PLACE), width, (graph, place) -> figure.applyAsInt(program.rowAt(graph, place)));
    }

    private Value ofGraph(String name, Value index, int width, ToIntBiFunction<BaseGraph, Integer> figure) {
        return shape.codes()
                .ofGraph(
                        job.get(LdpcCodes.GRAPH),
                        graph -> m.table(name + "_in_graph" + graph, index, width, at -> figure.applyAsInt(graph, at)));
    }

    private Stream groups(Stream rows) {
        Value lastWord = shape.figure("last_word", job, zc -> shape.wordsOf(zc) - 1);
        Stream groups = Walk.indices("group", rows.filter(epoch.counts(rows)), EntryFields.WORD, lastWord, 1);
        return groups.with(ENDS_ROW, groups.last())
                .with(EntryFields.ENDS_PASS, groups.get(EntryFields.ENDS_PASS).and(groups.last()));
    }

    private Stream entries(Stream groups) {
        var walk = new Walk("entry", groups);
        Signal entry = walk.reg("number", groups.get(ENTRY));
        Signal left = walk.reg("left", groups.get(LAST_INDEX));
        Signal own = walk.reg("own", groups.get(HAS_OWN));
        walk.eachStep(() -> {
            entry.set(entry.plus(1));
            left.set(left.minus(1));
            own.set(0);
        });
        return walk.until(Value.FALSE, left.eq(1)).with(ENTRY, entry).with(EntryFields.OWN, own);
    }

    /** Adds the column and the shift. */
    private Stream shifted(Stream entries) {
        Value entry =
                entries.get(EntryFields.OWN).choose(entries.get(ENTRY).like(program.unshifted()), entries.get(ENTRY));
        Stream read = shifts.read(
                entries,
                entry,
                program.entries().stream().map(DecoderProgram.Entry::shift).toList());
        Value listed = listed(entries, entry);
        return shifts.reduced(read.with(COLUMN, listed.dropLow(1)).with(EntryFields.CLOSES, listed.bit(0)));
    }

    /** Gives a row's own entry its column, and adds {@link #UNTOUCHED}. */
    private Stream completed(Stream entries) {
        Value own = entries.get(EntryFields.OWN);
        Value information = shape.codes().ofGraph(job, BaseGraph::informationColumns);
        Value ownColumn = entries.get(ROW).extend(shape.columnBits()).plus(information.extend(shape.columnBits()));
        return entries.with(COLUMN, own.choose(ownColumn, entries.get(COLUMN).extend(shape.columnBits())))
                .with(UNTOUCHED, own.or(isTouched(entries).not()))
                .delay("completed");
    }

    /** Each entry's column above its {@link EntryFields#CLOSES}, a delay later. Only a decoder that is short of block RAM has them in logic. */
    private Value listed(Stream entries, Value entry) {
        int width = LdpcShape.bitsBelow(shape.coreColumns()) + 1;
        ToIntFunction<DecoderProgram.Entry> figure = own -> own.column() << 1 | (own.closes() ? 1 : 0);
        if (shape.lendsQueue()) {
            return m.reg("listed", ofEntry("listed", entries.get(ENTRY), width, figure), entries.ready());
        }
        Rom rom = m.rom(
                "list",
                width,
                program.entries().stream().mapToLong(figure::applyAsInt).toArray());
        rom.attribute("rom_style", "block");
        return rom.read("listed", entry, entries.ready());
    }

    /** Whether an earlier row has had the entry's column. Which row is the first depends on those in use. */
    private Value isTouched(Stream entries) {
        Value column = entries.get(COLUMN);
        Value touches = m.wire(
                "touches",
                entries.fire()
                        .and(epoch.counts(entries))
                        .and(entries.get(ENDS_ROW))
                        .and(entries.get(EntryFields.OWN).not()));
        Signal touched = m.reg("touched", shape.coreColumns());
        touched.set(touched.or(Value.concat(shape.coreColumns(), column::eq).onlyIf(touches))
                .onlyIf(epoch.idle().not()));
        return Vec.split(touched, shape.coreColumns()).get(column);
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
        Stream split = split(offset, shape.rotationBits());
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
