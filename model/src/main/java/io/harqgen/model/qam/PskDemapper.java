package io.harqgen.model.qam;

import io.harqgen.model.harq.SoftBuffers;
import java.util.Arrays;

/**
 * Max-log soft bits of 8PSK in fixed point. All points are equally far from the middle, so the D of {@link Demapper} is
 * half the difference of two projections, whatever the radius.
 */
public final class PskDemapper {
    /** A projection is in eighths, rounded down. */
    public static final int PROJECTION_FRACTION = 3;

    /** The cosine of 45 degrees, in 256ths. */
    public static final int DIAGONAL = 181;

    /** Fraction bits of {@link #DIAGONAL}. */
    public static final int DIAGONAL_FRACTION = 8;

    private static final int BITS = Modulation.PSK8.bits();

    private PskDemapper() {}

    /** D * gain / 16 for each bit, rounded toward zero and clamped to +-(2^(llrBits - 1) - 1). */
    public static int[] llrs(Symbols symbols, int gain, int llrBits) {
        int[] llrs = new int[BITS * symbols.count()];
        Arrays.setAll(llrs, bit -> {
            long[] projections = projections(symbols.i()[bit / BITS], symbols.q()[bit / BITS]);
            long[] best = {Long.MIN_VALUE, Long.MIN_VALUE};
            for (int k = 0; k < projections.length; k++) {
                int side = ((k ^ (k >> 1)) >> (BITS - 1 - bit % BITS)) & 1;
                best[side] = Math.max(best[side], projections[k]);
            }
            return SoftBuffers.clamp(
                    (best[0] - best[1]) * gain / (Demapper.UNIT_GAIN << (PROJECTION_FRACTION + 1)), llrBits);
        });
        return llrs;
    }

    /** Onto the direction of each point, by steps of 45 degrees. */
    private static long[] projections(long i, long q) {
        int dropped = DIAGONAL_FRACTION - PROJECTION_FRACTION;
        long east = i << PROJECTION_FRACTION;
        long northEast = ((q + i) * DIAGONAL) >> dropped;
        long north = q << PROJECTION_FRACTION;
        long northWest = ((q - i) * DIAGONAL) >> dropped;
        return new long[] {east, northEast, north, northWest, -east, -northEast, -north, -northWest};
    }
}
