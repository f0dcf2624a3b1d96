package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.PagedRam;
import io.harqgen.hdlgen.stream.StreamField;

/**
 * Each check's messages of the iteration before. They have only two levels, so a group stores its first entry's and the
 * other, and each later entry a bit that says which is its own. Every iteration reads and writes in the same order.
 */
final class MessageStore {

    private static final StreamField<Value> REMEMBERS = StreamField.flag("remembers");
    private static final StreamField<Value> LEADS = StreamField.flag("leads");

    /** A RAM with an address counter for each port. */
    private record Tape(Circuit m, String name, PagedRam ram, Value idle) {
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
            Signal address = m.reg(register, ram.addressWidth());
            m.when(EntryFields.endsPass(entries).or(idle), () -> address.set(0))
                    .elseWhen(steps, () -> address.set(address.plus(1)));
            return address;
        }
    }

    private final Epoch epoch;
    private final Circuit m;
    private final LdpcShape shape;
    private final Tape levels;
    private final Tape choices;
    private final Tape signs;

    MessageStore(Circuit m, LdpcShape shape, Epoch epoch) {
        this.m = m;
        this.shape = shape;
        this.epoch = epoch;
        int groups = shape.rows() * shape.words();
        levels = tape("levels", Grades.levelBits(shape.levels()), 2 * groups);
        choices = tape("choices", 1, shape.edges() - groups);
        signs = tape("signs", 1, shape.edges());
    }

    /** The negated messages of some entries; 0 for those that have none. */
    Messages negated(Flow all) {
        Flow entries = iterating(all);
        Value remembers = all.get(EntryFields.UPDATES)
                .and(all.get(EntryFields.OWN).not())
                .and(all.get(EntryFields.FRESH).not());
        Value index = entries.get(EntryFields.INDEX);
        Value latest = levels.read(entries, remembers.and(index.lt(2)));
        Value isOther = choices.read(entries, remembers.and(index.ne(0)));
        Value negative = signs.read(entries, remembers);
        Flow fetched =
                entries.with(REMEMBERS, remembers).with(LEADS, index.eq(0)).at("fetched", latest.stage());
        Value isFirst = fetched.get(LEADS);
        Vec first = shape.split(m.reg("first_levels", latest, isFirst));
        Vec other = shape.split(latest);
        Value picked = Value.concat(shape.lanes(), lane -> isFirst.or(isOther.bit(lane))
                .choose(other.get(lane), first.get(lane))
                .xor(negative.bit(lane).not().repeat(first.get(lane).width())));
        Value known = fetched.get(REMEMBERS);
        return new Messages(
                shape.split(m.reg("picked", picked.onlyIf(known))),
                m.reg("positive", negative.not().onlyIf(known)));
    }

    /** Stores the new messages of the {@link TotalUpdater}. */
    void write(Flow messages) {
        Flow entries = iterating(messages);
        Value index = entries.get(EntryFields.INDEX);
        levels.write(entries, index.lt(2), entries.get(TotalUpdater.STORED_LEVEL));
        choices.write(entries, index.ne(0), entries.get(TotalUpdater.IS_OTHER));
        signs.write(entries, Value.TRUE, entries.get(TotalUpdater.NEGATIVE));
    }

    private Flow iterating(Flow entries) {
        return epoch.live(entries).filter(entries.get(EntryFields.UPDATES));
    }

    private Tape tape(String name, int bitsEach, int depth) {
        return new Tape(m, name, new PagedRam(m, name, shape.lanes() * bitsEach, depth), epoch.idle());
    }
}
