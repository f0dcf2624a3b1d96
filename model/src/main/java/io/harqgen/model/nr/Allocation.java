package io.harqgen.model.nr;

import io.harqgen.model.InputException;
import io.harqgen.model.qam.Modulation;

/**
 * The part of a slot that carries one transmission.
 *
 * @param dataSymbols the resource elements of each resource block that carry data
 */
public record Allocation(int resourceBlocks, int dataSymbols, int layers) {
    public static final int MOST_RESOURCE_BLOCKS = 275;
    public static final int SUBCARRIERS = 12;
    public static final int OFDM_SYMBOLS = 14;

    /** The most data symbols of a resource block that count towards the transport block's size. */
    static final int MOST_COUNTED = 156;

    public Allocation {
        require("resource blocks", resourceBlocks, MOST_RESOURCE_BLOCKS);
        require("data symbols in a resource block", dataSymbols, SUBCARRIERS * OFDM_SYMBOLS);
        require("layers", layers, NrTransmission.MOST_LAYERS);
    }

    /** N_RE. */
    public int countedSymbols() {
        return Math.min(MOST_COUNTED, dataSymbols) * resourceBlocks;
    }

    /** G, which fills every data symbol. */
    public int length(Modulation mod) {
        return dataSymbols * resourceBlocks * layers * mod.bits();
    }

    private static void require(String what, int count, int most) {
        if (count < 1 || count > most) {
            throw new InputException("an allocation has 1 to %d %s, not %d".formatted(most, what, count));
        }
    }
}
