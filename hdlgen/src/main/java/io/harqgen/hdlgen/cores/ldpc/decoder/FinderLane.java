package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ports;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.nr.CheckArithmetic;

/**
 * One lane of the {@link MinimumFinder}. It keeps the least grade apart, and joins all others as they come. A group's
 * first entry has none to join, which leaves the table free to join the least to them too, for the group before. So the
 * answers and {@code odd} are a group's a stage after its last entry is joined, and {@code place} a stage before that.
 *
 * @param rest the total without the old message
 * @param toWeakest the answer for the entry with the least grade
 * @param toOthers that for the others
 * @param place the {@link EntryFields#INDEX} of the least grade
 * @param odd an odd number of the rests are negative
 */
record FinderLane(Value rest, Value toWeakest, Value toOthers, Value place, Value odd) {
    /** An entry is there, and is not its group's first. */
    static final StreamField<Value> JOINS = StreamField.flag("joins");
    /** An entry is there, and is its group's first. */
    static final StreamField<Value> RESTARTS = StreamField.flag("restarts");

    /**
     * @param entries a side path, which takes the stage of the rest
     * @param placing the same once its grade is on the way to being coded
     * @param joining the same a stage after that
     */
    static FinderLane of(
            CheckArithmetic levels,
            Flow entries,
            Flow placing,
            Flow joining,
            Value total,
            Value oldLevel,
            Value oldNegative) {
        Circuit m = entries.circuit();
        var joiner = GradeJoiner.of(levels);
        var sum = TotalAdder.of(levels, total, oldLevel, oldNegative);
        Value grade = m.reg("grade", Grades.of(levels, sum.exact()));
        Value rest = grade.stage().fetch("rest", sum.saturated());

        Stage found = grade.stage().later(1);
        Signal least = found.reg("least", grade.width());
        Value beatsLeast = m.wire("beats_least", Grades.isBelow(grade, least.ofEarlierBeat(1)));
        Value larger = m.wire("larger", entries.get(JOINS).and(beatsLeast.not()).choose(grade, least.ofEarlierBeat(1)));
        Value other = m.reg("other", joiner.coded(placing.stage().fetch("to_code", larger)));
        Value leads =
                m.wire("leads", entries.get(RESTARTS).or(entries.get(JOINS).and(beatsLeast)));
        m.when(leads, () -> least.set(grade));

        Signal place = joining.stage().reg("place", EntryFields.INDEX_BITS);
        m.when(placing.stage().fetch("led", leads), () -> place.set(placing.get(EntryFields.INDEX)));

        Stage ended = joining.stage().later(1);
        Signal others = ended.reg("others", other.width());
        Value joined = m.wire("joined", joiner.joined(others.ofEarlierBeat(1), other));
        Value answer = m.wire("answer", joiner.answer(joined));
        m.when(joining.valid(), () -> others.set(joined));
        m.when(joining.get(RESTARTS), () -> others.set(others.like(0).not()));
        Signal odd = ended.reg("odd", 1);
        Value before =
                odd.ofEarlierBeat(1).onlyIf(joining.get(EntryFields.FIRST).not());
        Value negative = joining.stage().fetch("negative", rest.top());
        m.when(joining.valid(), () -> odd.set(before.xor(negative)));
        // Where an answer takes logic, a register is cheaper than that logic twice.
        Value toWeakest = joiner instanceof GradeJoiner.Minimum ? others : m.reg("earlier_answer", answer);
        return new FinderLane(rest, toWeakest, ended.own(answer.timeless()), place, odd);
    }

    FinderLane through(Ports ports) {
        return new FinderLane(
                ports.out("rest", rest),
                ports.out("to_weakest", toWeakest),
                ports.out("to_others", toOthers),
                ports.out("place", place),
                ports.out("odd", odd));
    }
}
