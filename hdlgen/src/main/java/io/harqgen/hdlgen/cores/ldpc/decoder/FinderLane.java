package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ports;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.model.nr.MinSumLevels;

/**
 * One lane of the {@link MinimumFinder}. Its minima and their sign are a group's in the stage after its last entry's rest.
 *
 * @param rest the total without the old message
 * @param place the {@link EntryFields#INDEX} of the least grade
 * @param odd an odd number of the rests are negative
 */
record FinderLane(Value rest, Value least, Value second, Value place, Value odd) {
    /** @param entries a side path, which takes the stage of the rest */
    static FinderLane of(MinSumLevels levels, Flow entries, Value total, Value oldGrade, Value oldNegative) {
        Circuit m = entries.circuit();
        Value level = m.reg("level", Messages.level(levels, oldGrade));
        Value exact = m.reg("exact", Messages.added(total, level, level.stage().fetch("negative", oldNegative)));
        Value grade = m.reg("grade", grade(m, levels, exact));
        Value rest =
                grade.stage().fetch("rest", exact.saturate(levels.totalBits()).asUnsigned());

        Stage found = grade.stage().later(1);
        Signal least = found.reg("least", grade.width());
        Signal second = found.reg("second", grade.width());
        Signal place = found.reg("place", EntryFields.INDEX_BITS);
        Signal odd = found.reg("odd", 1);
        Value first = entries.get(EntryFields.FIRST);
        Value beatsLeast = m.wire("beats_least", isBelow(grade, least.ofEarlierBeat(1)));
        Value keepsSecond = m.wire(
                        "keeps_second", isBelow(grade, second.ofEarlierBeat(1)).not())
                .repeat(grade.width());
        m.when(entries.valid(), () -> {
            odd.set(rest.top().xor(odd.ofEarlierBeat(1).onlyIf(first.not())));
            // As gates, or synthesis would make an enable for these few registers.
            Value runnerUp = beatsLeast.choose(least.ofEarlierBeat(1), grade);
            second.set(second.ofEarlierBeat(1)
                    .and(keepsSecond)
                    .or(runnerUp.and(keepsSecond.not()))
                    .or(first.repeat(grade.width())));
            m.when(first.or(beatsLeast), () -> {
                least.set(grade);
                place.set(entries.get(EntryFields.INDEX));
            });
        });
        return new FinderLane(rest, least, second, place, odd);
    }

    FinderLane through(Ports ports) {
        return new FinderLane(
                ports.out("rest", rest),
                ports.out("least", least),
                ports.out("second", second),
                ports.out("place", place),
                ports.out("odd", odd));
    }

    private static Value grade(Circuit m, MinSumLevels levels, Value rest) {
        int bits = levels.llrBits();
        Value small = m.table(
                "small_grade",
                rest.asUnsigned().low(bits),
                levels.gradeBits(),
                code -> levels.grade(Math.min(code, (1 << bits) - code)));
        Value upper = rest.asUnsigned().dropLow(bits - 1);
        return small.or(upper.ne(0).and(upper.not().ne(0)).repeat(small.width()));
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
