package io.harqgen.model.nr.control;

import io.harqgen.model.control.ShortCode;
import java.util.Map;

/**
 * How much of the uplink shared channel each kind of control information takes. A kind that a map lacks has 0.
 *
 * @param bits the size of each message before coding
 * @param lengths its size after coding
 * @param reserved the bits that are kept free of CSI part 1, for a HARQ-ACK of up to 2 bits
 */
public record UplinkShares(Map<UplinkContent, Integer> bits, Map<UplinkContent, Integer> lengths, int reserved) {
    public UplinkShares {
        bits = Map.copyOf(bits);
        lengths = Map.copyOf(lengths);
    }

    public int bits(UplinkContent content) {
        return bits.getOrDefault(content, 0);
    }

    public int length(UplinkContent content) {
        return lengths.getOrDefault(content, 0);
    }

    /** Whether HARQ-ACK overwrites other bits. A terminal that missed a grant then leaves the rest readable. */
    public boolean ackOverwrites() {
        return bits(UplinkContent.ACK) <= ShortCode.MOST_WITH_PLACEHOLDERS;
    }
}
