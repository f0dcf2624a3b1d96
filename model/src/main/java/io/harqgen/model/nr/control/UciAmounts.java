package io.harqgen.model.nr.control;

import static io.harqgen.model.nr.control.UplinkContent.ACK;
import static io.harqgen.model.nr.control.UplinkContent.CSI1;
import static io.harqgen.model.nr.control.UplinkContent.CSI2;
import static java.util.Objects.requireNonNull;

import io.harqgen.model.InputException;
import io.harqgen.model.control.ShortCode;
import io.harqgen.model.nr.Mcs;
import java.util.List;
import java.util.Map;

/**
 * The rule for the {@link UplinkShares} (TS 38.212 6.3.2.4). Control information is sent at the data's code rate divided
 * by an offset beta, and takes at most the fraction alpha of the REs.
 *
 * @param dataBits K_sum, the bits of all code blocks with their fillers; 0 without data
 * @param rate the MCS's code rate times {@link Mcs#RATE_UNIT}, which counts only without data
 * @param betas each kind's beta in eighths
 * @param alpha in hundredths
 */
public record UciAmounts(UplinkGrid grid, int dataBits, int rate, Map<UplinkContent, Integer> betas, int alpha) {
    public static final int BETA_UNIT = 8;
    public static final int ALPHA_UNIT = 100;
    public static final List<Integer> ALPHAS = List.of(50, 65, 80, 100);

    /** TS 38.213 table 9.3-1. */
    private static final List<Integer> ACK_BETAS =
            List.of(8, 16, 20, 25, 32, 40, 50, 64, 80, 101, 127, 160, 248, 400, 640, 1008);

    /** TS 38.213 table 9.3-2. */
    private static final List<Integer> CSI_BETAS =
            List.of(9, 10, 11, 13, 14, 16, 18, 20, 23, 25, 28, 32, 40, 50, 64, 80, 101, 127, 160);

    public UciAmounts {
        betas = Map.copyOf(betas);
        if (!betas.keySet().containsAll(UplinkContent.CONTROL)) {
            throw new InputException("a beta is missing; give one each for ack, csi1 and csi2");
        }
    }

    /** The standard's betas for a kind of control information, in eighths and by their index. */
    public static List<Integer> offsets(UplinkContent content) {
        return content == ACK ? ACK_BETAS : CSI_BETAS;
    }

    /** The shares for messages of some sizes. A message gets a length of 0 if nothing is left for it. */
    public UplinkShares shares(int ackBits, int csi1Bits, int csi2Bits) {
        int ackLimit = capped(grid.ackRoom());
        int ack = wanted(ACK, ackBits, ackLimit);
        boolean overwrites = ackBits <= ShortCode.MOST_WITH_PLACEHOLDERS;
        int reserved = overwrites ? wanted(ACK, ShortCode.MOST_WITH_PLACEHOLDERS, ackLimit) : 0;
        int room = (dataBits > 0 ? capped(grid.csiRoom()) : grid.csiRoom()) - (overwrites ? 0 : ack);
        // Without data, the last part of the CSI takes all that is left.
        int csi1 = dataBits == 0 && csi1Bits > 0 && csi2Bits == 0
                ? room - reserved
                : wanted(CSI1, csi1Bits, room - reserved);
        int csi2 = dataBits == 0 && csi2Bits > 0 ? room - csi1 : wanted(CSI2, csi2Bits, room - csi1);
        int width = grid.width();
        return new UplinkShares(
                Map.of(ACK, ackBits, CSI1, csi1Bits, CSI2, csi2Bits),
                Map.of(ACK, ack * width, CSI1, csi1 * width, CSI2, csi2 * width),
                reserved * width);
    }

    /** The REs for a message, up to a limit. One CRC counts, even if the message has two blocks. */
    private int wanted(UplinkContent content, int bits, int limit) {
        long weight = (long) (bits + NrUci.crcBits(bits)) * requireNonNull(betas.get(content));
        long elements = dataBits > 0
                ? dividedUp(weight * grid.csiRoom(), (long) BETA_UNIT * dataBits)
                : dividedUp(
                        weight * Mcs.RATE_UNIT, (long) BETA_UNIT * grid.mod().bits() * rate);
        return (int) Math.min(elements, limit);
    }

    private int capped(int elements) {
        return (int) dividedUp((long) alpha * elements, ALPHA_UNIT);
    }

    private static long dividedUp(long dividend, long divisor) {
        return -Math.floorDiv(-dividend, divisor);
    }
}
