package io.harqgen.hdlgen.ir;

import java.math.BigInteger;
import java.util.List;

/** A combinational expression. Build them with {@link Exprs}, which folds constants. */
public sealed interface Expr permits Net, Expr.Const, Expr.Slice, Expr.Op {
    int width();

    default List<Expr> operands() {
        return List.of();
    }

    /** An unsigned constant. */
    record Const(BigInteger value, int width) implements Expr {
        public boolean isZero() {
            return value.signum() == 0;
        }

        public boolean isOnes() {
            return value.bitCount() == width;
        }
    }

    /** {@code width} bits of a source, from bit {@code low} up. */
    record Slice(Expr source, int low, int width) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(source);
        }
    }

    /** An operator applied to operands. */
    record Op(Kind kind, List<Expr> operands, int width) implements Expr {}

    /** The operators. */
    enum Kind {
        NOT,
        AND,
        OR,
        XOR,
        ADD,
        SUBTRACT,
        MULTIPLY,
        MULTIPLY_SIGNED,
        EQUAL,
        LESS,
        LESS_SIGNED,
        SHIFT_LEFT,
        SHIFT_RIGHT,
        SHIFT_RIGHT_SIGNED,
        PARITY,
        /** Operands: the parts, lowest first. */
        CONCAT,
        /** Operands: the condition, the value if 1, the value if 0. */
        MUX,
        /** Operands: the index, then the choices; the last choice also serves every higher index. */
        SELECT
    }
}
