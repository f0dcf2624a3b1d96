package io.harqgen.hdlgen.compiler.netlist;

import static io.harqgen.hdlgen.compiler.netlist.Exprs.constant;
import static io.harqgen.hdlgen.compiler.netlist.Exprs.op;
import static io.harqgen.hdlgen.compiler.netlist.Exprs.slice;

import io.harqgen.hdlgen.compiler.netlist.Expr.Const;
import io.harqgen.hdlgen.compiler.netlist.Expr.Kind;
import java.math.BigInteger;
import java.util.List;

/** The rules that drop what constant or equal operands make needless in one operator. */
final class Folding {
    /** Tools cut a shift's distance to 32 bits, some of them signed, so a wide one is saturated here. */
    private static final int WIDEST_DISTANCE = 24;

    private Folding() {}

    static Expr of(Op op) {
        return switch (op.kind()) {
            case MUX -> mux(op);
            case SELECT -> select(op);
            default -> op.operands().stream().allMatch(Const.class::isInstance) ? evaluate(op) : shortcut(op);
        };
    }

    private static Const evaluate(Op op) {
        Const first = (Const) op.first();
        Const last = (Const) op.last();
        BigInteger a = first.value();
        BigInteger b = last.value();
        BigInteger result = switch (op.kind()) {
            case NOT -> a.not();
            case AND -> a.and(b);
            case OR -> a.or(b);
            case XOR -> a.xor(b);
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            case MULTIPLY_SIGNED -> first.signedValue().multiply(last.signedValue());
            case EQUAL -> truth(a.equals(b));
            case LESS -> truth(a.compareTo(b) < 0);
            case LESS_SIGNED -> truth(first.signedValue().compareTo(last.signedValue()) < 0);
            case SHIFT_LEFT -> a.shiftLeft(atMost(op.width(), last));
            case SHIFT_RIGHT -> a.shiftRight(atMost(op.width(), last));
            case SHIFT_RIGHT_SIGNED -> first.signedValue().shiftRight(atMost(op.width(), last));
            case PARITY -> BigInteger.valueOf(a.bitCount());
            case CONCAT, MUX, SELECT -> throw new IllegalArgumentException("not arithmetic: " + op.kind());
        };
        return constant(result, op.width());
    }

    private static Expr shortcut(Op op) {
        Expr a = op.first();
        Expr b = op.last();
        return switch (op.kind()) {
            case NOT -> Op.is(Kind.NOT, a) ? a.operands().get(0) : op;
            case AND, OR, XOR, EQUAL -> a instanceof Const ? commutative(op, b, a) : commutative(op, a, b);
            case ADD -> op.width() == 1 ? op(Kind.XOR, a, b) : isZero(a) ? b : isZero(b) ? a : op;
            case SUBTRACT -> op.width() == 1 || a.equals(b) ? op(Kind.XOR, a, b) : isZero(b) ? a : op;
            case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_SIGNED -> isZero(a) ? a : shift(op);
            case MULTIPLY, MULTIPLY_SIGNED -> isZero(a) || isZero(b) ? constant(0, op.width()) : op;
            case LESS -> less(op);
            case LESS_SIGNED -> a.equals(b) ? constant(0, 1) : op;
            case PARITY -> a.width() == 1 ? a : op;
            default -> op;
        };
    }

    private static Expr commutative(Op op, Expr variable, Expr other) {
        if (variable.equals(other)) {
            return switch (op.kind()) {
                case XOR -> constant(0, op.width());
                case EQUAL -> constant(1, 1);
                default -> variable;
            };
        }
        if (op.kind() == Kind.EQUAL && variable.width() > 1) {
            return other instanceof Const known && known.value().compareTo(largest(variable)) > 0 ? constant(0, 1) : op;
        }
        if (isZero(other)) {
            return switch (op.kind()) {
                case AND -> other;
                case EQUAL -> op(Kind.NOT, variable);
                default -> variable;
            };
        }
        if (isOnes(other)) {
            return switch (op.kind()) {
                case OR -> other;
                case XOR -> op(Kind.NOT, variable);
                default -> variable;
            };
        }
        return op;
    }

    private static Expr less(Op op) {
        Expr a = op.first();
        Expr b = op.last();
        if (a.equals(b)
                || isZero(b)
                || (a instanceof Const known && known.value().compareTo(largest(b)) >= 0)) {
            return constant(0, 1);
        }
        return b instanceof Const bound && largest(a).compareTo(bound.value()) < 0 ? constant(1, 1) : op;
    }

    /** A bound on a value, which is lower for one that was extended with zeros. */
    private static BigInteger largest(Expr expr) {
        boolean extended = expr instanceof Op op && op.kind() == Kind.CONCAT && isZero(op.last());
        return constant(-1, expr.width() - (extended ? ((Op) expr).last().width() : 0))
                .value();
    }

    private static Expr shift(Op op) {
        Expr value = op.first();
        Expr distance = op.last();
        int width = op.width();
        if (distance instanceof Const known) {
            boolean signed = op.kind() == Kind.SHIFT_RIGHT_SIGNED;
            int places = atMost(signed ? width - 1 : width, known);
            if (places == 0 || places == width) {
                return places == 0 ? value : constant(0, width);
            }
            return op.kind() == Kind.SHIFT_LEFT
                    ? op(Kind.CONCAT, constant(0, places), slice(value, 0, width - places))
                    : Exprs.extended(slice(value, places, width - places), width, signed);
        }
        int needed = BigInteger.valueOf(width).bitLength();
        if (distance.width() <= Math.max(WIDEST_DISTANCE, needed + 1)) {
            return op;
        }
        Expr excess = slice(distance, needed, distance.width() - needed);
        Expr tooFar = op(Kind.NOT, op(Kind.EQUAL, excess, constant(0, excess.width())));
        return op(op.kind(), value, op(Kind.CONCAT, slice(distance, 0, needed), tooFar));
    }

    private static Expr mux(Op op) {
        Expr condition = op.first();
        Expr then = op.choices().get(0);
        Expr otherwise = op.last();
        if (condition instanceof Const || then.equals(otherwise)) {
            return isZero(condition) ? otherwise : then;
        }
        if (op.width() == 1 && then instanceof Const) {
            return isZero(then) ? op(Kind.AND, op(Kind.NOT, condition), otherwise) : op(Kind.OR, condition, otherwise);
        }
        if (op.width() == 1 && otherwise instanceof Const) {
            return isZero(otherwise) ? op(Kind.AND, condition, then) : op(Kind.OR, op(Kind.NOT, condition), then);
        }
        return op;
    }

    private static Expr select(Op op) {
        Expr index = op.first();
        List<Expr> choices = op.choices();
        if (index instanceof Const known) {
            return choices.get(atMost(choices.size() - 1, known));
        }
        if (choices.stream().allMatch(op.last()::equals)) {
            return op.last();
        }
        return index.width() == 1 ? op(Kind.MUX, index, choices.get(1), choices.get(0)) : op;
    }

    private static int atMost(int limit, Const number) {
        return number.value().min(BigInteger.valueOf(limit)).intValue();
    }

    private static BigInteger truth(boolean holds) {
        return holds ? BigInteger.ONE : BigInteger.ZERO;
    }

    private static boolean isZero(Expr expr) {
        return expr instanceof Const constant && constant.isZero();
    }

    private static boolean isOnes(Expr expr) {
        return expr instanceof Const constant && constant.isOnes();
    }
}
