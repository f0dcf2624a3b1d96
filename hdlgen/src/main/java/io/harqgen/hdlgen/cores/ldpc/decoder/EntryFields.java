package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.StreamField;

/**
 * The fields that many of the decoder's parts read. A <i>pass</i> goes through rows of the graph. It takes a row as m
 * <i>groups</i> of P checks, and a group as a beat for each of the row's <i>entries</i>, with {@code last} on the final
 * one.
 */
final class EntryFields {
    /** The pass is an iteration. */
    static final StreamField<Value> UPDATES = StreamField.flag("updates");

    /** The pass copies the information columns out. One that does neither tests the core rows. */
    static final StreamField<Value> UNLOADS = StreamField.flag("unloads");

    /** The pass is the block's first iteration. */
    static final StreamField<Value> FRESH = StreamField.flag("fresh");

    /** It changes with each verdict, which tells what is left of an abandoned test from the next pass. */
    static final StreamField<Value> EPOCH = StreamField.flag("epoch");

    /** The group is its pass's last. */
    static final StreamField<Value> ENDS_PASS = StreamField.flag("ends_pass");

    /** The entry's place in its group. */
    static final StreamField<Value> INDEX = StreamField.bits("index");

    /** The entry is its group's first. */
    static final StreamField<Value> FIRST = StreamField.flag("first");

    /** The entry's totals and messages are written back. A row's own column needs neither. */
    static final StreamField<Value> WRITES = StreamField.flag("writes");

    /** From 0 to m - 1. */
    static final StreamField<Value> WORD = StreamField.bits("word");

    /** Where a word of totals is stored. */
    static final StreamField<Value> ADDRESS = StreamField.bits("address");

    /** The bits of {@link #INDEX}. */
    static final int INDEX_BITS = 5;

    private EntryFields() {}

    /** Whether a beat is there, and is the last of its pass. */
    static Value endsPass(Flow entries) {
        return entries.valid().and(entries.last()).and(entries.get(ENDS_PASS));
    }
}
