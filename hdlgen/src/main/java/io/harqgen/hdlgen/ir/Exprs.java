package io.harqgen.hdlgen.ir;

import io.harqgen.hdlgen.ir.Expr.Const;
import io.harqgen.hdlgen.ir.Expr.Kind;
import io.harqgen.hdlgen.ir.Expr.Op;
import io.harqgen.hdlgen.ir.Expr.Slice;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Builds expressions, dropping the logic that a constant operand makes needless. Widths are the caller's to check. */
public final class Exprs {
    private Exprs() {}

    /** The lowest {@code width} bits of a two's complement value. */
    public static Const constant(BigInteger value, int width) {
        return new Const(value.and(BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE)), width);
    }

    public static Const constant(long value, int width) {
        return constant(BigInteger.valueOf(value), width);
    }

    /** A slice, pushed towards the signals so that no wider logic is built and then left partly unread. */
    public static Expr slice(Expr source, int low, int width) {
        if (width == source.width()) {
            return source;
        }
        if (source instanceof Const constant) {
            return constant(constant.value().shiftRight(low), width);
        }
        if (source instanceof Slice inner) {
            return slice(inner.source(), inner.low() + low, width);
        }
        if (source instanceof Op op) {
            int kept = op.kind() == Kind.MUX || op.kind() == Kind.SELECT ? 1 : 0;
            boolean bitwise = switch (op.kind()) {
                case NOT, AND, OR, XOR, MUX, SELECT -> true;
                case ADD, SUBTRACT -> low == 0;
                default -> false;
            };
            if (bitwise) {
                var operands = new ArrayList<>(op.operands());
                operands.subList(kept, operands.size()).replaceAll(operand -> slice(operand, low, width));
                return op(op.kind(), operands);
            }
            if (op.kind() == Kind.CONCAT) {
                return sliceOfParts(op.operands(), low, width);
            }
        }
        return new Slice(source, low, width);
    }

    private static Expr sliceOfParts(List<Expr> parts, int low, int width) {
        var pieces = new ArrayList<Expr>();
        int start = 0;
        for (Expr part : parts) {
            int from = Math.max(low, start);
            int to = Math.min(low + width, start + part.width());
            if (from < to) {
                pieces.add(slice(part, from - start, to - from));
            }
            start += part.width();
        }
        return op(Kind.CONCAT, pieces);
    }

    public static Expr op(Kind kind, Expr... operands) {
        return op(kind, List.of(operands));
    }

    public static Expr op(Kind kind, List<Expr> operands) {
        if (kind == Kind.CONCAT) {
            return concat(operands);
        }
        Op op = new Op(kind, List.copyOf(operands), widthOf(kind, operands));
        if (kind == Kind.MUX || kind == Kind.SELECT) {
            return kind == Kind.MUX ? mux(op) : select(op);
        }
        return operands.stream().allMatch(Const.class::isInstance) ? evaluate(op) : shortcut(op);
    }

    /** The expression with each signal replaced as {@code replacement} says, and folded again. */
    static Expr rewrite(Expr expr, Function<Net, Expr> replacement, IdentityHashMap<Expr, Expr> done) {
        if (expr instanceof Net net) {
            return replacement.apply(net);
        }
        Expr result = done.get(expr);
        if (result == null) {
            List<Expr> operands = expr.operands().stream()
                    .map(operand -> rewrite(operand, replacement, done))
                    .toList();
            if (expr instanceof Slice slice) {
                result = slice(operands.get(0), slice.low(), slice.width());
            } else {
                result = expr instanceof Op op ? op(op.kind(), operands) : expr;
            }
            done.put(expr, result);
        }
        return result;
    }

    /** Visits each different node of some expressions once, operands first. */
    public static void walk(Collection<Expr> roots, Consumer<Expr> visitor) {
        Set<Expr> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        roots.forEach(root -> walk(root, seen, visitor));
    }

    private static void walk(Expr expr, Set<Expr> seen, Consumer<Expr> visitor) {
        if (seen.add(expr)) {
            expr.operands().forEach(operand -> walk(operand, seen, visitor));
            visitor.accept(expr);
        }
    }

    /** The signals that some expressions read. */
    static Set<Net> nets(Collection<Expr> roots) {
        var nets = new LinkedHashSet<Net>();
        walk(roots, expr -> {
            if (expr instanceof Net net) {
                nets.add(net);
            }
        });
        return nets;
    }

    private static int widthOf(Kind kind, List<Expr> operands) {
        return switch (kind) {
            case EQUAL, LESS, LESS_SIGNED, PARITY -> 1;
            case MULTIPLY, MULTIPLY_SIGNED, CONCAT ->
                operands.stream().mapToInt(Expr::width).sum();
            case MUX, SELECT -> operands.get(1).width();
            default -> operands.get(0).width();
        };
    }

    private static Const evaluate(Op op) {
        Const first = (Const) op.operands().get(0);
        Const last = (Const) op.operands().get(op.operands().size() - 1);
        BigInteger a = first.value();
        BigInteger b = last.value();
        int distance = b.min(BigInteger.valueOf(op.width())).intValue();
        BigInteger result = switch (op.kind()) {
            case NOT -> a.not();
            case AND -> a.and(b);
            case OR -> a.or(b);
            case XOR -> a.xor(b);
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            case MULTIPLY_SIGNED -> signed(first).multiply(signed(last));
            case EQUAL -> truth(a.equals(b));
            case LESS -> truth(a.compareTo(b) < 0);
            case LESS_SIGNED -> truth(signed(first).compareTo(signed(last)) < 0);
            case SHIFT_LEFT -> a.shiftLeft(distance);
            case SHIFT_RIGHT -> a.shiftRight(distance);
            case SHIFT_RIGHT_SIGNED -> signed(first).shiftRight(distance);
            case PARITY -> BigInteger.valueOf(a.bitCount());
            case CONCAT, MUX, SELECT -> throw new IllegalArgumentException("not arithmetic: " + op.kind());
        };
        return constant(result, op.width());
    }

    private static BigInteger signed(Const constant) {
        BigInteger value = constant.value();
        return value.testBit(constant.width() - 1) ? value.subtract(BigInteger.ONE.shiftLeft(constant.width())) : value;
    }

    private static BigInteger truth(boolean holds) {
        return holds ? BigInteger.ONE : BigInteger.ZERO;
    }

    private static Expr shortcut(Op op) {
        Expr a = op.operands().get(0);
        Expr b = op.operands().get(op.operands().size() - 1);
        return switch (op.kind()) {
            case NOT ->
                a instanceof Op inner && inner.kind() == Kind.NOT
                        ? inner.operands().get(0)
                        : op;
            case AND, OR, XOR, ADD, EQUAL -> a instanceof Const ? commutative(op, b, a) : commutative(op, a, b);
            case SUBTRACT, SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_SIGNED -> isZero(b) ? a : op;
            case MULTIPLY, MULTIPLY_SIGNED -> isZero(a) || isZero(b) ? constant(0, op.width()) : op;
            case LESS -> isZero(b) || isOnes(a) ? constant(0, 1) : op;
            case PARITY -> a.width() == 1 ? a : op;
            default -> op;
        };
    }

    private static Expr commutative(Op op, Expr variable, Expr other) {
        if (op.kind() == Kind.EQUAL && variable.width() > 1) {
            return op;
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
                case AND, EQUAL -> variable;
                case OR -> other;
                case XOR -> op(Kind.NOT, variable);
                default -> op;
            };
        }
        return op;
    }

    private static Expr mux(Op op) {
        Expr condition = op.operands().get(0);
        Expr then = op.operands().get(1);
        Expr otherwise = op.operands().get(2);
        if (condition instanceof Const || same(then, otherwise)) {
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
        Expr index = op.operands().get(0);
        List<Expr> choices = op.operands().subList(1, op.operands().size());
        if (index instanceof Const constant) {
            return choices.get(constant.value()
                    .min(BigInteger.valueOf(choices.size() - 1L))
                    .intValue());
        }
        if (choices.stream().allMatch(choice -> same(choice, choices.get(0)))) {
            return choices.get(0);
        }
        return index.width() == 1 ? op(Kind.MUX, index, choices.get(1), choices.get(0)) : op;
    }

    /** Flattens, and joins neighbouring constants and neighbouring slices of one source. */
    private static Expr concat(List<Expr> operands) {
        var parts = new ArrayList<Expr>();
        for (Expr operand : operands) {
            for (Expr part : operand instanceof Op op && op.kind() == Kind.CONCAT ? op.operands() : List.of(operand)) {
                Expr below = parts.isEmpty() ? null : parts.get(parts.size() - 1);
                if (below instanceof Const low && part instanceof Const high) {
                    BigInteger value = high.value().shiftLeft(low.width()).or(low.value());
                    parts.set(parts.size() - 1, new Const(value, low.width() + high.width()));
                } else if (below instanceof Slice low
                        && part instanceof Slice high
                        && same(low.source(), high.source())
                        && low.low() + low.width() == high.low()) {
                    parts.set(parts.size() - 1, slice(low.source(), low.low(), low.width() + high.width()));
                } else {
                    parts.add(part);
                }
            }
        }
        return parts.size() == 1 ? parts.get(0) : new Op(Kind.CONCAT, List.copyOf(parts), widthOf(Kind.CONCAT, parts));
    }

    /** A cheap test for equal values: operators count only by identity, since comparing them whole can take long. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean same(Expr a, Expr b) {
        if (a instanceof Slice x && b instanceof Slice y) {
            return x.low() == y.low() && x.width() == y.width() && same(x.source(), y.source());
        }
        return a == b || (a instanceof Const && a.equals(b));
    }

    private static boolean isZero(Expr expr) {
        return expr instanceof Const constant && constant.isZero();
    }

    private static boolean isOnes(Expr expr) {
        return expr instanceof Const constant && constant.isOnes();
    }
}
