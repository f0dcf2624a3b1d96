package io.harqgen.spinal.differential;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.dsl.Value;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A value of the DSL, beside the number that it should hold. The number is null while the DSL leaves it undefined. */
final class Term {
    final Value value;
    final int width;
    final boolean signed;

    @Nullable
    BigInteger now;

    /** For a register or a wire: what the assignments so far in this clock have given it. */
    @Nullable
    BigInteger next;

    /** The width and the signedness are those that the manual gives. */
    Term(Value value, int width, boolean signed) {
        assertThat(value.width()).as("width").isEqualTo(width);
        assertThat(value.isSigned()).as("signedness").isEqualTo(signed);
        this.value = value;
        this.width = width;
        this.signed = signed;
    }

    static BigInteger power(int exponent) {
        return BigInteger.TWO.pow(exponent);
    }

    /** The number in this term's range that equals another modulo 2^width. */
    BigInteger wrap(BigInteger number) {
        return number.subtract(min()).mod(power(width)).add(min());
    }

    BigInteger min() {
        return signed ? power(width - 1).negate() : BigInteger.ZERO;
    }

    BigInteger max() {
        return min().add(power(width)).subtract(BigInteger.ONE);
    }

    /** A number's bits at this width, read as unsigned. */
    BigInteger bits(BigInteger number) {
        return number.mod(power(width));
    }
}
