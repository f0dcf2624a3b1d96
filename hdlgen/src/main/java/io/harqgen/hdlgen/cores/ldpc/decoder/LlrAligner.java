package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Slots;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/**
 * Cuts a packet of LLRs into pieces, so that each column starts in lane 0 of one, and checks the packet's length.
 *
 * <p>It takes pieces with {@code count} and {@code last}. It adds {@code data}, with zeros from lane {@code count} up, and
 * {@code bad}. The result must always be taken.
 */
final class LlrAligner {
    /** The LLRs at the top of the latest input beat that no earlier piece has used. */
    private static final StreamField<Value> SPARE = StreamField.bits("spare");

    /** The piece needs a new input beat. */
    private static final StreamField<Value> TAKES = StreamField.flag("takes");

    private static final StreamField<Value> IN_USE = StreamField.bits("in_use");

    private LlrAligner() {}

    static Stream of(Stream pieces, Stream llrs, int beat) {
        Circuit m = llrs.circuit();
        Value count = pieces.count();
        Value spare =
                beat == 1 ? Value.FALSE : pieces.tally("spare", count.negate().low(count.width() - 1));
        Stream planned = pieces.with(SPARE, spare)
                .with(TAKES, count.gt(spare.resize(count.width())))
                .slice("planned");
        Stream supplied = Slots.fill("supplied", planned, llrs, planned.get(TAKES), planned.last(), planned.last());

        Signal latest = m.reg("latest", llrs.data().width());
        Value earlier = m.reg("earlier", latest, supplied.valid());
        m.when(supplied.valid().and(supplied.get(TAKES)), () -> latest.set(supplied.data()));
        Stream moved = supplied.delay("paired").with(Stream.DATA, Value.concat(earlier, latest));
        for (int step = LaneShifter.steps(beat) - 1; step >= 0; step--) {
            Value shifted = LaneShifter.shifted(Vec.split(moved.data(), 2 * beat), moved.get(SPARE), step);
            moved = moved.with(Stream.DATA, shifted)
                    .with(IN_USE, Value.concat(beat, moved.count()::gt))
                    .delay("shifted" + step);
        }
        Vec lanes = Vec.split(moved.data(), 2 * beat);
        Value inUse = moved.get(IN_USE);
        return moved.with(
                Stream.DATA, Value.concat(beat, lane -> lanes.get(beat + lane).onlyIf(inUse.bit(lane))));
    }
}
