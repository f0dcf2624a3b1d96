package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/**
 * Holds an entry back until its word has been written by the row before, so that results never depend on the pipeline.
 * Writes are numbered, and a RAM of tags has each word's latest. A word is stored as rotated as it was last used, which
 * saves a second rotator, so the tag has that rotation too.
 *
 * <p>It takes the entries of the {@link EntrySequencer}, and adds {@link #TURN}, {@link EntryFields#INDEX} and {@link EntryFields#FIRST}.
 * Nothing waits after it.
 */
final class HazardGate {
    /** From the rotation in which the word is stored to the one that the entry wants, for the {@link LaneRotator}. */
    static final StreamField<Value> TURN = StreamField.bits("turn");

    /** The clocks from a landing to the first entry that can leave for it: those of written, clear and cleared. */
    static final int LEAD = 3;

    /** The number of the write that the entry waits for. */
    private static final StreamField<Value> NEEDS = StreamField.bits("needs");

    private static final StreamField<Value> STORED_ROTATION = StreamField.bits("stored_rotation");

    private HazardGate() {}

    /** @param landing high {@link #LEAD} clocks before a word that is written back can be read */
    static Flow of(LdpcShape shape, Stream entries, Value landing) {
        Circuit m = entries.circuit();
        // No word that is read was written more than an iteration ago, so the numbers may wrap.
        Signal written = m.reg("written", Value.bitsFor(shape.edges()) + 1).init(0);
        m.when(landing, () -> written.set(written.plus(1)));
        Stream next = tagged(shape, entries, written.width()).slice("next");
        Stream head = next.stage("head");
        Value clear = m.reg("clear", next.ready().choose(isClear(next, written), isClear(head, written)));

        // A group may end only when the one before it no longer needs the registers of its minima.
        Signal vacant = m.reg("vacant", 1).init(1);
        Signal backlog = m.reg("backlog", EntryFields.INDEX_BITS);
        Stream issued = head.passWhen("issued", clear.and(vacant.or(head.last().not())));
        Value own = head.get(EntryFields.OWN);
        Value index = issued.tally("index", own.not().extend(EntryFields.INDEX_BITS));
        backlog.set(vacant.choose(index, backlog.minus(1)));
        vacant.set(vacant.choose(
                issued.valid()
                        .and(head.last())
                        .and(head.get(EntryFields.UPDATES))
                        .not(),
                backlog.eq(1)));
        Value turn = LaneRotator.turn(head.get(EntrySequencer.ROTATION), head.get(STORED_ROTATION));
        return Flow.of(issued.with(TURN, turn)
                        .with(EntryFields.INDEX, index.or(own.repeat(index.width())))
                        .with(
                                EntryFields.FIRST,
                                issued.earlierInFrame("in_group", Value.TRUE).not()))
                .next("cleared");
    }

    private static Value isClear(Stream entry, Value written) {
        return entry.get(EntrySequencer.UNTOUCHED)
                .or(written.minus(entry.get(NEEDS)).top().not());
    }

    /** A tag is written a beat after it is read. No row starts with the column that ends the one before, so that is in time. */
    private static Stream tagged(LdpcShape shape, Stream entries, int numberBits) {
        Circuit m = entries.circuit();
        int rotationBits = entries.get(EntrySequencer.ROTATION).width();
        Ram tags = m.ram("tags", rotationBits + numberBits, shape.coreColumns() * shape.words());
        Value tag = tags.read("tag", entries.get(EntryFields.ADDRESS).low(tags.addressWidth()), entries.ready());
        Stream read = entries.delay("read");
        Signal number = m.reg("number", numberBits).init(1);
        Value writes = m.wire(
                "writes",
                read.fire()
                        .and(read.get(EntryFields.UPDATES))
                        .and(read.get(EntryFields.OWN).not()));
        m.when(writes, () -> number.set(number.plus(1)));
        Value repeats = entries.get(EntryFields.ADDRESS).eq(read.get(EntryFields.ADDRESS));
        m.assertThat(
                repeats.and(writes)
                        .and(entries.valid())
                        .and(entries.get(EntrySequencer.UNTOUCHED).not())
                        .not(),
                "no tag is read while it is written");
        tags.write(
                read.get(EntryFields.ADDRESS).low(tags.addressWidth()),
                Value.concat(read.get(EntrySequencer.ROTATION), number),
                writes);
        Stream tagged = read.with(STORED_ROTATION, tag.low(rotationBits))
                .with(NEEDS, tag.dropLow(rotationBits))
                .delay("tagged");
        return tagged.with(
                STORED_ROTATION,
                tagged.get(STORED_ROTATION)
                        .onlyIf(tagged.get(EntrySequencer.UNTOUCHED).not()));
    }
}
