package io.harqgen.hdlgen.dsl;

import io.harqgen.hdlgen.HdlException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Small combinational functions. */
public final class Arithmetic {
    private static final int DIGIT_BITS = 4;

    private Arithmetic() {}

    /** The lowest {@code width} bits of a value times a constant, as shifted copies added up; unsigned. */
    public static Value scaled(Value value, long factor, int width) {
        // A run of ones costs a subtraction and an addition, however long it is.
        Value added = Value.constant(0, width);
        var subtracted = new ArrayList<Value>();
        BigInteger rest = BigInteger.valueOf(factor);
        for (int shift = 0; rest.signum() != 0; shift++, rest = rest.shiftRight(1)) {
            Value copy = value.appendZeros(shift).resize(width).asUnsigned();
            if ((rest.intValue() & 7) == 7) {
                subtracted.add(copy);
                rest = rest.add(BigInteger.ONE);
            } else if (rest.testBit(0)) {
                added = added.plus(copy);
            }
        }
        return subtracted.stream().reduce(added, Value::minus);
    }

    /** The remainder by a small constant, from 0 up, as a tree of look-up tables. */
    public static Value remainder(Circuit m, String name, Value value, int modulus) {
        if (modulus < 1) {
            throw new HdlException("there is no remainder by " + modulus + "; use 1 or more");
        }
        int width = Value.bitsFor(modulus - 1L);
        if (Integer.bitCount(modulus) == 1) {
            return modulus == 1 ? Value.of(false) : value.resize(width).asUnsigned();
        }
        if (value.width() <= DIGIT_BITS) {
            int sign = value.isSigned() ? 1 << (value.width() - 1) : 0;
            return m.table(name, value, width, bits -> Math.floorMod((bits ^ sign) - sign, modulus));
        }
        int lowBits = (value.width() + DIGIT_BITS - 1) / DIGIT_BITS / 2 * DIGIT_BITS;
        Value halves = Value.concat(
                remainder(m, name + "_low", value.slice(0, lowBits), modulus),
                remainder(m, name + "_high", value.dropLow(lowBits), modulus));
        long weight = BigInteger.ONE
                .shiftLeft(lowBits)
                .mod(BigInteger.valueOf(modulus))
                .longValue();
        return m.table(name, halves, width, both -> ((both & ((1 << width) - 1)) + (both >> width) * weight) % modulus);
    }

    /** An unsigned value in {@code bits} bits, all ones if it does not fit. */
    public static Value saturated(Value value, int bits) {
        return value.width() <= bits
                ? value.extend(bits)
                : value.low(bits).or(value.dropLow(bits).ne(0).repeat(bits));
    }

    /** The two's complement of a value, signed or not, while a condition holds. */
    public static Value negatedIf(Value value, Value condition) {
        Value result = value.asUnsigned()
                .xor(condition.repeat(value.width()))
                .plus(condition.asUnsigned().extend(value.width()));
        return value.isSigned() ? result.asSigned() : result;
    }

    /** A two's complement value limited to what {@code bits} bits hold. */
    public static Value clamped(Value value, int bits) {
        if (bits >= value.width()) {
            return value.asSigned().extend(bits);
        }
        Value upper = value.asUnsigned().dropLow(bits - 1);
        Value positive = value.top().not();
        Value limit = Value.concat(bits, bit -> bit < bits - 1 ? positive : value.top())
                .asSigned();
        return upper.eq(0).or(upper.not().eq(0)).choose(value.low(bits).asSigned(), limit);
    }

    /** The position of the highest bit that is set; 0 if none is. */
    public static Value highestBit(Value value) {
        Value position = Value.constant(0, Value.bitsFor(value.width() - 1L));
        for (int bit = 1; bit < value.width(); bit++) {
            position = value.bit(bit).choose(position.like(bit), position);
        }
        return position;
    }

    /**
     * A value plus a step, both below a modulus, modulo that. The two sums are made side by side, from the step and from
     * the step less the modulus in one more bit.
     */
    public static Value plusModulo(Circuit m, String name, Value value, Value step, Value stepLessModulus) {
        Value wrapped =
                m.wire(name + "_wrapped", value.extend(stepLessModulus.width()).plus(stepLessModulus));
        return wrapped.top().choose(value.plus(step), wrapped.low(value.width()));
    }

    public static Value min(Value a, Value b) {
        return a.lt(b).choose(a, b);
    }

    public static Value max(Value a, Value b) {
        return a.lt(b).choose(b, a);
    }

    /** Whether any of some conditions holds. */
    public static Value any(List<? extends Value> conditions) {
        return conditions.stream().map(Value.class::cast).reduce(Value.of(false), Value::or);
    }

    /** How many bits are set. */
    public static Value ones(Value bits) {
        return Vec.split(bits.asUnsigned(), bits.width())
                .map(flag -> flag.extend(Value.bitsFor(bits.width())))
                .reduce(Value::plus);
    }

    /** The choice whose bit is set in a one-hot value; zero if none is. */
    public static Value picked(Value oneHot, IntFunction<Value> choice) {
        return Vec.of(oneHot.width(), bit -> choice.apply(bit).onlyIf(oneHot.bit(bit)))
                .reduce(Value::or);
    }
}
