package io.harqgen.model.bits;

import java.util.List;

/**
 * XORs bits with a sequence y in which y[k] is the XOR of y[k - t] over the taps t.
 *
 * @param history y[-1] in bit 0, y[-2] in bit 1, and so on
 */
public record Scrambler(List<Integer> taps, int history) {
    /** The IEEE 802.16e randomizer, 1 + x^14 + x^15, whose stages r1 to r15 start as 011011100010101. */
    public static final Scrambler CTC = new Scrambler(List.of(14, 15), 0b101_0100_0111_0110);

    /** HS-DSCH bit scrambling. The one at y[-16] makes y[0] = 1 and reaches nothing else. */
    public static final Scrambler HSDSCH = new Scrambler(List.of(11, 13, 14, 16), 1 << 15);

    public Scrambler {
        taps = List.copyOf(taps);
    }

    /** Scrambles a block, or undoes that. */
    public int[] apply(int[] bits) {
        int tapMask = taps.stream().mapToInt(tap -> 1 << (tap - 1)).sum();
        int[] out = new int[bits.length];
        int recent = history;
        for (int k = 0; k < bits.length; k++) {
            int y = Integer.bitCount(recent & tapMask) & 1;
            out[k] = bits[k] ^ y;
            recent = 2 * recent + y;
        }
        return out;
    }
}
