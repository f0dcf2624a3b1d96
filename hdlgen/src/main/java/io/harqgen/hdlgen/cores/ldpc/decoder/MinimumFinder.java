package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.nr.MinSumLevels;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The first half of P checks. It takes the old messages out of each entry's totals, which leaves the <i>rests</i>, and
 * finds each check's two least grades and the product of its signs.
 *
 * @param rests each entry, with its rests as {@code data}
 * @param minima a beat for each group of an iteration, with the fields below; it lasts one clock
 * @param finding of the other passes, from bit 0 up: a group has just shown a total of 0, or in a test a check that
 *     does not hold; the pass has just ended; and its {@link EntryFields#EPOCH}
 */
record MinimumFinder(Stream rests, Stream minima, Value finding) {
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
    private static final StreamField<Value> GRADE = StreamField.bits("grade");

    /** One lane's registers. */
    private record Check(Value least, Value second, Value place, Value odd) {}

    /**
     * For entries with their totals as {@code data}.
     *
     * @param lanes P
     */
    static MinimumFinder of(LdpcShape shape, Stream entries, Messages negated, Value lanes) {
        Circuit m = entries.circuit();
        Stream taken =
                entries.with(Stream.DATA, negated.addedTo(entries.data())).delay("taken");
        Vec exact = shape.split(taken.data().asSigned());
        Stream rests = taken.with(
                        Stream.DATA,
                        exact.map(rest -> rest.saturate(shape.totalBits())).toValue())
                .with(GRADE, Value.concat(shape.lanes(), lane -> grade(m, "grade" + lane, shape, exact.get(lane))))
                .delay("graded");
        List<Check> checks = IntStream.range(0, shape.lanes())
                .mapToObj(lane -> m.scope("check" + lane, () -> check(shape, rests, lane)))
                .toList();
        Value isOwn = rests.get(EntryFields.WRITES).not().extend(EntryFields.INDEX_BITS);
        Stream found = rests.with(LAST_WRITTEN, rests.get(EntryFields.INDEX).minus(isOwn))
                .delay("found");
        found.readyWhen(Value.TRUE);
        Value ends = found.valid().and(found.last());

        Function<Function<Check, Value>, Value> all =
                part -> Value.concat(checks.stream().map(part).toList());
        Stream minima = Stream.of(m, "minima", ends.and(found.get(EntryFields.UPDATES)))
                .with(found.keeping(LAST_WRITTEN, EntryFields.ENDS_PASS).fields())
                .with(LEAST, all.apply(Check::least))
                .with(SECOND, all.apply(Check::second))
                .with(PLACE, all.apply(Check::place))
                .with(ODD, all.apply(Check::odd));

        Value tests = found.get(EntryFields.UNLOADS).not();
        Value faults = all.apply(check -> check.least.eq(0).or(check.odd.and(tests)));
        Stream judged = Stream.of(
                        m, "judged", ends.and(found.get(EntryFields.UPDATES).not()))
                .with(found.keeping(EntryFields.EPOCH, EntryFields.ENDS_PASS).fields())
                .with(FAULTS, faults.and(m.reg("in_use", Value.concat(shape.lanes(), lanes::gt))))
                .delay("lanes");
        judged.readyWhen(Value.TRUE);
        Value news = Value.concat(judged.get(FAULTS).ne(0), judged.get(EntryFields.ENDS_PASS))
                .onlyIf(judged.valid());
        return new MinimumFinder(
                rests,
                minima,
                m.reg("finding", Value.concat(news, judged.get(EntryFields.EPOCH)))
                        .init(0));
    }

    private static Value grade(Circuit m, String name, LdpcShape shape, Value rest) {
        MinSumLevels levels = shape.levels();
        int bits = levels.llrBits();
        Value small = m.table(
                name,
                rest.asUnsigned().low(bits),
                levels.gradeBits(),
                code -> levels.grade(Math.min(code, (1 << bits) - code)));
        Value upper = rest.asUnsigned().dropLow(bits - 1);
        return small.or(upper.ne(0).and(upper.not().ne(0)).repeat(small.width()));
    }

    private static Check check(LdpcShape shape, Stream rests, int lane) {
        Circuit m = rests.circuit();
        Value grade = shape.split(rests.get(GRADE)).get(lane);
        Value first = rests.get(EntryFields.FIRST);
        Signal least = m.reg("least", grade.width());
        Signal second = m.reg("second", grade.width());
        Signal place = m.reg("place", EntryFields.INDEX_BITS);
        Signal odd = m.reg("odd", 1);
        Value beatsLeast = m.wire("beats_least", isBelow(grade, least));
        Value keepsSecond = m.wire("keeps_second", isBelow(grade, second).not()).repeat(grade.width());
        m.when(rests.valid(), () -> {
            odd.set(shape.split(rests.data()).get(lane).top().xor(odd.onlyIf(first.not())));
            // As gates, or synthesis would make an enable for these few registers.
            Value runnerUp = beatsLeast.choose(least, grade);
            second.set(
                    second.and(keepsSecond).or(runnerUp.and(keepsSecond.not())).or(first.repeat(grade.width())));
            m.when(first.or(beatsLeast), () -> {
                least.set(grade);
                place.set(rests.get(EntryFields.INDEX));
            });
        });
        return new Check(least, second, place, odd);
    }

    /** As gates: for so few bits they are smaller and faster than the carry chain that a comparison would get. */
    private static Value isBelow(Value a, Value b) {
        Value below = Value.FALSE;
        for (int bit = 0; bit < a.width(); bit++) {
            below = a.bit(bit).xor(b.bit(bit)).choose(b.bit(bit), below);
        }
        return below;
    }
}
