package io.harqgen.hdlgen.cores.polar;

import io.harqgen.model.polar.ListDecoder;

/**
 * The size of a list decoder.
 *
 * @param paths the length of the list
 * @param lanes the values that each path works out in a clock
 */
public record ListShape(PolarShape code, int paths, int lanes, int llrBits) {
    /** The bits of a value, which is a magnitude with its sign on top, and those of a metric. */
    public int width() {
        return llrBits + ListDecoder.HEADROOM;
    }

    int laneLevel() {
        return Integer.numberOfTrailingZeros(lanes);
    }

    /** The bits that number a path; none without a list. */
    int slotWidth() {
        return Integer.numberOfTrailingZeros(paths);
    }

    /** The words in each half of the largest node. */
    int halfWords() {
        return code.size() / 2 / lanes;
    }

    boolean hasList() {
        return paths > 1;
    }
}
