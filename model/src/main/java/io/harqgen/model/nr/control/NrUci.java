package io.harqgen.model.nr.control;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.bits.GoldSequence;
import io.harqgen.model.control.ControlMessage;
import io.harqgen.model.control.ShortCode;
import io.harqgen.model.control.Sizes;
import io.harqgen.model.polar.ListDecoder;
import io.harqgen.model.polar.PolarCode;
import io.harqgen.model.polar.PolarLink;
import io.harqgen.model.qam.Modulation;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;

/**
 * Uplink control information: HARQ-ACK, or a part of the CSI (TS 38.212 6.3). Up to 11 bits take a {@link ShortCode}, and
 * more take one or two polar blocks.
 */
public final class NrUci implements NrControlCode {
    public static final int MOST_BITS = 1706;

    /** The most bits that two blocks send, with the 0 that ends an odd length. */
    public static final int LONGEST_SPLIT = 2 * PolarCode.LONGEST + 1;

    /** Those of the uplink. */
    public static final List<Modulation> MODULATIONS =
            List.of(Modulation.QPSK, Modulation.QAM16, Modulation.QAM64, Modulation.QAM256, Modulation.PI2_BPSK);

    /** The most bits of a message that has a CRC of 6 bits, and not of 11. */
    public static final int MOST_WITH_CRC6 = 19;

    /** From this many bits on there are always two blocks. */
    public static final int ALWAYS_SPLIT = 1013;

    /** From this many on there are two if the length is {@link #SPLIT_LENGTH} or more. */
    public static final int SPLIT_IF_LONG = 360;

    public static final int SPLIT_LENGTH = 1088;

    private final int a;
    private final Modulation mod;
    private final int dtx;
    private final List<PolarCode> blocks;
    private final int[] sequence;

    /**
     * The channel for messages of {@code a} bits.
     *
     * @param cInit the scrambler's seed; none for no scrambling
     * @param dtx the receiver's threshold for a short message: see {@link ShortCode#decode}
     * @throws InputException if the length does not suit them
     */
    public NrUci(int a, int length, Modulation mod, OptionalInt cInit, int dtx) {
        Sizes.requireRange("a", a, 1, MOST_BITS);
        this.a = a;
        this.mod = mod;
        this.dtx = dtx;
        if (a <= ShortCode.MOST_BITS) {
            if (length < a) {
                throw new InputException("a length of %d cannot carry %d bits; use %d or more".formatted(length, a, a));
            }
            sequence = GoldSequence.orZeros(cInit, new ShortCode(a, length, mod, true).length());
            blocks = List.of();
        } else {
            Sizes.requireLength(a, length, shortest(a), a < SPLIT_IF_LONG ? PolarCode.LONGEST : LONGEST_SPLIT);
            int count = a >= ALWAYS_SPLIT || (a >= SPLIT_IF_LONG && length >= SPLIT_LENGTH) ? 2 : 1;
            sequence = GoldSequence.orZeros(cInit, length);
            blocks = Collections.nCopies(count, new PolarCode(PolarLink.UPLINK, blockBits(a, count), length / count));
        }
    }

    /** The bits of the CRC on each block of a message of {@code a} bits. */
    public static int crcBits(int a) {
        return a <= ShortCode.MOST_BITS ? 0 : crc(a).width();
    }

    /** The least length for a message of {@code a} bits. For 1 or 2 it must also be whole symbols. */
    public static int shortest(int a) {
        if (a <= ShortCode.MOST_BITS) {
            return a;
        }
        int count = a >= ALWAYS_SPLIT ? 2 : 1;
        return count * (blockBits(a, count) + PolarLink.UPLINK.parityChecks(blockBits(a, count)));
    }

    @Override
    public int messageBits() {
        return a;
    }

    @Override
    public int length() {
        return sequence.length;
    }

    @Override
    public List<PolarCode> blocks() {
        return blocks;
    }

    /** With two blocks, an odd message begins with one more 0, and an odd length ends with one. */
    @Override
    public int[] encode(int[] message) {
        Sizes.requireCount("in", message, a);
        if (blocks.isEmpty()) {
            return new ShortCode(a, length(), mod, true).encode(message, sequence);
        }
        int[] padded = new int[piece() * blocks.size()];
        System.arraycopy(message, 0, padded, padded.length - a, a);
        int[] coded = new int[length()];
        for (int block = 0; block < blocks.size(); block++) {
            int[] part = blocks.get(block).encode(crc(a).append(part(padded, block, piece())));
            System.arraycopy(part, 0, coded, block * part.length, part.length);
        }
        return GoldSequence.scramble(coded, sequence);
    }

    @Override
    public ControlMessage decode(int[] llrs, ListDecoder decoder) {
        Sizes.requireCount("llr", llrs, length());
        if (blocks.isEmpty()) {
            return new ShortCode(a, length(), mod, true).decode(llrs, sequence, dtx);
        }
        int[] plain = GoldSequence.descramble(llrs, sequence);
        int[] padded = new int[piece() * blocks.size()];
        boolean ok = true;
        for (int block = 0; block < blocks.size(); block++) {
            PolarCode code = blocks.get(block);
            ControlMessage found = decoder.decode(code, part(plain, block, code.length()), crc(a)::holds);
            System.arraycopy(found.bits(), 0, padded, block * piece(), piece());
            ok &= found.ok();
        }
        return new ControlMessage(Arrays.copyOfRange(padded, padded.length - a, padded.length), ok);
    }

    private int piece() {
        return blockBits(a, blocks.size()) - crcBits(a);
    }

    private static int[] part(int[] items, int number, int size) {
        return Arrays.copyOfRange(items, number * size, (number + 1) * size);
    }

    private static int blockBits(int a, int count) {
        return (a + count - 1) / count + crcBits(a);
    }

    private static Crc crc(int a) {
        return a <= MOST_WITH_CRC6 ? Crc.CRC6 : Crc.CRC11;
    }
}
