package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/** Moves frames between beats that start on a byte and beats that end on one, by {@link #PAD} zeros in front. */
public final class ByteAligner {
    /** 0 to 7, and the same on all beats of a frame. */
    public static final StreamField<Value> PAD = StreamField.bits("pad");

    private ByteAligner() {}

    /** Each byte of the {@code data} with the zeros in front, one delay later. What they push out of the last beat is lost. */
    public static Stream padded(String name, Stream beats) {
        Circuit m = beats.circuit();
        int count = beats.data().width() / Byte.SIZE;
        Signal before = m.reg(name + "_before", beats.data().width()).init(0);
        m.when(beats.fire(), () -> before.set(beats.data().onlyIf(beats.last().not())));
        Vec moved = Vec.split(before, count)
                .zip(
                        Vec.split(beats.data(), count),
                        (earlier, own) -> Value.concat(earlier, own)
                                .shiftLeft(beats.get(PAD))
                                .dropLow(Byte.SIZE));
        return beats.with(Stream.DATA, moved.toValue()).delay(name);
    }

    /** The inverse, for one byte a beat, with {@code count}. It takes one more clock a frame. */
    public static Stream unpadded(String name, Stream bytes) {
        Stream turns = Serial.repeatUpTo(name + "_flush", bytes, bytes.last());
        Value before = bytes.circuit().reg(name + "_before", bytes.data(), turns.fire());
        Value both = Value.concat(before, bytes.data().onlyIf(turns.last().not()));
        Value full = Value.constant(Byte.SIZE, Value.bitsFor(Byte.SIZE));
        return turns.with(Stream.DATA, both.shiftRight(bytes.get(PAD)).low(Byte.SIZE))
                .with(
                        Stream.COUNT,
                        full.minus(bytes.get(PAD).onlyIf(turns.last()).extend(full.width())))
                .filter(turns.earlierInFrame(name + "_begun", Value.TRUE))
                .slice(name);
    }
}
