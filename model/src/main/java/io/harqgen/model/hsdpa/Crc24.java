package io.harqgen.model.hsdpa;

import java.util.Arrays;

/** The CRC of a transport block. */
public final class Crc24 {
    public static final int BITS = 24;

    /** D^23 + D^6 + D^5 + D + 1: the generator without its highest term. */
    public static final int POLYNOMIAL = 0x80_0063;

    private Crc24() {}

    /** The bits, and then their remainder with its lowest power first. */
    public static int[] append(int[] bits) {
        int remainder = 0;
        for (int bit : bits) {
            int leaving = ((remainder >> (BITS - 1)) ^ bit) & 1;
            remainder = (remainder << 1) ^ (leaving * POLYNOMIAL);
        }
        int[] out = Arrays.copyOf(bits, bits.length + BITS);
        for (int power = 0; power < BITS; power++) {
            out[bits.length + power] = (remainder >> power) & 1;
        }
        return out;
    }
}
