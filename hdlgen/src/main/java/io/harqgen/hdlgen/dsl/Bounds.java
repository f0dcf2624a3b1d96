package io.harqgen.hdlgen.dsl;

import io.harqgen.hdlgen.HdlException;
import java.math.BigInteger;

/** Compares a value with a number that need not fit its width. */
final class Bounds {
    private Bounds() {}

    static Value below(Value value, long bound) {
        return below(value, unambiguous(value, bound));
    }

    static Value atMost(Value value, long bound) {
        return below(value, unambiguous(value, bound).add(BigInteger.ONE));
    }

    private static BigInteger unambiguous(Value value, long bound) {
        if (bound < 0 && !value.isSigned() && value.width() >= Long.SIZE) {
            throw new HdlException(
                    "%d may be a negative number or a large one beside %s; compare with a Value.constant()"
                            .formatted(bound, value.describe()));
        }
        return BigInteger.valueOf(bound);
    }

    private static Value below(Value value, BigInteger bound) {
        return value.isSigned() ? signedBelow(value, bound) : unsignedBelow(value, bound);
    }

    private static Value signedBelow(Value value, BigInteger bound) {
        if (bound.signum() == 0) {
            return value.top();
        }
        return bound.bitLength() < value.width()
                ? value.lt(Value.signedConstant(bound, value.width()))
                : Value.of(bound.signum() > 0);
    }

    /** Testing only the bits that matter keeps most such comparisons off the carry chain. */
    private static Value unsignedBelow(Value value, BigInteger bound) {
        int bits = bound.bitLength();
        if (bound.signum() <= 0 || bits > value.width()) {
            return Value.of(bound.signum() > 0);
        }
        if (bits == 1) {
            return value.eq(0);
        }
        int zeros = bound.getLowestSetBit();
        if (zeros > 0) {
            return unsignedBelow(value.dropLow(zeros), bound.shiftRight(zeros));
        }
        return bits < value.width()
                ? value.dropLow(bits).eq(0).and(unsignedBelow(value.low(bits), bound))
                : value.lt(Value.constant(bound, value.width()));
    }
}
