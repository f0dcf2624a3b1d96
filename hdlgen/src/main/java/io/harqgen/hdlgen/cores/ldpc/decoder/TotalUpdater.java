package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;

/**
 * The second half of P checks. For each entry of a group, it makes the new messages from the group's minima, stores
 * them, and adds them to the rests.
 *
 * @param words the new totals as {@code data}, with their {@link EntryFields#ADDRESS}
 * @param landing high a clock before each of those
 */
record TotalUpdater(Stream words, Value landing) {
    private static final StreamField<Value> GRADE = StreamField.bits("grade");
    private static final StreamField<Value> STORED_GRADE = StreamField.bits("stored_grade");
    private static final StreamField<Value> IS_OTHER = StreamField.bits("is_other");
    private static final StreamField<Value> NEGATIVE = StreamField.bits("negative");

    static TotalUpdater of(LdpcShape shape, Stream minima, RestQueue queue, MessageStore store) {
        Circuit m = minima.circuit();
        m.when(minima.valid(), () -> m.assertThat(minima.ready(), "a group ends after the one before is written"));
        Stream entries = Walk.indices("entry", minima, EntryFields.INDEX, minima.get(MinimumFinder.LAST_WRITTEN), 2);
        Value index = entries.get(EntryFields.INDEX);
        Vec places = shape.split(entries.get(MinimumFinder.PLACE));
        Value isLeast = m.wire("is_least", places.map(index::eq).toValue());
        Value firstIsLeast =
                m.wire("first_is_least", places.map(place -> place.eq(0)).toValue());
        Stream picked = entries.with(GRADE, grades(shape, entries, isLeast))
                .with(
                        STORED_GRADE,
                        grades(shape, entries, firstIsLeast.xor(index.bit(0).repeat(shape.lanes()))))
                .with(IS_OTHER, isLeast.xor(firstIsLeast))
                .delay("picked");
        store.writeGrades(picked, picked.get(STORED_GRADE), picked.get(IS_OTHER));

        Stream leveled = queue.popped(entries, picked.delay("leveled"));
        Value signs = shape.split(leveled.data()).map(Value::top).toValue();
        var messages = new Messages(
                Messages.levelsOf(m, shape, picked.get(GRADE)),
                m.wire("negative", signs.xor(leveled.get(MinimumFinder.ODD))));
        Stream summed = leveled.with(Stream.DATA, messages.addedTo(leveled.data()))
                .with(NEGATIVE, messages.negative())
                .delay("summed");
        store.writeSigns(summed, summed.get(NEGATIVE));
        summed.readyWhen(Value.TRUE);
        Vec totals = shape.split(summed.data().asSigned()).map(sum -> sum.saturate(shape.totalBits()));
        return new TotalUpdater(summed.with(Stream.DATA, totals.toValue()), leveled.valid());
    }

    /** A check tells each of its bits the least grade of the others. */
    private static Value grades(LdpcShape shape, Stream entries, Value isLeast) {
        Vec least = shape.split(entries.get(MinimumFinder.LEAST));
        Vec second = shape.split(entries.get(MinimumFinder.SECOND));
        return Value.concat(shape.lanes(), lane -> isLeast.bit(lane).choose(second.get(lane), least.get(lane)));
    }
}
