package io.harqgen.model.ctc;

import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.Rearrangement;

/**
 * What one transmission sends of a coded block, and in what order.
 *
 * @param length bits to send, whole symbols; it may go round the codeword more than once
 * @param spid the subpacket's number, 0 to 3
 * @param mux the group size in which Y1 alternates with Y2, and W1 with W2
 * @param muxAb the same for A and B; 0 sends all of A first
 * @param reverse whether the selected bits go last first
 */
public record CtcSubpacket(
        Modulation mod,
        int length,
        int spid,
        SwapPlan swap,
        int mux,
        int muxAb,
        boolean reverse,
        Rearrangement rearrange) {
    /** The longest subpacket. */
    public static final int MAX_LENGTH = 57_600;

    /** Plain IEEE 802.16e. */
    public static CtcSubpacket plain(Modulation mod, int length, int spid) {
        return new CtcSubpacket(mod, length, spid, SwapPlan.NONE, 1, 0, false, Rearrangement.NONE);
    }
}
