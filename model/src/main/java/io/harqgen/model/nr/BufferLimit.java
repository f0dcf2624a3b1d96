package io.harqgen.model.nr;

import io.harqgen.model.InputException;
import io.harqgen.model.qam.Modulation;
import java.util.List;

/**
 * Limited-buffer rate matching (TS 38.212 5.4.2.1): a receiver has room for its largest transport block at rate 2/3.
 *
 * @param highest 1024QAM or 256QAM if that MCS table is configured, and otherwise 64QAM
 * @param layers the most that are configured, up to 4
 * @param resourceBlocks the bandwidth
 */
public record BufferLimit(Modulation highest, int layers, int resourceBlocks) {
    /** Those that a buffer may be sized for. */
    public static final List<Modulation> MODULATIONS = List.of(Modulation.QAM64, Modulation.QAM256, Modulation.QAM1024);

    /** The bandwidths that a buffer is sized for, in resource blocks (table 5.4.2.1-1). */
    public static final List<Integer> BANDS = List.of(32, 66, 107, 135, 162, 217, 273);

    private static final int HIGHEST_RATE = 948 * Mcs.RATE_UNIT / 1024;

    public BufferLimit {
        if (!MODULATIONS.contains(highest)) {
            throw new InputException("a limited buffer is sized for 64qam, 256qam or 1024qam, not " + highest);
        }
        if (layers < 1
                || layers > NrTransmission.MOST_LAYERS
                || resourceBlocks < 1
                || resourceBlocks > Allocation.MOST_RESOURCE_BLOCKS) {
            throw new InputException(
                    "a limited buffer is sized for 1 to %d layers and 1 to %d resource blocks, not %d and %d"
                            .formatted(
                                    NrTransmission.MOST_LAYERS,
                                    Allocation.MOST_RESOURCE_BLOCKS,
                                    layers,
                                    resourceBlocks));
        }
    }

    /** TBS_LBRM. */
    public int largestBlock() {
        int band = BANDS.stream()
                .filter(size -> size >= resourceBlocks)
                .findFirst()
                .orElse(BANDS.get(BANDS.size() - 1));
        return new Mcs(highest, HIGHEST_RATE).transportBits(Allocation.MOST_COUNTED * band, layers);
    }

    /** N_ref. It is rounded down, and divides by the code blocks that are sent, not by those of the largest block. */
    public int nref(CodeBlocks sent) {
        return 3 * largestBlock() / (2 * sent.count());
    }
}
