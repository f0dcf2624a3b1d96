package io.harqgen.model.hsdpa;

import io.harqgen.model.bits.Crc;

/** The CRC of a transport block. */
public final class Crc24 {
    public static final int BITS = 24;

    /** D^23 + D^6 + D^5 + D + 1: the generator without its highest term. */
    public static final int POLYNOMIAL = 0x80_0063;

    private Crc24() {}

    /** The bits, and then their remainder with its lowest power first. */
    public static int[] append(int[] bits) {
        return Crc.UMTS24.append(bits);
    }
}
