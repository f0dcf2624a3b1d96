package io.harqgen.spinal.backend;

import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Expr.Kind;
import io.harqgen.hdlgen.compiler.netlist.Exprs;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Op;
import java.util.List;
import java.util.function.Function;
import spinal.core.B$;
import spinal.core.BaseType;
import spinal.core.BitCount;
import spinal.core.Bits;
import spinal.core.Bool;
import spinal.core.Mux$;
import spinal.core.U$;
import spinal.core.UInt;

/** Turns expressions into SpinalHDL's: a {@code Bool} for one bit, and a {@code UInt} for more. */
final class SpinalExpressions {
    /** Tools limit the length of a token and the count of a replication. */
    private static final int LONGEST_RUN = 256;

    private final Function<Net, BaseType> signals;

    SpinalExpressions(Function<Net, BaseType> signals) {
        this.signals = signals;
    }

    static BaseType newSignal(int width) {
        return width == 1 ? new Bool() : new UInt().setWidth(width);
    }

    BaseType of(Expr expr) {
        BaseType value = inAnyType(expr);
        return expr.width() == 1 && value instanceof UInt vector ? vector.apply(0) : value;
    }

    Bool bool(Expr expr) {
        return (Bool) of(expr);
    }

    UInt vector(Expr expr) {
        BaseType value = inAnyType(expr);
        return value instanceof Bool bit ? bit.asUInt() : (UInt) value;
    }

    private BaseType inAnyType(Expr expr) {
        if (expr instanceof Net net) {
            return signals.apply(net);
        }
        if (expr instanceof Expr.Slice slice) {
            UInt source = vector(slice.source());
            return slice.width() == 1
                    ? source.apply(slice.low())
                    : source.apply(slice.low(), new BitCount(slice.width()));
        }
        if (expr instanceof Op op) {
            return operator(op);
        }
        var constant = (Expr.Const) expr;
        if (constant.width() > LONGEST_RUN) {
            int half = constant.width() / 2;
            return joined(List.of(
                            bits(Exprs.slice(constant, 0, half)),
                            bits(Exprs.slice(constant, half, constant.width() - half))))
                    .asUInt();
        }
        return constant.width() == 1
                ? spinal.core.package$.MODULE$.Bool(!constant.isZero(), Scala.HERE)
                : U$.MODULE$.apply(Scala.bigInt(constant.value()), new BitCount(constant.width()));
    }

    private BaseType operator(Op op) {
        Expr a = op.first();
        Expr b = op.last();
        boolean flags = a.width() == 1;
        return switch (op.kind()) {
            case NOT -> negation(a);
            case AND -> flags ? bool(a).$amp$amp(bool(b)) : vector(a).$amp(vector(b));
            case OR -> flags ? bool(a).$bar$bar(bool(b)) : vector(a).$bar(vector(b));
            case XOR -> flags ? bool(a).$up(bool(b)) : vector(a).$up(vector(b));
            case ADD -> vector(a).$plus(vector(b));
            case SUBTRACT -> vector(a).$minus(vector(b));
            case MULTIPLY -> vector(a).$times(vector(b));
            case MULTIPLY_SIGNED ->
                vector(a).asSInt().$times(vector(b).asSInt()).asUInt();
            case EQUAL -> flags ? bool(a).$eq$eq$eq(bool(b)) : vector(a).$eq$eq$eq(vector(b));
            case LESS -> vector(a).$less(vector(b));
            case LESS_SIGNED -> vector(a).asSInt().$less(vector(b).asSInt());
            case SHIFT_LEFT -> vector(a).$bar$less$less(vector(b));
            case SHIFT_RIGHT -> vector(a).$bar$greater$greater(vector(b));
            case SHIFT_RIGHT_SIGNED ->
                vector(a).asSInt().$greater$greater(vector(b)).asUInt();
            case PARITY -> vector(a).xorR();
            case CONCAT -> joined(runs(op.operands())).asUInt();
            case MUX -> Mux$.MODULE$.apply(bool(a), of(op.choices().get(0)), of(b));
            case SELECT -> throw new IllegalStateException("a selection is a statement of its own");
        };
    }

    /** The opposite comparison where there is one, as the direct back end has it. */
    private BaseType negation(Expr operand) {
        if (operand instanceof Op op && op.kind() == Kind.EQUAL) {
            return vector(op.first()).$eq$div$eq(vector(op.last()));
        }
        if (operand instanceof Op op && op.kind() == Kind.LESS) {
            return vector(op.last()).$less$eq(vector(op.first()));
        }
        if (operand instanceof Op op && op.kind() == Kind.LESS_SIGNED) {
            return vector(op.last()).asSInt().$less$eq(vector(op.first()).asSInt());
        }
        return operand.width() == 1
                ? bool(operand).unary_$bang()
                : vector(operand).unary_$tilde();
    }

    /** The parts of a concatenation, with equal neighbours as one replication. */
    private List<Bits> runs(List<Expr> parts) {
        return Exprs.runs(parts, LONGEST_RUN).stream()
                .map(run ->
                        run.count() == 1 ? bits(run.part()) : bits(run.part()).$hash$times(run.count()))
                .toList();
    }

    /** Lowest first. A balanced tree, since SpinalHDL joins two at a time and recurses over the result. */
    private static Bits joined(List<Bits> parts) {
        int half = parts.size() / 2;
        return half == 0
                ? parts.get(0)
                : joined(parts.subList(half, parts.size())).$hash$hash(joined(parts.subList(0, half)));
    }

    private Bits bits(Expr expr) {
        return expr instanceof Expr.Const constant && constant.width() <= LONGEST_RUN
                ? B$.MODULE$.apply(Scala.bigInt(constant.value()), new BitCount(expr.width()))
                : of(expr).asBits();
    }
}
