package io.harqgen.hdlgen.spinal;

import io.harqgen.hdlgen.ir.Expr;
import io.harqgen.hdlgen.ir.Net;
import java.util.function.Function;
import spinal.core.B$;
import spinal.core.BaseType;
import spinal.core.BitCount;
import spinal.core.Bits;
import spinal.core.Bool;
import spinal.core.Mux$;
import spinal.core.U$;
import spinal.core.UInt;

/** Turns expressions into SpinalHDL's: a {@code Bool} for one bit, a {@code UInt} for more. */
final class SpinalExpressions {
    private final Function<Net, BaseType> signals;

    SpinalExpressions(Function<Net, BaseType> signals) {
        this.signals = signals;
    }

    static BaseType newSignal(int width) {
        return width == 1 ? new Bool() : new UInt().setWidth(width);
    }

    BaseType lower(Expr expr) {
        BaseType value = natural(expr);
        return expr.width() == 1 && value instanceof UInt vector ? vector.apply(0) : value;
    }

    Bool bool(Expr expr) {
        return (Bool) lower(expr);
    }

    UInt vector(Expr expr) {
        BaseType value = natural(expr);
        return value instanceof Bool bit ? bit.asUInt() : (UInt) value;
    }

    private BaseType natural(Expr expr) {
        if (expr instanceof Net net) {
            return signals.apply(net);
        }
        if (expr instanceof Expr.Const constant) {
            return expr.width() == 1
                    ? spinal.core.package$.MODULE$.Bool(!constant.isZero(), Scala.GENERATED)
                    : U$.MODULE$.apply(Scala.bigInt(constant.value()), new BitCount(expr.width()));
        }
        if (expr instanceof Expr.Slice slice) {
            UInt source = vector(slice.source());
            return slice.width() == 1
                    ? source.apply(slice.low())
                    : source.apply(slice.low(), new BitCount(slice.width()));
        }
        return operator((Expr.Op) expr);
    }

    private BaseType operator(Expr.Op op) {
        Expr a = op.operands().get(0);
        Expr b = op.operands().get(op.operands().size() - 1);
        boolean flags = a.width() == 1;
        return switch (op.kind()) {
            case NOT -> negation(a);
            case AND -> flags ? bool(a).$amp$amp(bool(b)) : vector(a).$amp(vector(b));
            case OR -> flags ? bool(a).$bar$bar(bool(b)) : vector(a).$bar(vector(b));
            case XOR -> flags ? bool(a).$up(bool(b)) : vector(a).$up(vector(b));
            case ADD -> flags ? bool(a).$up(bool(b)) : vector(a).$plus(vector(b));
            case SUBTRACT -> flags ? bool(a).$up(bool(b)) : vector(a).$minus(vector(b));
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
            case CONCAT ->
                op.operands().stream()
                        .map(this::bits)
                        .reduce((low, high) -> high.$hash$hash(low))
                        .orElseThrow()
                        .asUInt();
            case MUX -> Mux$.MODULE$.apply(bool(a), lower(op.operands().get(1)), lower(b));
            case SELECT -> throw new IllegalStateException("a selection is a statement of its own");
        };
    }

    private BaseType negation(Expr operand) {
        if (operand instanceof Expr.Op op && op.kind() == Expr.Kind.EQUAL) {
            return vector(op.operands().get(0)).$eq$div$eq(vector(op.operands().get(1)));
        }
        if (operand instanceof Expr.Op op && op.kind() == Expr.Kind.LESS) {
            return vector(op.operands().get(1)).$less$eq(vector(op.operands().get(0)));
        }
        return operand.width() == 1
                ? bool(operand).unary_$bang()
                : vector(operand).unary_$tilde();
    }

    private Bits bits(Expr expr) {
        return expr instanceof Expr.Const constant
                ? B$.MODULE$.apply(Scala.bigInt(constant.value()), new BitCount(expr.width()))
                : lower(expr).asBits();
    }
}
