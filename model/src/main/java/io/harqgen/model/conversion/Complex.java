package io.harqgen.model.conversion;

/** A complex number of integers. */
public record Complex(long re, long im) {
    Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Complex conjugate() {
        return new Complex(re, -im);
    }

    /** Divided by a power of two, rounding down. */
    Complex shiftedRight(int bits) {
        return new Complex(re >> bits, im >> bits);
    }

    long power() {
        return re * re + im * im;
    }
}
