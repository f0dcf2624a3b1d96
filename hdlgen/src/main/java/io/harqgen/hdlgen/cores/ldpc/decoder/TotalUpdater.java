package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ports;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The second half of P checks. For each entry of a group, it makes the new messages from the group's minima, and adds
 * them to the rests.
 *
 * @param grades the entries with {@link #STORED_GRADE} and {@link #IS_OTHER}
 * @param words the entries with their new totals as {@code data}, their {@link EntryFields#ADDRESS} and {@link #NEGATIVE}
 */
record TotalUpdater(Flow grades, Flow words) {
    /** With a group's first entry, its grades, and with the second, the others. */
    static final StreamField<Value> STORED_GRADE = StreamField.bits("stored_grade");

    /** For each lane, whether the entry's grade is not that of the group's first. */
    static final StreamField<Value> IS_OTHER = StreamField.bits("is_other");

    /** The signs of the new messages. */
    static final StreamField<Value> NEGATIVE = StreamField.bits("negative");

    private record Lane(Value storedGrade, Value isOther, Value negative, Value total) {}

    /** A beat for each entry but a row's own, with its group's minima. It starts a new pipeline. */
    static Flow edges(Flow minima) {
        Stream groups = minima.toStream("minima");
        Flow edges = Flow.of(Walk.indices("edge", groups, EntryFields.INDEX, groups.get(EntryFields.INDEX), 2));
        return edges.with(EntryFields.FIRST, edges.get(EntryFields.INDEX).eq(0));
    }

    /** @param rests the same beats on a side path, with their rests as {@code data} */
    static TotalUpdater of(LdpcShape shape, Flow edges, Flow rests) {
        Circuit m = edges.circuit();
        List<Lane> lanes = IntStream.range(0, shape.lanes())
                .mapToObj(lane -> m.component(
                        "lane" + lane,
                        "One check's new messages and totals.",
                        ports -> lane(shape, edges, rests, lane, ports)))
                .toList();
        Function<Function<Lane, Value>, Value> all =
                part -> Value.concat(lanes.stream().map(part).toList());
        return new TotalUpdater(
                edges.awaiting("picked", STORED_GRADE, all.apply(Lane::storedGrade))
                        .with(IS_OTHER, all.apply(Lane::isOther)),
                rests.awaiting("summed", NEGATIVE, all.apply(Lane::negative))
                        .with(Stream.DATA, all.apply(Lane::total)));
    }

    TotalUpdater through(Ports ports) {
        return new TotalUpdater(ports.out("grades", grades), ports.out("words", words));
    }

    private static Lane lane(LdpcShape shape, Flow edges, Flow rests, int lane, Ports ports) {
        Circuit m = edges.circuit();
        Function<StreamField<Value>, Value> own =
                field -> ports.in(field.name(), shape.split(edges.get(field)).get(lane));
        Value index = ports.in("index", edges.get(EntryFields.INDEX));
        Value toOthers = own.apply(MinimumFinder.TO_OTHERS);
        Value toWeakest = own.apply(MinimumFinder.TO_WEAKEST);
        Value place = own.apply(MinimumFinder.PLACE);
        Value odd = own.apply(MinimumFinder.ODD);
        Value rest = ports.in("rest", shape.split(rests.data()).get(lane));

        Value isLeast = m.wire("is_least", index.eq(place));
        Value firstIsLeast = m.wire("first_is_least", place.eq(0));
        Value stored = m.reg("stored_grade", firstIsLeast.xor(index.bit(0)).choose(toWeakest, toOthers));
        Value isOther = stored.stage().fetch("is_other", isLeast.xor(firstIsLeast));

        // A test adds nothing.
        Value updates = ports.in("updates", edges.get(EntryFields.UPDATES));
        Value grade = m.reg("grade", isLeast.choose(toWeakest, toOthers).onlyIf(updates));
        Value level = m.reg("level", Messages.level(shape.levels(), grade));
        Value negative = m.wire("turns", rest.top().xor(level.stage().fetch("odd", odd)));
        var sum = TotalAdder.of(shape.levels(), rest, level, negative);
        Value total = m.reg("total", sum.saturated());
        return new Lane(
                ports.out("stored_grade", stored),
                ports.out("is_other", isOther),
                ports.out("negative", total.stage().fetch("negative", negative)),
                ports.out("total", total));
    }
}
