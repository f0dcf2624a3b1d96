package io.harqgen.model.bits;

import java.util.Arrays;
import java.util.OptionalInt;

/** The scrambling sequence of LTE and 5G NR: the XOR of two shift registers of 31 bits. */
public final class GoldSequence {
    public static final int REGISTER_BITS = 31;

    /** The bits that are thrown away before the first. */
    public static final int SKIPPED = 1600;

    /** Bit k is set where x1[n + k] is a term of x1[n + 31]. */
    public static final int FIRST_TAPS = 0b1001;

    /** The same for x2, which starts from c_init. */
    public static final int SECOND_TAPS = 0b1111;

    private GoldSequence() {}

    /** c_init of LTE's shared channel, for an RNTI of 16 bits, a code word 0 or 1, a subframe 0 to 9 and a cell 0 to 503. */
    public static int lteInit(int rnti, int codeWord, int subframe, int cell) {
        return (rnti << 14) + (codeWord << 13) + (subframe << 9) + cell;
    }

    /** c_init of 5G NR's shared channels, for an RNTI of 16 bits, a code word 0 or 1, and an identity of 10 bits. */
    public static int nrInit(int rnti, int codeWord, int identity) {
        return (rnti << 15) + (codeWord << 14) + identity;
    }

    /** The first bits of the sequence. */
    public static int[] of(int cInit, int length) {
        int[] bits = new int[length];
        int first = 1;
        int second = cInit;
        for (int n = -SKIPPED; n < length; n++) {
            if (n >= 0) {
                bits[n] = (first ^ second) & 1;
            }
            first = step(first, FIRST_TAPS);
            second = step(second, SECOND_TAPS);
        }
        return bits;
    }

    /** The same for a seed, and zeros for none. */
    public static int[] orZeros(OptionalInt cInit, int length) {
        return cInit.isPresent() ? of(cInit.getAsInt(), length) : new int[length];
    }

    /** The XOR of some bits with those of a sequence. */
    public static int[] scramble(int[] bits, int[] sequence) {
        int[] out = new int[bits.length];
        Arrays.setAll(out, n -> bits[n] ^ sequence[n]);
        return out;
    }

    /** Some LLRs with their signs turned where a sequence has a 1. */
    public static int[] descramble(int[] llrs, int[] sequence) {
        int[] out = new int[llrs.length];
        Arrays.setAll(out, n -> sequence[n] == 0 ? llrs[n] : -llrs[n]);
        return out;
    }

    /** Some bits XORed with the sequence. */
    public static int[] scramble(int[] bits, int cInit) {
        return scramble(bits, of(cInit, bits.length));
    }

    /** Some LLRs with their signs turned where the sequence has a 1. */
    public static int[] descramble(int[] llrs, int cInit) {
        return descramble(llrs, of(cInit, llrs.length));
    }

    private static int step(int register, int taps) {
        return (register >>> 1) | ((Integer.bitCount(register & taps) & 1) << (REGISTER_BITS - 1));
    }
}
