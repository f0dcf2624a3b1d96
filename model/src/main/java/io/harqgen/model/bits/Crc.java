package io.harqgen.model.bits;

import io.harqgen.model.InputException;
import java.util.Arrays;

/**
 * A cyclic redundancy check as 3GPP defines them: the first bit is the highest power, the register starts at zero, and
 * nothing is inverted.
 *
 * @param width the degree of the generator, 1 to 32
 * @param polynomial the generator without its highest term; bit k stands for D^k
 * @param lowestFirst whether the remainder is appended with its lowest power first, as in UMTS
 */
public record Crc(int width, int polynomial, boolean lowestFirst) {
    /** Of a small NR transport block, and of LTE's grants and broadcast message. */
    public static final Crc CRC16 = new Crc(16, 0x1021, false);

    /** Of an LTE or NR transport block. */
    public static final Crc CRC24A = new Crc(24, 0x86_4CFB, false);

    /** Of an LTE or NR code block. */
    public static final Crc CRC24B = new Crc(24, 0x80_0063, false);

    /** Of NR's downlink control and broadcast messages. */
    public static final Crc CRC24C = new Crc(24, 0xB2_B117, false);
    /** Of an NR uplink control message of 20 bits or more. */
    public static final Crc CRC11 = new Crc(11, 0x621, false);
    /** Of one of 12 to 19 bits. */
    public static final Crc CRC6 = new Crc(6, 0x21, false);

    /** Of a long channel quality report in LTE. */
    public static final Crc CRC8 = new Crc(8, 0x9B, false);

    public static final Crc UMTS16 = new Crc(16, CRC16.polynomial, true);
    public static final Crc UMTS24 = new Crc(24, CRC24B.polynomial, true);

    public Crc {
        if (width < 1 || width > Integer.SIZE) {
            throw new InputException("a CRC has 1 to 32 bits, not " + width);
        }
        if (Integer.toUnsignedLong(polynomial) >> width != 0) {
            throw new InputException("the polynomial 0x%X has more than %d bits; leave out its highest term"
                    .formatted(polynomial, width));
        }
    }

    /** The bits, and then their remainder. */
    public int[] append(int[] bits) {
        // The register stands at the top of the word, where its sign is the bit that leaves.
        int spare = Integer.SIZE - width;
        int register = 0;
        for (int bit : bits) {
            int leaving = (register ^ (bit << (Integer.SIZE - 1))) >> (Integer.SIZE - 1);
            register = (register << 1) ^ (leaving & (polynomial << spare));
        }
        int remainder = register >>> spare;
        int[] out = Arrays.copyOf(bits, bits.length + width);
        for (int k = 0; k < width; k++) {
            out[bits.length + k] = (remainder >> (lowestFirst ? k : width - 1 - k)) & 1;
        }
        return out;
    }

    /** Whether the bits end with the remainder of those before it. That is so for all zeros too. */
    public boolean holds(int[] bitsWithCrc) {
        int payload = bitsWithCrc.length - width;
        return payload >= 0 && Arrays.equals(append(Arrays.copyOf(bitsWithCrc, payload)), bitsWithCrc);
    }
}
