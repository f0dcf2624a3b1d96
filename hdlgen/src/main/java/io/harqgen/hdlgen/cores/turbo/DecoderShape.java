package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.model.turbo.Trellis;
import io.harqgen.model.turbo.WindowedDesign;

/**
 * The sizes of a decoder's hardware.
 *
 * @param longestSegment the most steps in a segment, over all block sizes
 */
public record DecoderShape(WindowedDesign design, int longestSegment) {
    int engines() {
        return design.engines();
    }

    Trellis trellis() {
        return design.trellis();
    }

    public int offsetBits() {
        return Value.bitsFor(longestSegment - 1L);
    }

    public int segmentBits() {
        return Value.bitsFor((long) WindowedDesign.TURNS * engines() - 1);
    }

    /** Several engines decode a block in little more time than it takes to load, so the next loads meanwhile. */
    int buffers() {
        return engines() > 1 ? 2 : 1;
    }

    /**
     * More registers behind each block RAM. The RAMs of several engines lie far apart, and what one reads comes too late
     * in the clock for a long wire.
     */
    int wireStages() {
        return engines() > 1 ? 2 : 0;
    }

    /** Whether a signal for all banks or engines passes one more register before it reaches this one. */
    boolean isRelay(int engine) {
        return engines() > 1 && engine % 2 == 0;
    }

    /** Words in a bank for one block. */
    int depth() {
        return WindowedDesign.TURNS * longestSegment;
    }

    /**
     * Bits in the cost of a path, which wraps. Two paths that are compared differ by at most the lightest code word
     * through one branch. In both trellises that is 4 extrinsic costs and 8 LLRs or less, just below half the range.
     */
    int metricBits() {
        return design.llrBits() + 4;
    }

    /** Bits in an extrinsic cost, less that of value 0. */
    int extrinsicBits() {
        return design.llrBits() + 1;
    }

    /** Bits in the sum of a value's LLRs and its extrinsic cost. */
    int inputBits() {
        return design.llrBits() + 2;
    }

    /** The values of a step other than 0, whose costs are always 0. */
    int costs() {
        return trellis().symbolValues() - 1;
    }

    /** A bank's address for one of the block buffers. */
    Value buffered(Value address, Value buffer) {
        return buffers() > 1 ? Value.concat(buffer, address) : address;
    }
}
