package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Gearbox;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/**
 * Closes the gaps that short pieces leave, so that only a block's last beat is short. A {@link Gearbox} would do, but here
 * the lanes are a power of two and the same on both sides, so the shifter can stand outside the loop.
 */
final class PiecePacker {
    /** The lane in which a piece starts. */
    private static final StreamField<Value> START = StreamField.bits("start");
    /** That after its end, which may lie in the next beat. */
    private static final StreamField<Value> END = StreamField.bits("end");
    /** The last piece needs a second beat. */
    private static final StreamField<Value> SPILLS = StreamField.flag("spills");

    private static final StreamField<Value> SECOND = StreamField.flag("second");

    private PiecePacker() {}

    /** For {@code data} with zeros from lane {@code count} up, and {@code last}. */
    static Stream of(Stream pieces) {
        Circuit m = pieces.circuit();
        int lanes = pieces.data().width();
        if (lanes == 1) {
            return pieces;
        }
        int bits = LdpcShape.bitsBelow(lanes);
        Stream taken = pieces.delay("taken");
        Stream placed =
                taken.with(START, taken.tally("start", taken.count().low(bits))).delay("placed");
        Value end = placed.get(START).extend(bits + 1).plus(placed.count());
        Stream moved = placed.with(Stream.DATA, placed.data().extend(2 * lanes).shiftLeft(placed.get(START)))
                .with(END, end)
                .with(SPILLS, placed.last().and(end.gt(lanes)))
                .slice("moved");

        Stream beats = Serial.repeatUpTo(SECOND, moved, moved.get(SPILLS));
        Value fills = moved.get(END).top();
        Signal kept = m.reg("kept", lanes).init(0);
        Value word = kept.or(moved.data().low(lanes).onlyIf(beats.get(SECOND).not()));
        m.when(
                beats.fire(),
                () -> kept.set(fills.choose(moved.data().dropLow(lanes), word)
                        .onlyIf(beats.last().not())));
        Value isFull = fills.and(beats.get(SECOND).not());
        return beats.with(Stream.DATA, word)
                .with(Stream.COUNT, Value.concat(moved.get(END).low(bits).onlyIf(isFull.not()), isFull))
                .filter(fills.or(beats.last()))
                .only(Stream.DATA, Stream.COUNT, Stream.LAST);
    }
}
