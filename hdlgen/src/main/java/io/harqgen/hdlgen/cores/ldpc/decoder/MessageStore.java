package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.PagedRam;
import io.harqgen.hdlgen.stream.StreamField;

/**
 * Each check's messages of the iteration before. They have only two grades, so a group stores its first entry's and the
 * other, and each later entry a bit that says which is its own. Every iteration reads and writes in the same order.
 */
final class MessageStore {

    private static final StreamField<Value> REMEMBERS = StreamField.flag("remembers");

    /** A RAM with an address counter for each port. */
    private record Tape(Circuit m, String name, PagedRam ram) {
        Tape(Circuit m, String name, int width, int depth) {
            this(m, name, new PagedRam(m, name, width, depth));
        }

        /** The next word. It stays until another is read. */
        Value read(Flow entries, Value wanted) {
            Value reads = m.wire(name + "_reads", entries.valid().and(wanted));
            return ram.read(address(name + "_read_address", entries, reads), reads, Value.TRUE);
        }

        void write(Flow entries, Value wanted, Value word) {
            Value writes = m.wire(name + "_writes", entries.valid().and(wanted));
            ram.write(address(name + "_write_address", entries, writes), word, writes);
        }

        private Value address(String register, Flow entries, Value steps) {
            Signal address = m.reg(register, ram.addressWidth()).init(0);
            m.when(EntryFields.endsPass(entries), () -> address.set(0))
                    .elseWhen(steps, () -> address.set(address.plus(1)));
            return address;
        }
    }

    private final Circuit m;
    private final LdpcShape shape;
    private final Tape grades;
    private final Tape choices;
    private final Tape signs;

    MessageStore(Circuit m, LdpcShape shape) {
        this.m = m;
        this.shape = shape;
        int groups = shape.rows() * shape.words();
        grades = new Tape(m, "grades", shape.lanes() * shape.levels().gradeBits(), 2 * groups);
        choices = new Tape(m, "choices", shape.lanes(), shape.edges() - groups);
        signs = new Tape(m, "signs", shape.lanes(), shape.edges());
    }

    /** The negated messages of some entries; 0 for those that have none. */
    Messages negated(Flow entries) {
        Value remembers = entries.get(EntryFields.WRITES)
                .and(entries.get(EntryFields.FRESH).not());
        Value latest = grades.read(
                entries, remembers.and(entries.get(EntryFields.INDEX).lt(2)));
        Value isOther = choices.read(
                entries, remembers.and(entries.get(EntryFields.FIRST).not()));
        Value negative = signs.read(entries, remembers);
        Flow fetched = entries.with(REMEMBERS, remembers).at("fetched", latest.stage());

        Value isFirst = fetched.get(EntryFields.FIRST);
        Vec first = shape.split(m.reg("first_grades", latest, isFirst));
        Vec other = shape.split(latest);
        Value picked = Value.concat(
                shape.lanes(), lane -> isFirst.or(isOther.bit(lane)).choose(other.get(lane), first.get(lane)));
        Value known = fetched.get(REMEMBERS);
        return new Messages(
                shape.split(m.reg("picked", picked.onlyIf(known))),
                m.reg("positive", negative.not().onlyIf(known)));
    }

    /** Stores the new messages of the {@link TotalUpdater}. */
    void write(Flow graded, Flow signed) {
        Value index = graded.get(EntryFields.INDEX);
        grades.write(graded, index.lt(2), graded.get(TotalUpdater.STORED_GRADE));
        choices.write(graded, index.ne(0), graded.get(TotalUpdater.IS_OTHER));
        signs.write(signed, Value.TRUE, signed.get(TotalUpdater.NEGATIVE));
    }
}
