package io.harqgen.model.hop;

import io.harqgen.model.InputException;

/**
 * The subcarriers of one OFDM symbol: half the guard, the blocks that hop, and the other half.
 *
 * @param subcarriers all of them, the guard included
 * @param guard the unused ones of both edges together
 * @param block neighbours that hop as one
 */
public record HopBand(int subcarriers, int guard, int block) {
    public HopBand {
        if (guard < 0 || guard % 2 != 0 || guard >= subcarriers) {
            throw new InputException(
                    "guard=%d does not fit; half lies at each edge, so give an even number below subcarriers=%d"
                            .formatted(guard, subcarriers));
        }
        if (block < 1 || (subcarriers - guard) % block != 0) {
            throw new InputException(
                    "block=%d does not divide the %d subcarriers between the guards; change block, guard or subcarriers"
                            .formatted(block, subcarriers - guard));
        }
    }

    /** The hop ports: one for each subcarrier between the guards. */
    public int ports() {
        return subcarriers - guard;
    }

    /** m, the size of a permutation. */
    public int blocks() {
        return ports() / block;
    }
}
