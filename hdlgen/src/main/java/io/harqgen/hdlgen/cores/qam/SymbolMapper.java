package io.harqgen.hdlgen.cores.qam;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.qam.Constellation;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.Symbols;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Bits to I and Q: Gray decoding of each axis to a sign and a magnitude, and then a table of levels. */
public final class SymbolMapper {
    /** A field that the symbols may have, with a 1 for each bit that is a DTX mark. */
    static final StreamField<Value> MARKS = StreamField.bits("marks");

    /** A field that they may have: the symbol's number in its frame is odd. Without it, each beat counts as one. */
    static final StreamField<Value> ODD = StreamField.flag("odd_symbol");

    private static final StreamField<Value> I = StreamField.bits("i");
    private static final StreamField<Value> Q = StreamField.bits("q");

    private final Labelling labelling;
    private final int iqBits;
    private final Field i;
    private final Field q;

    private record Axis(Value negative, Value magnitude) {}

    private SymbolMapper(Labelling labelling, int iqBits) {
        this.labelling = labelling;
        this.iqBits = iqBits;
        int width = iqBits > Byte.SIZE ? Short.SIZE : Byte.SIZE;
        i = Field.signedWords("i", width);
        q = Field.signedWords("q", width);
    }

    /** Declares {@code iq-bits}. */
    public static SymbolMapper declare(Declarations core, Labelling labelling) {
        List<Integer> widths = IntStream.rangeClosed(0, Short.SIZE)
                .filter(bits -> bits == 0 || bits >= Byte.SIZE)
                .boxed()
                .toList();
        return new SymbolMapper(
                labelling,
                core.parameter(
                        "iq-bits",
                        "0 for odd integers; otherwise the mean power is 1, with 1.0 as 2^(iq-bits - 2)",
                        Domain.choice(widths, String::valueOf),
                        0));
    }

    /** Tells the next core of a chain where the points lie. */
    void give(Declarations core, Modulations mods) {
        mods.give(core);
        core.gives("labelling", labelling.toString());
        core.gives(SampleUnit.KEY, new SampleUnit(isScaled() ? 1 << (iqBits - 2) : 1, isScaled()).toString());
        if (isScaled()) {
            core.gives(Declarations.ITEM_BITS, Integer.toString(iqBits));
        }
    }

    boolean isScaled() {
        return iqBits > 0;
    }

    /** Everything that can be mapped. */
    List<Modulation> modulations() {
        var all = new ArrayList<>(labelling.squares());
        all.addAll(iqBits == 0 ? List.of(Modulation.BPSK) : List.of(Modulation.BPSK, Modulation.PSK8));
        return all;
    }

    /** A symbol a beat, each coordinate sign-extended to whole bytes. */
    public Port port() {
        return Port.of(i, q);
    }

    public Frame model(int[] bits, Modulation mod) {
        Symbols symbols = new Constellation(labelling, mod).map(bits, iqBits);
        return Frame.of(i, symbols.i()).with(q, symbols.q());
    }

    /** The same with a 1 in {@code marks} for each bit that is a DTX mark. */
    Frame model(int[] bits, int[] marks, Modulation mod) {
        Symbols symbols = new Constellation(labelling, mod).map(bits, marks, iqBits);
        return Frame.of(i, symbols.i()).with(q, symbols.q());
    }

    /** The beats of {@link #port} for beats with {@code mod} and one symbol's bits. */
    public Stream build(Stream symbols, Modulations mods) {
        return symbols.circuit().scope("map", () -> {
            var axes = new LinkedHashMap<String, Value>();
            Value odd = symbols.has(ODD) ? symbols.get(ODD) : symbols.tally("odd", Value.TRUE);
            int width = Math.max(2, mods.lanes() / 2 - 1);
            for (Field field : List.of(i, q)) {
                Function<Modulation, Axis> axis = mod -> axis(symbols.data(), odd, mod, field.equals(q) ? 1 : 0);
                axes.put(
                        axisOf(field).part("negative").name(),
                        mods.select(symbols, mod -> axis.apply(mod).negative()));
                axes.put(
                        axisOf(field).part("magnitude").name(),
                        mods.select(symbols, mod -> axis.apply(mod).magnitude().extend(width)));
                if (symbols.has(MARKS)) {
                    axes.put(
                            axisOf(field).part("silent").name(),
                            mods.select(symbols, mod -> isSilent(symbols.get(MARKS), mod, field.equals(q) ? 1 : 0)));
                }
            }
            Stream decoded = symbols.with(axes).delay("decoded");
            Stream levelled = decoded.with(I, unlessSilent(decoded, i, level(decoded, mods, i)))
                    .with(Q, unlessSilent(decoded, q, level(decoded, mods, q)))
                    .delay("levelled");
            Stream signed = levelled.with(I, signed(levelled, i))
                    .with(Q, signed(levelled, q))
                    .delay("signed");
            return signed.with(
                    Stream.DATA,
                    Value.concat(signed.get(I).extend(i.width()), signed.get(Q).extend(q.width())));
        });
    }

