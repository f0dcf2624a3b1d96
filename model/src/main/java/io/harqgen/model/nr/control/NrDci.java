package io.harqgen.model.nr.control;

import io.harqgen.model.bits.Crc;
import io.harqgen.model.bits.GoldSequence;
import io.harqgen.model.control.ControlMessage;
import io.harqgen.model.control.Sizes;
import io.harqgen.model.polar.ListDecoder;
import io.harqgen.model.polar.PolarCode;
import io.harqgen.model.polar.PolarLink;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** Downlink control information, such as a grant (TS 38.212 7.3). Its CRC is masked with the RNTI that it is for. */
public final class NrDci implements NrControlCode {
    public static final int MOST_BITS = 140;

    /** A shorter message is padded with zeros. */
    public static final int PADDED_BITS = 12;

    public static final int RNTI_BITS = 16;

    private static final Crc CRC = Crc.CRC24C;

    private final int a;
    private final int rnti;
    private final PolarCode code;
    private final int[] sequence;

    /**
     * The channel for messages of {@code a} bits.
     *
     * @param cInit the scrambler's seed; none for no scrambling
     * @throws InputException if the length is too short or too long for them
     */
    public NrDci(int a, int length, int rnti, OptionalInt cInit) {
        Sizes.requireRange("a", a, 1, MOST_BITS);
        Sizes.requireRange("rnti", rnti, 0, (1 << RNTI_BITS) - 1);
        Sizes.requireLength(a, length, shortest(a), PolarCode.LONGEST);
        this.a = a;
        this.rnti = rnti;
        code = new PolarCode(PolarLink.DOWNLINK, shortest(a), length);
        sequence = GoldSequence.orZeros(cInit, length);
    }

    /** K, which is the least length for a message of {@code a} bits. */
    public static int shortest(int a) {
        return Math.max(a, PADDED_BITS) + CRC.width();
    }

    @Override
    public int messageBits() {
        return a;
    }

    @Override
    public int length() {
        return code.length();
    }

    @Override
    public List<PolarCode> blocks() {
        return List.of(code);
    }

    @Override
    public int[] encode(int[] message) {
        Sizes.requireCount("in", message, a);
        return GoldSequence.scramble(code.encode(withCrc(message, a)), sequence);
    }

    @Override
    public ControlMessage decode(int[] llrs, ListDecoder decoder) {
        Sizes.requireCount("llr", llrs, length());
        ControlMessage block = decoder.decode(
                code,
                GoldSequence.descramble(llrs, sequence),
                bits -> Arrays.equals(bits, withCrc(bits, bits.length - CRC.width())));
        return new ControlMessage(Arrays.copyOf(block.bits(), a), block.ok());
    }

    /** The first {@code count} bits, padded. The CRC also covers 24 ones before them, which are not sent. */
    private int[] withCrc(int[] bits, int count) {
        int[] covered = new int[shortest(a)];
        Arrays.fill(covered, 0, CRC.width(), 1);
        System.arraycopy(bits, 0, covered, CRC.width(), count);
        int[] block = Arrays.copyOfRange(CRC.append(covered), CRC.width(), covered.length + CRC.width());
        for (int bit = 0; bit < RNTI_BITS; bit++) {
            block[block.length - 1 - bit] ^= rnti >> bit & 1;
        }
        return block;
    }
}
