package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ports;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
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
 * @param answers the entries with {@link #STORED_ANSWER} and {@link #IS_OTHER}
 * @param signs the entries with {@link #NEGATIVE}
 * @param words the entries with their new totals as {@code data}
 */
record TotalUpdater(Flow answers, Flow signs, Flow words) {
    /** With a group's first entry, its answers, and with the second, the others. */
    static final StreamField<Value> STORED_ANSWER = StreamField.bits("stored_answer");
    /** For each lane, whether the entry's answer is not that of the group's first. */
    static final StreamField<Value> IS_OTHER = StreamField.bits("is_other");
    /** The signs of the new messages. */
    static final StreamField<Value> NEGATIVE = StreamField.bits("negative");

    private record Lane(Value storedAnswer, Value isOther, Value negative, Value total) {}

    /** A beat for each entry but a row's own. They start early enough for the first rests to meet the minima. */
    static Flow edges(MinimumFinder finder) {
        Stage start = finder.minima().stage().earlier(RestQueue.LATENCY);
        Stream groups = finder.rests()
                .filter(finder.rests().last().and(finder.rests().get(EntryFields.UPDATES)))
                .at("ended", start)
                .toStream("group");
        Flow edges = Flow.of(
                start.later(1), Walk.indices("edge", groups, EntryFields.INDEX, groups.get(EntryFields.INDEX), 2));
        return edges.with(EntryFields.FIRST, edges.get(EntryFields.INDEX).eq(0));
    }

    /** @param rests the edges on a side path, with their rests as {@code data} */
    static TotalUpdater of(LdpcShape shape, Flow minima, Flow early, Flow rests) {
        Flow edges = early.at("choosing", minima.stage().later(1));
        Circuit m = edges.circuit();
        List<Lane> lanes = IntStream.range(0, shape.lanes())
                .mapToObj(lane -> m.component(
                        "lane" + lane,
                        "One check's new messages and totals.",
                        ports -> lane(shape, minima, edges, rests, lane, ports)))
                .toList();
        Function<Function<Lane, Value>, Value> all =
                part -> Value.concat(lanes.stream().map(part).toList());
        Flow signs = rests.awaiting("signed", NEGATIVE, all.apply(Lane::negative));
        return new TotalUpdater(
                edges.awaiting("picked", STORED_ANSWER, all.apply(Lane::storedAnswer))
                        .with(IS_OTHER, all.apply(Lane::isOther)),
                signs,
                signs.awaiting("summed", StreamField.of(Stream.DATA), all.apply(Lane::total)));
    }

    TotalUpdater through(Ports ports) {
        return new TotalUpdater(ports.out("answers", answers), ports.out("signs", signs), ports.out("words", words));
    }

    private static Lane lane(LdpcShape shape, Flow minima, Flow edges, Flow rests, int lane, Ports ports) {
        Circuit m = edges.circuit();
        Value found = ports.in("found", minima.valid().and(minima.get(EntryFields.UPDATES)));
        Function<StreamField<Value>, Value> held = field -> m.reg(
                "held_" + field.name(),
                ports.in(field.name(), shape.split(minima.get(field)).get(lane)),
                found);
        Value index = ports.in("index", edges.get(EntryFields.INDEX));
        Value rest = ports.in("rest", shape.split(rests.data()).get(lane));
        Value toOthers = held.apply(MinimumFinder.TO_OTHERS);
        Value toWeakest = held.apply(MinimumFinder.TO_WEAKEST);
        Value place = held.apply(MinimumFinder.PLACE);

        Value isLeast = m.wire("is_least", index.eq(place));
        Value firstIsLeast = m.wire("first_is_least", place.eq(0));
        Value stored = m.reg("stored_answer", firstIsLeast.xor(index.bit(0)).choose(toWeakest, toOthers));
        Value isOther = m.reg("is_other", isLeast.xor(firstIsLeast));
        Value answer = isLeast.choose(toWeakest, toOthers);
        Value level = GradeJoiner.of(shape.levels()).levels("new", Vec.of(answer));
        Value odd = level.stage().fetch("was_odd", index.stage().own(held.apply(MinimumFinder.ODD)));
        Value turns = m.wire("turns", rest.top().xor(odd));
        Stage adding = Messages.adding(answer, level);
        Value negative = adding.fetch("negative", turns);
        var sum = TotalAdder.of(
                shape.levels(),
                adding.fetch("kept_rest", rest),
                adding.fetch("term", Messages.term(level, turns)),
                negative);
        return new Lane(
                ports.out("stored_answer", stored),
                ports.out("is_other", isOther),
                ports.out("negative", negative),
                ports.out("total", m.reg("total", sum.saturated())));
    }
}
