package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.StreamField;

/**
 * Watches the totals of the rows that {@link EntryFields#JUDGES}. A fault is a check that does not hold, a total of
 * 0, or a sign that has changed; without one, all those rows hold at the end of the pass.
 */
final class RowJudge {
    /** The bits of a finding. The first three are high for a clock. */
    static final int FAULT = 0;
    /** A total of 0 is an information bit's last. */
    static final int TIE = 1;
    /** The pass has ended. */
    static final int COMPLETE = 2;
    /** The {@link EntryFields#EPOCH} of the entry that all this is about. */
    static final int EPOCH = 3;

    static final int FINDING_BITS = 4;

    /** The lanes that share a register on the way to the finding. */
    private static final int NEAR_LANES = 16;

    private static final StreamField<Value> ZEROS = StreamField.bits("zeros");
    private static final StreamField<Value> CHANGES = StreamField.bits("changes");
    private static final StreamField<Value> FAULTS = StreamField.bits("faults");

    private RowJudge() {}

    /**
     * The finding on words with their totals as {@code data}.
     *
     * @param lanes P
     */
    static Value of(LdpcShape shape, Flow words, Value lanes) {
        Circuit m = words.circuit();
        Value inUse = m.reg("in_use", Value.concat(shape.lanes(), lanes::gt));
        Flow judged = words.filter(words.get(EntryFields.JUDGES));
        Vec totals = shape.split(judged.data());
        Value signs = totals.map(Value::top).toValue();
        Flow seen = judged.with(ZEROS, totals.map(total -> total.eq(0)).toValue())
                .with(CHANGES, shape.tests() ? signs.like(0) : signs.xor(judged.get(MinimumFinder.OLD_SIGNS)))
                .next("seen");
        Signal odd = seen.stage().reg("odd", shape.lanes());
        Value first = judged.get(EntryFields.FIRST);
        m.when(judged.valid(), () -> odd.set(signs.xor(odd.ofEarlierBeat(1).onlyIf(first.not()))));

        Flow gathered = seen.with(ZEROS, gathered(seen.get(ZEROS).and(inUse)))
                .with(
                        FAULTS,
                        gathered(seen.get(CHANGES).or(odd.onlyIf(seen.last())).and(inUse)))
                .next("gathered");
        Value zero = m.wire("zero", gathered.get(ZEROS).ne(0));
        Value news = Value.concat(
                zero.or(gathered.get(FAULTS).ne(0)),
                zero.and(gathered.get(EntryFields.CLOSES)),
                gathered.last().and(gathered.get(EntryFields.ENDS_PASS)));
        return m.reg(
                        "finding",
                        Value.concat(news, gathered.get(EntryFields.EPOCH)).onlyIf(gathered.valid()))
                .init(0)
                .timeless();
    }

    private static Value gathered(Value flags) {
        return Value.concat(
                (flags.width() - 1) / NEAR_LANES + 1,
                part -> flags.slice(part * NEAR_LANES, Math.min(NEAR_LANES, flags.width() - part * NEAR_LANES))
                        .ne(0));
    }
}
