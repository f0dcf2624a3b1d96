package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;

/** Between one wide beat and several narrow ones. */
public final class Serial {
    private Serial() {}

    /** The data of every {@code count} beats side by side, the earliest lowest. Frames must be whole multiples. */
    public static Stream collect(String name, Stream in, int count) {
        Circuit m = in.circuit();
        int width = in.data().width();
        Signal full = m.reg(name + "_valid", 1).init(0);
        Stream out = Stream.of(m, name, full);
        in.readyWhen(out.ready().or(full.not()));
        Value turn = counter(m, name + "_turn", count, in.fire());
        m.when(in.ready(), () -> full.set(in.valid().and(turn.eq(count - 1L))));
        Signal words = m.reg(name + "_words", count * width);
        m.when(in.fire(), () -> words.set(Value.concat(words, in.data()).dropLow(width)));
        return out.with(in.captured(name, in.fire())).with(Stream.DATA, words);
    }

    /** The same for frames of any length, whose last beat is filled up with zeros. {@code count} is a power of two. */
    public static Stream gather(String name, Stream in, int count) {
        if (Integer.bitCount(count) != 1) {
            throw new HdlException("gather takes a power of two of beats, not " + count);
        }
        if (count == 1) {
            return in;
        }
        Value turn = in.tally(name + "_turn", Value.constant(1, Value.bitsFor(count - 1L)));
        // The first of the beats clears the places of the others.
        Value word = Value.concat(
                count,
                place -> in.circuit()
                        .reg(
                                name + "_part" + place,
                                in.data().onlyIf(turn.eq(place)),
                                in.fire().and(turn.eq(place).or(turn.eq(0)))));
        return in.filter(in.last().or(turn.eq(count - 1L))).stage(name).with(Stream.DATA, word);
    }

    /** Each beat {@code count} times, numbered from 0 in the field {@code name}. */
    public static Stream repeat(String name, Stream in, int count) {
        return repeat(StreamField.of(name), in, count);
    }

    /** The same with a typed field for the number. */
    public static Stream repeat(StreamField<Value> number, Stream in, int count) {
        return count == 1
                ? in.with(number, Value.FALSE)
                : repeatUpTo(number, in, Value.constant(count - 1L, Value.bitsFor(count - 1L)));
    }

    /** Each beat again and again, numbered from 0 to {@code top} in the field {@code name}. */
    public static Stream repeatUpTo(String name, Stream in, Value top) {
        return repeatUpTo(StreamField.of(name), in, top);
    }

    /** The same with a typed field for the number. */
    public static Stream repeatUpTo(StreamField<Value> number, Stream in, Value top) {
        String name = number.name();
        Circuit m = in.circuit();
        Signal turn = m.reg(name, top.width()).init(0);
        Value finalTurn = m.wire(name + "_is_final", turn.eq(top));
        Stream out = Stream.of(m, name, in.valid());
        in.readyWhen(out.ready().and(finalTurn));
        m.when(out.fire(), () -> turn.set(turn.plus(1).onlyIf(finalTurn.not())));
        return out.with(in.fields())
                .with(number, turn)
                .with(Stream.LAST, in.last().and(finalTurn));
    }

    /** A register that counts events modulo {@code count}. */
    public static Value counter(Circuit m, String name, int count, Value event) {
        if (count == 1) {
            return Value.of(false);
        }
        Signal turn = m.reg(name, Value.bitsFor(count - 1L)).init(0);
        Value wraps = Integer.bitCount(count) == 1 ? Value.FALSE : turn.eq(count - 1L);
        m.when(event, () -> turn.set(turn.plus(1).onlyIf(wraps.not())));
        return turn;
    }
}
