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
 * finds each check's two least grades and the product of its signs.
 *
 * @param rests each entry, with its rests as {@code data}
 * @param minima a beat for each group of an iteration, with the fields below
 * @param finding of the other passes, from bit 0 up: a group has just shown a total of 0, or in a test a check that
 *     does not hold; the pass has just ended; and its {@link EntryFields#EPOCH}
 */
record MinimumFinder(Flow rests, Flow minima, Value finding) {
    static final int FINDING_BITS = 3;

    static final StreamField<Value> LEAST = StreamField.bits("least");
    static final StreamField<Value> SECOND = StreamField.bits("second");

    /** The {@link EntryFields#INDEX} of the least. */
    static final StreamField<Value> PLACE = StreamField.bits("place");

    /** An odd number of the rests are negative. */
    static final StreamField<Value> ODD = StreamField.bits("odd");

    /** The {@link EntryFields#INDEX} of the group's last entry that is written back. */
    static final StreamField<Value> LAST_WRITTEN = StreamField.bits("last_written");

    private static final StreamField<Value> FAULTS = StreamField.bits("faults");

    /**
     * For entries with their totals as {@code data}.
     *
     * @param lanes P
     */
    static MinimumFinder of(LdpcShape shape, Flow entries, Messages negated, Value lanes) {
        Circuit m = entries.circuit();
        Flow graded = entries.justInTime("graded");
        Vec totals = shape.split(entries.data());
        List<FinderLane> checks = IntStream.range(0, shape.lanes())
                .mapToObj(lane -> m.component(
                        "lane" + lane,
                        "One check's rests and minima.",
                        ports -> FinderLane.of(
                                        shape.levels(),
                                        ports.in("entry", graded),
                                        ports.in("total", totals.get(lane)),
                                        ports.in("old_grade", negated.grades().get(lane)),
                                        ports.in(
                                                "old_negative",
                                                negated.negative().bit(lane)))
                                .through(ports)))
                .toList();
        Function<Function<FinderLane, Value>, Value> all =
                part -> Value.concat(checks.stream().map(part).toList());

        Value isOwn = graded.get(EntryFields.WRITES).not().extend(EntryFields.INDEX_BITS);
        Flow found = graded.with(LAST_WRITTEN, graded.get(EntryFields.INDEX).minus(isOwn))
                .awaiting("found", LEAST, all.apply(FinderLane::least))
                .with(SECOND, all.apply(FinderLane::second))
                .with(PLACE, all.apply(FinderLane::place))
                .with(ODD, all.apply(FinderLane::odd));
        Flow groups = found.filter(found.last());
        Value tests = found.get(EntryFields.UNLOADS).not();
        Value faults = all.apply(check -> check.least().eq(0).or(check.odd().and(tests)));
        Flow judged = groups.filter(found.get(EntryFields.UPDATES).not())
                .with(FAULTS, faults.and(m.reg("in_use", Value.concat(shape.lanes(), lanes::gt))))
                .next("judged");
        Value news = Value.concat(judged.get(FAULTS).ne(0), judged.get(EntryFields.ENDS_PASS))
                .onlyIf(judged.valid());
        return new MinimumFinder(
                graded.with(Stream.DATA, all.apply(FinderLane::rest)),
                groups.filter(found.get(EntryFields.UPDATES)),
                m.reg("finding", Value.concat(news, judged.get(EntryFields.EPOCH)))
                        .init(0)
                        .timeless());
    }

    MinimumFinder through(Ports ports) {
        return new MinimumFinder(ports.out("rests", rests), ports.out("minima", minima), ports.out("finding", finding));
    }
}
