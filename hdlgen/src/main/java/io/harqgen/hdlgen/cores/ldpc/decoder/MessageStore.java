package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.PagedRam;
import io.harqgen.hdlgen.stream.StreamField;

/**
 * Each check's messages of the iteration before. They have only two magnitudes, so a group stores its first entry's and the
 * other, and each later entry a bit that says which is its own. Every iteration reads and writes in the same order.
 */
final class MessageStore {

    /** With more lanes, the wires from the RAMs get a clock of their own. */
    private static final int NEAR_LANES = 32;

    private static final StreamField<Value> REMEMBERS = StreamField.flag("remembers");
    private static final StreamField<Value> LEADS = StreamField.flag("leads");

    /** A RAM with an address counter for each port. Its blocks lie far apart, so each port starts with a register. */
    private record Tape(Circuit m, String name, PagedRam ram, Value idle, boolean isFar) {
        /** The next word. It stays until another is read. */
        Value read(Flow entries, Value wanted) {
            Value reads = m.reg(name + "_reads", entries.valid().and(wanted));
            Value word = ram.read(address(name + "_read_address", entries, reads), reads, Value.TRUE);
            return isFar ? m.reg(name + "_arrived", word) : word;
        }

        /** For entries that are a stage ahead of their words. */
        void write(Flow entries, Value wanted, Value word) {
            Value writes = m.reg(name + "_writes", entries.valid().and(wanted));
            ram.write(address(name + "_write_address", entries, writes), word, writes);
        }

        private Value address(String register, Flow entries, Value steps) {
            Signal address = m.reg(register, ram.addressWidth());
            Value rewinds =
                    m.reg(register + "_rewinds", EntryFields.endsPass(entries).or(idle));
            m.when(rewinds, () -> address.set(0)).elseWhen(steps, () -> address.set(address.plus(1)));
            return address;
        }
    }

    private final Epoch epoch;
    private final Circuit m;
    private final LdpcShape shape;
    private final Tape answers;
    private final Tape choices;
    private final Tape signs;

    MessageStore(Circuit m, LdpcShape shape, Epoch epoch) {
        this.m = m;
        this.shape = shape;
        this.epoch = epoch;
        int groups = shape.rows() * shape.words();
        answers = tape("answers", GradeJoiner.of(shape.arithmetic()).answerBits(), 2 * groups);
        choices = tape("choices", 1, shape.edges() - groups);
        signs = tape("signs", 1, shape.edges());
    }

    /** The negated messages of some entries; 0 for those that have none. */
    Messages negated(Flow all) {
        Flow entries = epoch.iterating(all);
        Value remembers = all.get(EntryFields.UPDATES)
                .and(all.get(EntryFields.OWN).not())
                .and(all.get(EntryFields.FRESH).not());
        Value index = entries.get(EntryFields.INDEX);
        Value latest = answers.read(entries, remembers.and(index.lt(2)));
        Value isOther = choices.read(entries, remembers.and(index.ne(0)));
        Value negative = signs.read(entries, remembers);
        Flow fetched =
                entries.with(REMEMBERS, remembers).with(LEADS, index.eq(0)).at("fetched", latest.stage());
        Value isFirst = fetched.get(LEADS);
        Vec first = shape.split(m.reg("first_answers", latest, isFirst));
        Vec other = shape.split(latest);
        Vec picked =
                Vec.of(shape.lanes(), lane -> isFirst.or(isOther.bit(lane)).choose(other.get(lane), first.get(lane)));
        Vec magnitudes = shape.split(GradeJoiner.of(shape.arithmetic()).levels("old", picked));
        Stage signing = magnitudes.get(0).stage();
        Value known = signing.fetch("known", fetched.get(REMEMBERS));
        Value positive = signing.fetch("was_negative", negative).not();
        Value terms = Value.concat(shape.lanes(), lane -> Messages.term(magnitudes.get(lane), positive.bit(lane)));
        Stage adding = Messages.adding(picked.get(0), terms);
        return new Messages(
                shape.split(adding.fetch("picked", terms.onlyIf(known))),
                adding.fetch("positive", positive.onlyIf(known)));
    }

    /** Stores the new messages of the {@link TotalUpdater}'s edges. */
    void write(Flow edges, TotalUpdater updater) {
        Flow answered = epoch.iterating(edges.justInTime("answered"));
        Value index = answered.get(EntryFields.INDEX);
        answers.write(answered, index.lt(2), updater.storedAnswers());
        choices.write(answered, index.ne(0), updater.isOther());
        signs.write(epoch.iterating(edges.justInTime("signed")), Value.TRUE, updater.negative());
    }

    private Tape tape(String name, int bitsEach, int depth) {
        return new Tape(
                m,
                name,
                new PagedRam(m, name, shape.lanes() * bitsEach, depth),
                epoch.idle(),
                shape.lanes() > NEAR_LANES);
    }
}
