package io.harqgen.model.nr.control;

import io.harqgen.model.InputException;
import io.harqgen.model.control.Sizes;
import io.harqgen.model.nr.Allocation;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.model.qam.Modulation;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The resource elements (REs) of one transmission on the uplink shared channel.
 *
 * @param symbols its OFDM symbols
 * @param dmrs bit l is set if symbol l, counted from the first, has DM-RS; bits beyond the last symbol mean nothing
 * @param dmrsData the REs of a resource block that such a symbol leaves for data
 */
public record UplinkGrid(int resourceBlocks, int symbols, int dmrs, int dmrsData, int layers, Modulation mod) {
    /** The values of {@code dmrsData}. */
    public static final List<Integer> DMRS_DATA = List.of(0, 4, 6, 8);

    public UplinkGrid {
        Sizes.requireRange("rb", resourceBlocks, 1, Allocation.MOST_RESOURCE_BLOCKS);
        Sizes.requireRange("symbols", symbols, 1, Allocation.OFDM_SYMBOLS);
        Sizes.requireRange("dmrs", dmrs, 0, (1 << Allocation.OFDM_SYMBOLS) - 1);
        Sizes.requireRange("layers", layers, 1, NrTransmission.MOST_LAYERS);
        if (!DMRS_DATA.contains(dmrsData)) {
            throw new InputException("dmrs-data is " + dmrsData + "; use 0, 4, 6 or 8");
        }
        if (dmrsData == 0 && Integer.numberOfTrailingZeros(~dmrs) >= symbols) {
            throw new InputException(
                    "DM-RS takes all %d symbols; add symbols, or change dmrs or dmrs-data".formatted(symbols));
        }
    }

    /** The bits in an RE. */
    public int width() {
        return layers * mod.bits();
    }

    /** The REs of all symbols. */
    public int elements() {
        return IntStream.range(0, symbols).map(this::elements).sum();
    }

    /** The REs of one symbol. */
    public int elements(int symbol) {
        return resourceBlocks * (hasDmrs(symbol) ? dmrsData : Allocation.SUBCARRIERS);
    }

    /** The REs that can take CSI. */
    public int csiRoom() {
        return IntStream.range(0, symbols)
                .filter(symbol -> !hasDmrs(symbol))
                .map(this::elements)
                .sum();
    }

    /** The REs that can take HARQ-ACK. */
    public int ackRoom() {
        return IntStream.range(0, symbols)
                .filter(this::takesAck)
                .map(this::elements)
                .sum();
    }

    boolean hasDmrs(int symbol) {
        return (dmrs >> symbol & 1) == 1;
    }

    /** HARQ-ACK waits for the first DM-RS, and so for a good estimate of the channel. */
    boolean takesAck(int symbol) {
        return !hasDmrs(symbol) && dmrs % (1 << symbol) != 0;
    }
}