    /** On a square, magnitude k is the level 2k + 1. On the unit circle 0, 1 and 2 are 0, 0.707 and 1. */
    private Axis axis(Value bits, Value odd, Modulation mod, int axis) {
        if (mod == Modulation.PI2_BPSK) {
            return new Axis(axis == 0 ? bits.bit(0).xor(odd) : bits.bit(0), Value.FALSE);
        }
        if (mod == Modulation.BPSK) {
            return new Axis(bits.bit(0), Value.constant(axis == 0 ? 2 : 0, 2));
        }
        if (mod == Modulation.PSK8) {
            Value halfTurn = bits.bit(0);
            Value quarterTurn = halfTurn.xor(bits.bit(1));
            Value diagonal = quarterTurn.xor(bits.bit(2));
            Value onThisAxis = quarterTurn.eq(axis).and(diagonal.not());
            return new Axis(axis == 0 ? bits.bit(1) : halfTurn, Value.concat(diagonal, onThisAxis));
        }
        if (labelling == Labelling.RING && mod == Modulation.QAM16) {
            return new Axis(
                    bits.bit(axis), axis == 0 ? bits.bit(2) : bits.bit(2).eq(bits.bit(3)));
        }
        int count = mod.bits() / 2;
        IntFunction<Value> bit = k -> bits.bit(position(k, count, axis));
        var digits = new ArrayList<Value>();
        for (int k = 1; k < count; k++) {
            digits.add(0, k == 1 ? bit.apply(k) : digits.get(0).eq(bit.apply(k)));
        }
        return new Axis(bit.apply(0), digits.isEmpty() ? Value.FALSE : Value.concat(digits));
    }

    /** Whether all the bits that {@link #axis} reads are marks. */
    private Value isSilent(Value marks, Modulation mod, int axis) {
        int count = mod.bits() / 2;
        IntStream read;
        if (mod.bits() % 2 == 1) {
            read = IntStream.range(0, mod.bits());
        } else if (labelling == Labelling.RING && mod == Modulation.QAM16) {
            read = axis == 0 ? IntStream.of(0, 2) : IntStream.of(1, 2, 3);
        } else {
            read = IntStream.range(0, count).map(k -> position(k, count, axis));
        }
        return read.mapToObj(marks::bit).reduce(Value::and).orElseThrow();
    }

    /** Where bit k of an axis of {@code count} bits lies in a square constellation's label. */
    private int position(int k, int count, int axis) {
        return labelling == Labelling.WIMAX ? axis * count + k : 2 * k + axis;
    }

    private StreamField<Value> axisOf(Field field) {
        return field.equals(q) ? Q : I;
    }

    private Value unlessSilent(Stream decoded, Field field, Value level) {
        return decoded.has(MARKS)
                ? level.onlyIf(decoded.get(axisOf(field).part("silent")).not())
                : level;
    }

    private Value level(Stream decoded, Modulations mods, Field field) {
        Value magnitude = decoded.get(axisOf(field).part("magnitude"));
        int width = iqBits == 0 ? magnitude.width() + 1 : iqBits - 1;
        return mods.select(decoded, sent -> {
            Modulation mod = sent == Modulation.PI2_BPSK ? Modulation.QPSK : sent;
            boolean square = mod.bits() % 2 == 0;
            int levels = square ? 1 << (mod.bits() / 2 - 1) : 3;
            double power = square ? 2.0 * ((1 << mod.bits()) - 1) / 3 : 1;
            double scale = iqBits == 0 ? 1 : (1 << (iqBits - 2)) / Math.sqrt(power);
            return magnitude.select(IntStream.range(0, levels)
                    .mapToObj(k -> Value.constant(Math.round(scale * (square ? 2 * k + 1 : Math.sqrt(k / 2.0))), width))
                    .toList());
        });
    }

    private Value signed(Stream levelled, Field field) {
        Value level = levelled.get(axisOf(field));
        return Arithmetic.negatedIf(
                        level.extend(level.width() + 1),
                        levelled.get(axisOf(field).part("negative")))
                .asSigned();
    }
}
