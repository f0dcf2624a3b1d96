package io.harqgen.hdlgen.compiler.netlist;

import java.math.BigInteger;
import java.util.List;

/** A combinational expression: some bits, with no sign. Build them with {@link Exprs}, which folds constants. */
public sealed interface Expr extends Node permits Net, Expr.Const, Expr.Slice, Op {
    int width();

    @Override
    default List<Expr> operands() {
        return List.of();
    }

    /** The operators that it would take to write out in full, as a tree; the count saturates. */
    default int size() {
        return 0;
    }

    /** An unsigned constant. */
    record Const(BigInteger value, int width) implements Expr {
        public boolean isZero() {
            return value.signum() == 0;
        }

        public boolean isOnes() {
            return value.bitCount() == width;
        }

        /** The bits as two's complement. */
        public BigInteger signedValue() {
            return value.testBit(width - 1) ? value.subtract(BigInteger.ONE.shiftLeft(width)) : value;
        }
    }

    /** {@code width} bits of a signal or an operator, from bit {@code low} up. An operator equals only itself. */
    record Slice(Expr source, int low, int width) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(source);
        }

        @Override
        public int size() {
            return source.size();
        }
    }

    /** The operators. Operands are equally wide, but for those of products, shifts, concatenations and indices. */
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
