package io.harqgen.hdlgen.dsl;

import java.util.ArrayList;
import java.util.List;

/** Small combinational functions of unsigned values. */
public final class Arithmetic {
    private static final int DIGIT_BITS = 4;

    private Arithmetic() {}

    /** A value times a constant, as shifted copies added up, in {@code width} bits. */
    public static Value scaled(Value value, long factor, int width) {
        // A run of ones costs a subtraction and an addition, however long it is.
        Value added = Value.constant(0, width);
        var subtracted = new ArrayList<Value>();
        long rest = factor;
        for (int shift = 0; rest != 0; shift++, rest >>= 1) {
            Value copy = value.asUnsigned().appendZeros(shift).resize(width);
            if ((rest & 7) == 7) {
                subtracted.add(copy);
                rest++;
            } else if ((rest & 1) == 1) {
                added = added.plus(copy);
            }
        }
        return subtracted.stream().reduce(added, Value::minus);
    }

    /** The remainder by a small constant, as a tree of look-up tables. */
    public static Value remainder(Circuit m, String name, Value value, int modulus) {
        int width = Value.bitsFor(modulus - 1L);
        if (Integer.bitCount(modulus) == 1) {
            return modulus == 1 ? Value.FALSE : value.resize(width);
        }
        if (value.width() <= DIGIT_BITS) {
            return m.table(name, value, width, number -> number % modulus);
        }
        int lowBits = (value.width() + DIGIT_BITS - 1) / DIGIT_BITS / 2 * DIGIT_BITS;
        Value halves = Value.concat(
                remainder(m, name + "_low", value.low(lowBits), modulus),
                remainder(m, name + "_high", value.dropLow(lowBits), modulus));
        return m.table(
                name,
                halves,
                width,
                both -> ((both & ((1 << width) - 1)) + ((long) (both >> width) << lowBits)) % modulus);
    }

    /** A value in {@code bits} bits, all ones if it does not fit. */
    public static Value saturated(Value value, int bits) {
        return value.width() <= bits
                ? value.extend(bits)
                : value.low(bits).or(value.dropLow(bits).ne(0).repeat(bits));
    }

    /** The two's complement of a value, signed or not, while a condition holds. */
    public static Value negatedIf(Value value, Value condition) {
        Value result = value.asUnsigned().xor(condition.repeat(value.width())).plus(condition.extend(value.width()));
        return value.isSigned() ? result.asSigned() : result;
    }

    /** A two's complement value limited to what {@code bits} bits hold. */
    public static Value clamped(Value value, int bits) {
        Value upper = value.asUnsigned().dropLow(bits - 1);
        Value limit =
                Value.concat(value.top().not().repeat(bits - 1), value.top()).asSigned();
        return upper.eq(0).or(upper.not().eq(0)).choose(value.low(bits), limit);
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

    /** Whether any of some conditions holds. */
    public static Value any(List<? extends Value> conditions) {
        return conditions.stream().map(Value.class::cast).reduce(Value.FALSE, Value::or);
    }
}
