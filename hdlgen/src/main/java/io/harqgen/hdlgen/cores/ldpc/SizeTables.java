package io.harqgen.hdlgen.cores.ldpc;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;

/** Figures of a lifting size. Beats carry only a short code for their size, and each part looks up what it needs. */
public record SizeTables(LdpcCodes codes) {
    /** Zc in floating point. Every code stands for some legal size, so a refused frame upsets nothing. */
    public static final StreamField<Value> SIZE = StreamField.bits("size");

    /** Below its highest 1, a lifting size has only this many bits that may be set. */
    private static final int FRACTION_BITS = 3;

    private static final int EXPONENT_BITS = 3;

    /** Jobs that have {@link LdpcCodes#ZC}, with their {@link #SIZE}. */
    public Stream coded(Stream jobs) {
        Value zc = jobs.get(LdpcCodes.ZC);
        Value size = zc.resize(FRACTION_BITS + 1).extend(FRACTION_BITS + EXPONENT_BITS);
        for (int scale = 1; scale + FRACTION_BITS < zc.width(); scale++) {
            Value scaled = Value.concat(zc.slice(scale, FRACTION_BITS), Value.constant(scale + 1L, EXPONENT_BITS));
            size = zc.bit(scale + FRACTION_BITS).choose(scaled, size);
        }
        return jobs.with(SIZE, size.low(Value.bitsFor(sizeOf(codes.largestZc()))));
    }

    /** A figure of some beats' lifting size, as wide as its largest. */
    public Value lookUp(String name, Stream beats, IntUnaryOperator figure) {
        return table(name, beats, Value.bitsFor(codes.most(figure)), figure::applyAsInt);
    }

    Value table(String name, Stream beats, int width, IntToLongFunction figure) {
        if (codes.sizes().stream().mapToLong(figure::applyAsLong).distinct().count() == 1) {
            return Value.constant(figure.applyAsLong(codes.largestZc()), width);
        }
        return beats.circuit().table(name, beats.get(SIZE), width, size -> figure.applyAsLong(zcOf(size)));
    }

    private int zcOf(int size) {
        return codes.sizes().stream()
                .filter(zc -> sizeOf(zc) >= size)
                .findFirst()
                .orElse(codes.largestZc());
    }

    private static int sizeOf(int zc) {
        int scale = Math.max(0, Value.bitsFor(zc) - 1 - FRACTION_BITS);
        return (scale << FRACTION_BITS) + (zc >> scale);
    }
}
