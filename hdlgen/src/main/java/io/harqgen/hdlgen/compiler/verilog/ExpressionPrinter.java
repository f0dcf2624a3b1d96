package io.harqgen.hdlgen.compiler.verilog;

import io.harqgen.hdlgen.compiler.layout.ModuleNames;
import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Expr.Const;
import io.harqgen.hdlgen.compiler.netlist.Expr.Kind;
import io.harqgen.hdlgen.compiler.netlist.Expr.Slice;
import io.harqgen.hdlgen.compiler.netlist.Exprs;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Op;
import io.harqgen.hdlgen.compiler.passes.Hoister;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Writes the expressions that {@link Hoister} has left. Every constant has a width, and an operand that is an operation
 * has brackets unless it continues a chain, so no meaning rests on Verilog's precedence.
 */
final class ExpressionPrinter {
    /** Wider constants are bit masks more often than numbers. */
    private static final int WIDEST_DECIMAL = 20;

    /** Keeps a constant within a line, and within the tools' limits on a token and on a replication. */
    private static final int WIDEST_LITERAL = 256;

    private final ModuleNames names;

    ExpressionPrinter(ModuleNames names) {
        this.names = names;
    }

    String print(Expr expr) {
        if (expr instanceof Net net) {
            return names.of(net);
        }
        if (expr instanceof Slice slice) {
            String high = slice.width() == 1 ? "" : (slice.low() + slice.width() - 1) + ":";
            return print(slice.source()) + "[" + high + slice.low() + "]";
        }
        return expr instanceof Op op ? operation(op) : constant((Const) expr);
    }

    static String constant(Const constant) {
        int width = constant.width();
        if (width > WIDEST_LITERAL) {
            var pieces = new StringJoiner(", ", "{", "}");
            for (int low = (width - 1) / WIDEST_LITERAL * WIDEST_LITERAL; low >= 0; low -= WIDEST_LITERAL) {
                pieces.add(constant((Const) Exprs.slice(constant, low, Math.min(WIDEST_LITERAL, width - low))));
            }
            return pieces.toString();
        }
        return width > WIDEST_DECIMAL
                ? width + "'h" + constant.value().toString(16)
                : width + (width == 1 ? "'b" : "'d") + constant.value();
    }

    private String operation(Op op) {
        Expr a = op.first();
        Expr b = op.last();
        boolean flags = op.width() == 1;
        return switch (op.kind()) {
            case NOT -> isComparison(a) ? comparison((Op) a, false) : (flags ? "!" : "~") + bracketed(a);
            case AND -> chained(op, a) + (flags ? " && " : " & ") + chained(op, b);
            case OR -> chained(op, a) + (flags ? " || " : " | ") + chained(op, b);
            case XOR -> chained(op, a) + " ^ " + chained(op, b);
            case ADD, SUBTRACT ->
                (Op.is(Kind.ADD, a) || Op.is(Kind.SUBTRACT, a) ? print(a) : operand(a))
                        + (op.kind() == Kind.ADD ? " + " : " - ")
                        + operand(b);
            case MULTIPLY -> operand(a) + " * " + operand(b);
            case MULTIPLY_SIGNED -> signed(a) + " * " + signed(b);
            case EQUAL, LESS, LESS_SIGNED -> comparison(op, true);
            case SHIFT_LEFT -> operand(a) + " << " + operand(b);
            case SHIFT_RIGHT -> operand(a) + " >> " + operand(b);
            case SHIFT_RIGHT_SIGNED -> signed(a) + " >>> " + operand(b);
            case PARITY -> "^" + bracketed(a);
            case CONCAT -> concatenation(op);
            case MUX -> operand(a) + " ? " + operand(op.choices().get(0)) + " : " + chained(op, b);
            case SELECT -> throw new IllegalStateException("a selection is a statement of its own");
        };
    }

    /** A constant goes on the right, where a reader looks for it. */
    private String comparison(Op op, boolean holds) {
        boolean swapped = op.first() instanceof Const;
        Expr left = swapped ? op.last() : op.first();
        Expr right = swapped ? op.first() : op.last();
        String order = swapped ? (holds ? " > " : " <= ") : (holds ? " < " : " >= ");
        return op.kind() == Kind.LESS_SIGNED
                ? signed(left) + order + signed(right)
                : operand(left) + (op.kind() == Kind.LESS ? order : holds ? " == " : " != ") + operand(right);
    }

    private String concatenation(Op op) {
        var parts = new ArrayList<Expr>();
        addHighestFirst(op, parts);
        List<String> pieces = Exprs.runs(parts, WIDEST_LITERAL).stream()
                .map(run -> run.count() == 1 ? operand(run.part()) : "{" + run.count() + "{" + print(run.part()) + "}}")
                .toList();
        return pieces.size() == 1 ? pieces.get(0) : "{" + String.join(", ", pieces) + "}";
    }

    private static void addHighestFirst(Expr expr, List<Expr> parts) {
        if (Op.is(Kind.CONCAT, expr)) {
            for (int k = expr.operands().size() - 1; k >= 0; k--) {
                addHighestFirst(expr.operands().get(k), parts);
            }
        } else {
            parts.add(expr);
        }
    }

    private String signed(Expr expr) {
        return "$signed(" + print(expr) + ")";
    }

    private String chained(Op outer, Expr operand) {
        return Op.is(outer.kind(), operand) ? print(operand) : operand(operand);
    }

    private String operand(Expr expr) {
        return Op.is(Kind.NOT, expr) && !isComparison(expr.operands().get(0)) ? print(expr) : bracketed(expr);
    }

    private String bracketed(Expr expr) {
        return expr instanceof Op op && op.kind() != Kind.CONCAT ? "(" + print(expr) + ")" : print(expr);
    }

    private static boolean isComparison(Expr expr) {
        return Op.is(Kind.EQUAL, expr) || Op.is(Kind.LESS, expr) || Op.is(Kind.LESS_SIGNED, expr);
    }
}
