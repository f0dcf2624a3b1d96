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
    /** The pass is an iteration. Any other tests the core rows, and changes nothing. */
    static final StreamField<Value> UPDATES = StreamField.flag("updates");
    /** The row's totals go to the {@link RowJudge}. */
    static final StreamField<Value> JUDGES = StreamField.flag("judges");
    /** The pass is the block's first iteration. */
    static final StreamField<Value> FRESH = StreamField.flag("fresh");

    /** It changes whenever passes are abandoned; see {@link Epoch}. */
    static final StreamField<Value> EPOCH = StreamField.flag("epoch");

    /** The group is its pass's last. */
    static final StreamField<Value> ENDS_PASS = StreamField.flag("ends_pass");

    /** The entry's place among those of its group that are not {@link #OWN}; all ones for that. */
    static final StreamField<Value> INDEX = StreamField.bits("index");

    /** The entry is its group's first. */
    static final StreamField<Value> FIRST = StreamField.flag("first");

    /** The entry is of the column that its row has to itself. Its rests are always the LLRs, so it is not written back. */
    static final StreamField<Value> OWN = StreamField.flag("own");
    /** The entry is of an information column, and no later core row has that. */
    static final StreamField<Value> CLOSES = StreamField.flag("closes");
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
