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
 * @param minima a beat for each group: its last entry, with the other fields below
 */
record MinimumFinder(Flow rests, Flow minima) {
    /** The signs of the totals as they were read. */
    static final StreamField<Value> OLD_SIGNS = StreamField.bits("old_signs");
    /** These four are those of each {@link FinderLane}. */
    static final StreamField<Value> TO_WEAKEST = StreamField.bits("to_weakest");

    static final StreamField<Value> TO_OTHERS = StreamField.bits("to_others");
    static final StreamField<Value> PLACE = StreamField.bits("place");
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
                .justInTime("graded");
        Flow joining = graded.next("joining");
        List<FinderLane> checks = IntStream.range(0, shape.lanes())
                .mapToObj(lane -> m.component(
                        "lane" + lane,
                        "One check's rests and answers.",
                        ports -> FinderLane.of(
                                        shape.levels(),
                                        ports.in("entry", graded),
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
        Flow groups = joining.filter(joining.last())
                .awaiting("found", TO_WEAKEST, all.apply(FinderLane::toWeakest))
                .with(TO_OTHERS, all.apply(FinderLane::toOthers))
                .with(PLACE, all.apply(FinderLane::place))
                .with(ODD, all.apply(FinderLane::odd));
        return new MinimumFinder(graded.with(Stream.DATA, all.apply(FinderLane::rest)), groups);
    }

    MinimumFinder through(Ports ports) {
        return new MinimumFinder(ports.out("rests", rests), ports.out("minima", minima));
    }
}
