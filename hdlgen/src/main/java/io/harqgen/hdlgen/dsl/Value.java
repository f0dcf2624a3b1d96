package io.harqgen.hdlgen.dsl;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Expr.Kind;
import io.harqgen.hdlgen.compiler.netlist.Exprs;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.model.Internal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A combinational value of a fixed width, unsigned unless {@link #asSigned} says otherwise. Bit 0 is the lowest. Widths
 * are strict: operands must match, and nothing is extended or cut unless you ask. A condition is a value of one bit.
 */
public sealed class Value permits Signal {
    public static final Value FALSE = constant(0, 1);
    public static final Value TRUE = constant(1, 1);

    private final Expr expr;
    private final boolean signed;
    /** Written as a constant, unlike a value that happens to be one in some variant of a core. */
    private final boolean literal;

    private final @Nullable Stage stage;

    Value(Expr expr, boolean signed, @Nullable Stage stage) {
        this(expr, signed, false, stage);
    }

    private Value(Expr expr, boolean signed, boolean literal, @Nullable Stage stage) {
        this.stage = stage;
        this.expr = expr;
        this.signed = signed;
        this.literal = literal;
    }

    /** An unsigned constant. At a width of 64, every {@code long} stands for its own bits. */
    public static Value constant(long value, int width) {
        return constant(value, width, false);
    }

    /** An unsigned constant of any width. */
    public static Value constant(BigInteger value, int width) {
        return constant(value, width, false);
    }

    /** A two's complement constant of any width. */
    public static Value signedConstant(BigInteger value, int width) {
        return constant(value, width, true);
    }

    /** A two's complement constant. */
    public static Value signedConstant(long value, int width) {
        return constant(value, width, true);
    }

    public static Value of(boolean flag) {
        return (flag ? TRUE : FALSE).computed();
    }

    /** The parts side by side, the first lowest. */
    public static Value concat(List<? extends Value> parts) {
        if (parts.isEmpty()) {
            throw new HdlException("concat needs at least one part");
        }
        return new Value(
                Exprs.op(Kind.CONCAT, parts.stream().map(Value::expr).toList()), false, stageOf("concat", null, parts));
    }

    /** The parts side by side, the first lowest. */
    public static Value concat(Value... parts) {
        return concat(List.of(parts));
    }

    /** {@code count} parts side by side, part 0 lowest. */
    public static Value concat(int count, IntFunction<Value> part) {
        return concat(IntStream.range(0, count).mapToObj(part).toList());
    }

    /** The width that holds 0 to {@code largest}; at least 1. */
    public static int bitsFor(long largest) {
        return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(largest));
    }

    public int width() {
        return expr.width();
    }

    /** Whether the value is known at generation. */
    public boolean isConstant() {
        return expr instanceof Expr.Const;
    }

    /** For a condition: whether it is known at generation to hold. */
    public boolean isAlways() {
        return asCondition() instanceof Expr.Const known && !known.isZero();
    }

    public boolean isSigned() {
        return signed;
    }

    /** The same bits, read as two's complement. */
    public Value asSigned() {
        return new Value(expr, true, stage);
    }

    public Value asUnsigned() {
        return new Value(expr, false, stage);
    }

    /** A constant of this value's width and signedness. */
    public Value like(long value) {
        return constant(value, width(), signed);
    }

    /** The sum at the same width; it wraps. */
    public Value plus(Value other) {
        return arithmetic(Kind.ADD, "plus", other);
    }

    public Value plus(long other) {
        return plus(like(other));
    }

    /** The difference at the same width; it wraps. */
    public Value minus(Value other) {
        return arithmetic(Kind.SUBTRACT, "minus", other);
    }

    public Value minus(long other) {
        return minus(like(other));
    }

    /** The full product, as wide as both operands together. */
    public Value times(Value other) {
        requireSameSign("times", other);
        return new Value(
                Exprs.op(signed ? Kind.MULTIPLY_SIGNED : Kind.MULTIPLY, expr, other.expr),
                signed,
                stageWith("times", other));
    }

    /** The sum at the same width; it stops at the ends of the range. */
    public Value plusSaturating(Value other) {
        requireSameType("plusSaturating", other);
        return extend(width() + 1).plus(other.extend(width() + 1)).saturate(width());
    }

    /** The difference at the same width; it stops at the ends of the range. */
    public Value minusSaturating(Value other) {
        requireSameType("minusSaturating", other);
        Value exact = extend(width() + 1).minus(other.extend(width() + 1));
        return signed
                ? exact.saturate(width())
                : exact.low(width()).onlyIf(exact.top().not());
    }

    /** The nearest number that a width holds, with the signedness kept. */
    public Value saturate(int width) {
        return signed ? Arithmetic.clamped(this, width) : Arithmetic.saturated(this, width);
    }

    public Value negate() {
        return like(0).minus(this);
    }

    public Value not() {
        return new Value(Exprs.op(Kind.NOT, expr), signed, stage);
    }

    public Value and(Value other) {
        return arithmetic(Kind.AND, "and", other);
    }

    public Value or(Value other) {
        return arithmetic(Kind.OR, "or", other);
    }

    public Value xor(Value other) {
        return arithmetic(Kind.XOR, "xor", other);
    }

    /** This value while the condition holds, and zero otherwise. */
    public Value onlyIf(Value condition) {
        return condition.choose(this, like(0));
    }

    public Value eq(Value other) {
        requireSameType("eq", other);
        return new Value(Exprs.op(Kind.EQUAL, expr, other.expr), false, stageWith("eq", other));
    }

    public Value eq(long other) {
        return eq(like(other));
    }

    public Value ne(Value other) {
        return eq(other).not();
    }

    public Value ne(long other) {
        return eq(other).not();
    }

    public Value lt(Value other) {
        requireSameType("a comparison", other);
        return new Value(
                Exprs.op(signed ? Kind.LESS_SIGNED : Kind.LESS, expr, other.expr),
                false,
                stageWith("a comparison", other));
    }

    /** Less than a number, which need not fit this width. The same goes for {@code le}, {@code gt} and {@code ge}. */
    public Value lt(long bound) {
        return Bounds.below(this, bound).in(stage);
    }

    public Value le(Value other) {
        return other.lt(this).not();
    }

    public Value le(long bound) {
        return Bounds.atMost(this, bound).in(stage);
    }

    public Value gt(Value other) {
        return other.lt(this);
    }

    public Value gt(long bound) {
        return le(bound).not();
    }

    public Value ge(Value other) {
        return lt(other).not();
    }

    public Value ge(long bound) {
        return lt(bound).not();
    }

    /** The XOR of all bits. */
    public Value parity() {
        return new Value(Exprs.op(Kind.PARITY, expr), false, stage);
    }

    /** For a condition: the first value if it holds, else the second. */
    public Value choose(Value then, Value otherwise) {
        then.requireSameType("choose", otherwise);
        return new Value(
                Exprs.op(Kind.MUX, asCondition(), then.expr, otherwise.expr),
                then.signed,
                stageOf("choose", stage, List.of(then, otherwise)));
    }

    /** The choice that this value numbers, read as unsigned. The last choice also serves every higher number. */
    public Value select(List<? extends Value> choices) {
        if (choices.isEmpty() || bitsFor(choices.size() - 1L) > width()) {
            throw new HdlException(
                    "an index of %d bits cannot select among %d choices".formatted(width(), choices.size()));
        }
        Value first = choices.get(0);
        var operands = new ArrayList<>(List.of(expr));
        for (Value choice : choices) {
            first.requireSameType("select", choice);
            operands.add(choice.expr);
        }
        return new Value(Exprs.op(Kind.SELECT, operands), first.signed, stageOf("select", stage, choices));
    }

    /** {@code width} bits from bit {@code low} up, unsigned. */
    public Value slice(int low, int width) {
        if (low < 0 || width < 1 || width > width() - low) {
            throw new HdlException("%d bits from bit %d do not lie within %s".formatted(width, low, describe()));
        }
        return new Value(Exprs.slice(expr, low, width), false, stage);
    }

    public Value bit(int index) {
        return slice(index, 1);
    }

    /** The highest bit: the sign of a signed value. */
    public Value top() {
        return bit(width() - 1);
    }

    /** The lowest bits, with the signedness kept. */
    public Value low(int width) {
        return new Value(slice(0, width).expr, signed, stage);
    }

    /** All but the lowest bits: a division by a power of two, rounding down. */
    public Value dropLow(int count) {
        return new Value(slice(count, width() - count).expr, signed, stage);
    }

    /** The same number in more bits. */
    public Value extend(int width) {
        if (width < width()) {
            throw new HdlException("cannot extend %s to %d bits; use low() to cut it".formatted(describe(), width));
        }
        return width == width() ? this : new Value(Exprs.extended(expr, width, signed), signed, stage);
    }

    /** Extended or cut to a width. */
    public Value resize(int width) {
        return width < width() ? low(width) : extend(width);
    }

    public Value repeat(int times) {
        if (times < 1) {
            throw new HdlException("cannot repeat %s %d times; use 1 or more".formatted(describe(), times));
        }
        return concat(Collections.nCopies(times, this));
    }

    /** The bits in the opposite order. */
    public Value reversed() {
        return concat(width(), i -> bit(width() - 1 - i));
    }

    /** This value times 2^count, in that many more bits. */
    public Value appendZeros(int count) {
        return count == 0 ? this : new Value(concat(constant(0, count), this).expr, signed, stage);
    }

    /** Shifted at the same width. The distance counts as unsigned. */
    public Value shiftLeft(Value distance) {
        return new Value(Exprs.op(Kind.SHIFT_LEFT, expr, distance.expr), signed, stageWith("a shift", distance));
    }

    /** Shifted at the same width; a signed value keeps its sign. */
    public Value shiftRight(Value distance) {
        return new Value(
                Exprs.op(signed ? Kind.SHIFT_RIGHT_SIGNED : Kind.SHIFT_RIGHT, expr, distance.expr),
                signed,
                stageWith("a shift", distance));
    }

    /** Shifted by a constant at the same width, which takes no logic. */
    public Value shiftLeft(int distance) {
        return shiftLeft(places(distance));
    }

    /** Shifted by a constant at the same width; a signed value keeps its sign. */
    public Value shiftRight(int distance) {
        return shiftRight(places(distance));
    }

    /** The bits moved up by any distance, with those that leave the top coming in at the bottom. */
    public Value rotateLeft(int distance) {
        int moved = Math.floorMod(distance, width());
        return moved == 0
                ? this
                : new Value(concat(dropLow(width() - moved), low(width() - moved)).expr, signed, stage);
    }

    public Value rotateRight(int distance) {
        return rotateLeft(-Math.floorMod(distance, width()));
    }

    /** The same value, as one that may be constant in this variant of a core alone. */
    @Internal
    public Value computed() {
        return literal ? new Value(expr, signed, stage) : this;
    }

    /** The stage of a pipeline that it is in. */
    public Stage stage() {
        if (stage == null) {
            throw new HdlException(describe() + " is in no stage of a pipeline; give it one with own()");
        }
        return stage;
    }

    public boolean hasStage() {
        return stage != null;
    }

    /** The same bits in no stage, as they are in each clock. */
    public Value timeless() {
        return in(null);
    }

    /** The same bits for a beat that is some clocks behind, to which they are an earlier beat's. This closes a loop. */
    public Value ofEarlierBeat(int clocks) {
        return in(stage().earlier(clocks));
    }

    @Nullable
    Stage stageOrNull() {
        return stage;
    }

    Value in(@Nullable Stage other) {
        return Objects.equals(other, stage) ? this : new Value(expr, signed, literal, other);
    }

    private @Nullable Stage stageWith(String operation, Value other) {
        return Stage.common(operation, stage, other.stage);
    }

    private static @Nullable Stage stageOf(String operation, @Nullable Stage first, List<? extends Value> operands) {
        Stage common = first;
        for (Value operand : operands) {
            common = Stage.common(operation, common, operand.stage);
        }
        return common;
    }

    boolean isLiteral() {
        return literal;
    }

    Expr expr() {
        return expr;
    }

    Expr asCondition() {
        if (width() != 1) {
            throw new HdlException("width mismatch: a condition has 1 bit, but this is " + describe()
                    + "; compare it with eq() or ne()");
        }
        return expr;
    }

    void requireSameType(String operation, Value other) {
        if (width() != other.width()) {
            throw new HdlException("width mismatch in %s: %s and %s; use extend() or low() to make them equal"
                    .formatted(operation, describe(), other.describe()));
        }
        requireSameSign(operation, other);
    }

    private void requireSameSign(String operation, Value other) {
        if (signed != other.signed) {
            throw new HdlException("signed and unsigned mixed in %s: %s and %s; use asSigned() or asUnsigned()"
                    .formatted(operation, describe(), other.describe()));
        }
    }

    private static Value places(int distance) {
        if (distance < 0) {
            throw new HdlException("cannot shift by " + distance + "; shift the other way");
        }
        return constant(distance, Integer.SIZE);
    }

    private Value arithmetic(Kind kind, String operation, Value other) {
        requireSameType(operation, other);
        return new Value(Exprs.op(kind, expr, other.expr), signed, stageWith(operation, other));
    }

    String describe() {
        return "%s (%d %sbits)"
                .formatted(
                        expr instanceof Net net ? "'" + net.name() + "'" : "a value", width(), signed ? "signed " : "");
    }

    private static Value constant(long value, int width, boolean signed) {
        BigInteger number = BigInteger.valueOf(value);
        return constant(
                width == Long.SIZE && !signed ? Exprs.constant(number, width).value() : number, width, signed);
    }

    private static Value constant(BigInteger value, int width, boolean signed) {
        if (width < 1 || (value.signum() < 0 && !signed) || value.bitLength() + (signed ? 1 : 0) > width) {
            throw new HdlException("width mismatch: %d does not fit in %d %s bits"
                    .formatted(value, width, signed ? "signed" : "unsigned"));
        }
        return new Value(Exprs.constant(value, width), signed, true, null);
    }
}
