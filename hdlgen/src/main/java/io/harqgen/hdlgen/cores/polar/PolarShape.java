package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.model.polar.PolarCode;
import io.harqgen.model.polar.PolarLink;

/**
 * The largest code that an encoder or a decoder is built for.
 *
 * @param mostBits the largest K
 * @param mostLength the largest E
 */
public record PolarShape(PolarLink link, int mostBits, int mostLength) {
    /** Partial sums and the encoder's transform go by words of 2 to this power of bits. */
    static final int WORD_LEVEL = 4;

    static final int WORD = 1 << WORD_LEVEL;

    /** The bits in an index of the largest code word. */
    int levels() {
        int size = Math.min(
                link.largestSize(), Math.min(8 << Value.bitsFor(mostBits - 1L), 1 << Value.bitsFor(mostLength - 1L)));
        return Integer.numberOfTrailingZeros(Math.max(size, PolarCode.SMALLEST_SIZE));
    }

    /** The largest N. */
    int size() {
        return 1 << levels();
    }

    /** The bits that hold K. */
    public int bitsWidth() {
        return Value.bitsFor(mostBits);
    }

    /** The bits that hold E. */
    public int lengthWidth() {
        return Value.bitsFor(mostLength);
    }

    boolean isUplink() {
        return link == PolarLink.UPLINK;
    }
}
