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
 * @param storedAnswers with a group's first entry, its answers, and with the second, the others
 * @param isOther for each lane, whether the entry's answer is not that of the group's first
 * @param negative the signs of the new messages
 * @param words the entries with their new totals as {@code data}
 */
record TotalUpdater(Value storedAnswers, Value isOther, Value negative, Flow words) {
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
    static TotalUpdater of(LdpcShape shape, Flow places, Flow minima, Flow early, Flow rests) {
        Flow edges = early.at("choosing", minima.stage());
        Circuit m = edges.circuit();
        List<Lane> lanes = IntStream.range(0, shape.lanes())
                .mapToObj(lane -> m.component(
                        "lane" + lane,
                        "One check's new messages and totals.",
                        ports -> lane(shape, places, minima, edges, rests, lane, ports)))
                .toList();
        Function<Function<Lane, Value>, Value> all =
                part -> Value.concat(lanes.stream().map(part).toList());
        return new TotalUpdater(
                all.apply(Lane::storedAnswer),
                all.apply(Lane::isOther),
                all.apply(Lane::negative),
                rests.awaiting("summed", StreamField.of(Stream.DATA), all.apply(Lane::total)));
    }

    TotalUpdater through(Ports ports) {
        return new TotalUpdater(
                ports.out("stored_answers", storedAnswers),
                ports.out("is_other", isOther),
                ports.out("negative", negative),
                ports.out("words", words));
    }

    private static Lane lane(LdpcShape shape, Flow places, Flow minima, Flow edges, Flow rests, int lane, Ports ports) {
        Circuit m = edges.circuit();
        Value placed = ports.in("placed", places.valid());
        Value place =
                m.reg("held_place", ports.in("place", shape.split(places.data()).get(lane)), placed);
        Value index = ports.in("index", edges.get(EntryFields.INDEX));
        Value isLeast = m.reg("is_least", index.eq(place));
        Value firstIsLeast = m.reg("first_is_least", index.stage().own(place.eq(0)));

        Value found = ports.in("found", minima.valid());
        Function<StreamField<Value>, Value> held = field -> m.reg(
                "held_" + field.name(),
                ports.in(field.name(), shape.split(minima.get(field)).get(lane)),
                found);
        Value rest = ports.in("rest", shape.split(rests.data()).get(lane));
        Value toOthers = held.apply(MinimumFinder.TO_OTHERS);
        Value toWeakest = held.apply(MinimumFinder.TO_WEAKEST);
        Value isSecond = m.reg("is_second", index.bit(0));
        Value stored = m.reg("stored_answer", firstIsLeast.xor(isSecond).choose(toWeakest, toOthers));
        Value isOther = m.reg("is_other", isLeast.xor(firstIsLeast));
        Value answer = isLeast.choose(toWeakest, toOthers);
        Value level = GradeJoiner.of(shape.arithmetic()).levels("new", Vec.of(answer));
        Value odd = level.stage().fetch("was_odd", isLeast.stage().own(held.apply(MinimumFinder.ODD)));
        Value turns = m.wire("turns", rest.top().xor(odd));
        Stage adding = Messages.adding(answer, level);
        Value negative = adding.fetch("negative", turns);
        var sum = TotalAdder.of(
                shape.arithmetic(),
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
