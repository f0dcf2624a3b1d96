package io.harqgen.model.lte.control;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.bits.GoldSequence;
import io.harqgen.model.control.Sizes;
import java.util.Arrays;
import java.util.List;

/**
 * LTE's broadcast channel (TS 36.212 5.3.1). Its bits go out in four quarters, one in each radio frame, and any of them decodes alone.
 *
 * @param extended whether the cyclic prefix is the extended one
 */
public record LteBch(int cell, boolean extended) {
    public static final int BITS = 24;
    public static final int LAST_CELL = 503;
    public static final int QUARTERS = 4;
    /** The numbers of antenna ports, and the mask on the CRC that tells of each. */
    public static final List<Integer> PORTS = List.of(1, 2, 4);

    public static final List<Integer> MASKS = List.of(0x0000, 0xFFFF, 0x5555);

    public LteBch {
        Sizes.requireRange("cell", cell, 0, LAST_CELL);
    }

    /** The bits in a quarter. */
    public static int quarterBits(boolean extended) {
        return extended ? 432 : 480;
    }

    /** All four quarters for a message. */
    public int[] encode(int[] message, int ports) {
        if (!PORTS.contains(ports)) {
            throw new InputException("ports is " + ports + "; use 1, 2 or 4");
        }
        return part(0, QUARTERS * quarterBits(extended)).encode(message, MASKS.get(PORTS.indexOf(ports)));
    }

    /**
     * The code of some bits from the start of a quarter on.
     *
     * @throws InputException unless they are whole quarters that end by the last
     */
    public LteControlCode part(int quarter, int length) {
        Sizes.requireRange("quarter", quarter, 0, QUARTERS - 1);
        int each = quarterBits(extended);
        if (length < 1 || length % each != 0 || quarter + length / each > QUARTERS) {
            throw new InputException(
                    "%d values are not 1 to %d whole quarters of %d, as quarter=%d allows; correct them, quarter or cp"
                            .formatted(length, QUARTERS - quarter, each, quarter));
        }
        int first = quarter * each;
        return new LteControlCode(
                Crc.CRC16,
                BITS,
                first,
                Arrays.copyOfRange(GoldSequence.of(cell, first + length), first, first + length));
    }

    /** The antenna ports that a decoded message's CRC tells of; 0 if it fails. All zeros fail too, since silence gives them. */
    public static int ports(LteControlCode.Received received) {
        int match = MASKS.indexOf(received.mask());
        return match < 0 || received.zeros() ? 0 : PORTS.get(match);
    }
}
