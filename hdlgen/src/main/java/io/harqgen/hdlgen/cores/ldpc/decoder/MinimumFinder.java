package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ports;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The first half of P checks. It takes the old messages out of each entry's totals, which leaves the <i>rests</i>, and
 * finds each check's two answers and the product of its signs.
 *
 * @param rests each entry, with its rests as {@code data}, and {@link #OLD_SIGNS}
 * @param places a beat for each group of an iteration, with each {@link FinderLane#place} as {@code data}
 * @param minima the same a stage later, with the last three fields below
 */
record MinimumFinder(Flow rests, Flow places, Flow minima) {
    /** The entry's rests will be needed. */
    static final StreamField<Value> QUEUED = StreamField.flag("queued");
    /** The signs of the totals as they were read. */
    static final StreamField<Value> OLD_SIGNS = StreamField.bits("old_signs");
    /** These three are those of each {@link FinderLane}. */
    static final StreamField<Value> TO_WEAKEST = StreamField.bits("to_weakest");

    static final StreamField<Value> TO_OTHERS = StreamField.bits("to_others");

    static final StreamField<Value> ODD = StreamField.bits("odd");

    /** For entries with their totals as {@code data}. */
    static MinimumFinder of(LdpcShape shape, Flow entries, Messages negated) {
        Circuit m = entries.circuit();
        Vec totals = shape.split(entries.data());
        Flow graded = entries.with(OLD_SIGNS, totals.map(Value::top).toValue())
                .with(
                        FinderLane.JOINS,
                        entries.valid().and(entries.get(EntryFields.FIRST).not()))
                .with(FinderLane.RESTARTS, entries.valid().and(entries.get(EntryFields.FIRST)))
                .with(
                        QUEUED,
                        entries.get(EntryFields.UPDATES)
                                .and(entries.get(EntryFields.OWN).not()))
                .justInTime("graded");
        Flow placing = graded.at(
                "placing",
                graded.stage().later(GradeJoiner.of(shape.arithmetic()).codingStages()));
        Flow joining = placing.next("joining");
        List<FinderLane> checks = IntStream.range(0, shape.lanes())
                .mapToObj(lane -> m.component(
                        "lane" + lane,
                        "One check's rests and answers.",
                        ports -> FinderLane.of(
                                        shape.arithmetic(),
                                        ports.in("entry", graded),
                                        ports.in("placing", placing),
                                        ports.in("joining", joining),
                                        ports.in("total", totals.get(lane)),
                                        ports.in("old_level", negated.levels().get(lane)),
                                        ports.in(
                                                "old_negative",
                                                negated.negative().bit(lane)))
                                .through(ports)))
                .toList();
        Function<Function<FinderLane, Value>, Value> all =
                part -> Value.concat(checks.stream().map(part).toList());
        Flow places = joining.filter(joining.last().and(joining.get(EntryFields.UPDATES)))
                .with(Stream.DATA, all.apply(FinderLane::place));
        Flow minima = places.awaiting("found", TO_WEAKEST, all.apply(FinderLane::toWeakest))
                .with(TO_OTHERS, all.apply(FinderLane::toOthers))
                .with(ODD, all.apply(FinderLane::odd));
        return new MinimumFinder(graded.with(Stream.DATA, all.apply(FinderLane::rest)), places, minima);
    }

    MinimumFinder through(Ports ports) {
        return new MinimumFinder(ports.out("rests", rests), ports.out("places", places), ports.out("minima", minima));
    }
}
