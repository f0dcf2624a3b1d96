package io.harqgen.hdlgen.compiler.netlist;

import io.harqgen.hdlgen.compiler.netlist.Expr.Const;
import io.harqgen.hdlgen.compiler.netlist.Expr.Kind;
import io.harqgen.hdlgen.compiler.netlist.Expr.Slice;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Builds expressions, in a time that does not grow with the size of their operands. Widths are the caller's to check.
 */
public final class Exprs {
    /** Larger expressions are shared as they are, never copied to be narrowed or flattened. */
    private static final int LARGEST_COPIED = 64;

    private Exprs() {}

    /** The lowest {@code width} bits of a two's complement value. */
    public static Const constant(BigInteger value, int width) {
        return new Const(value.and(BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE)), width);
    }

    public static Const constant(long value, int width) {
        return constant(BigInteger.valueOf(value), width);
    }

    public static Expr op(Kind kind, Expr... operands) {
        return op(kind, List.of(operands));
    }

    /** An operator, without the logic that its operands make needless. */
    public static Expr op(Kind kind, List<Expr> operands) {
        return kind == Kind.CONCAT ? concat(operands) : Folding.of(new Op(kind, operands));
    }

    /** The same slice or operator on other operands. */
    public static Expr rebuilt(Expr expr, List<Expr> operands) {
        if (operands.equals(expr.operands())) {
            return expr;
        }
        return expr instanceof Slice slice
                ? slice(operands.get(0), slice.low(), slice.width())
                : op(((Op) expr).kind(), operands);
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
            return new Slice(inner.source(), inner.low() + low, width);
        }
        if (source instanceof Op op && op.kind() == Kind.CONCAT) {
            return sliceOfParts(op, low, width);
        }
        if (source instanceof Op op && op.size() <= LARGEST_COPIED && needsOnlyItsOwnBits(op.kind(), low)) {
            var operands = new ArrayList<>(op.operands());
            int kept = op.kind() == Kind.MUX || op.kind() == Kind.SELECT ? 1 : 0;
            operands.subList(kept, operands.size()).replaceAll(operand -> slice(operand, low, width));
            return op(op.kind(), operands);
        }
        return new Slice(source, low, width);
    }

    /** Equal parts side by side, which Verilog writes as a replication. */
    public record Run(Expr part, int count) {}

    /** Some parts in their order, as runs of {@code longest} at most. */
    public static List<Run> runs(List<Expr> parts, int longest) {
        var runs = new ArrayList<Run>();
        for (int start = 0, end = 1; start < parts.size(); start = end++) {
            while (end < parts.size() && end - start < longest && parts.get(end).equals(parts.get(start))) {
                end++;
            }
            runs.add(new Run(parts.get(start), end - start));
        }
        return runs;
    }

    /** The same number in more bits. */
    public static Expr extended(Expr value, int width, boolean signed) {
        int added = width - value.width();
        if (added == 0) {
            return value;
        }
        return concat(List.of(
                value,
                signed ? concat(Collections.nCopies(added, slice(value, value.width() - 1, 1))) : constant(0, added)));
    }

    private static boolean needsOnlyItsOwnBits(Kind kind, int low) {
        return switch (kind) {
            case NOT, AND, OR, XOR, MUX, SELECT -> true;
            case ADD, SUBTRACT -> low == 0;
            default -> false;
        };
    }

    private static Expr sliceOfParts(Op whole, int low, int width) {
        var pieces = new ArrayList<Expr>();
        for (int k = whole.partAt(low); k <= whole.partAt(low + width - 1); k++) {
            Expr part = whole.operands().get(k);
            int from = Math.max(0, low - whole.offset(k));
            int bits = Math.min(part.width(), low + width - whole.offset(k)) - from;
            // A concatenation that was too long to flatten may hold another, and so on without end.
            pieces.add(Op.is(Kind.CONCAT, part) ? unpushedSlice(part, from, bits) : slice(part, from, bits));
        }
        return concat(pieces);
    }

    private static Expr unpushedSlice(Expr source, int low, int width) {
        return width == source.width() ? source : new Slice(source, low, width);
    }

    /** Flattens, and joins neighbouring constants and neighbouring slices of one source. */
    private static Expr concat(List<Expr> operands) {
        var parts = new ArrayList<Expr>();
        for (Expr operand : operands) {
            boolean flattened =
                    Op.is(Kind.CONCAT, operand) && operand.operands().size() <= LARGEST_COPIED;
            (flattened ? operand.operands() : List.of(operand)).forEach(part -> append(parts, part));
        }
        return parts.size() == 1 ? parts.get(0) : new Op(Kind.CONCAT, parts);
    }

    private static void append(List<Expr> parts, Expr part) {
        int last = parts.size() - 1;
        Expr below = parts.isEmpty() ? null : parts.get(last);
        if (below instanceof Const low && part instanceof Const high) {
            parts.set(last, new Const(high.value().shiftLeft(low.width()).or(low.value()), low.width() + high.width()));
        } else if (below instanceof Slice low
                && part instanceof Slice high
                && low.source().equals(high.source())
                && low.low() + low.width() == high.low()) {
            parts.set(last, unpushedSlice(low.source(), low.low(), low.width() + high.width()));
        } else {
            parts.add(part);
        }
    }
}
