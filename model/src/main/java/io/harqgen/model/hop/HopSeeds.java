package io.harqgen.model.hop;

import io.harqgen.model.InputException;

/**
 * The seeds of a superframe's permutations: a multiplicative hash of sector, carrier and the time t.
 *
 * @param sector 12 bits
 * @param carrier 2 bits
 * @param start the first t, of 18 bits
 */
public record HopSeeds(int sector, int carrier, int start) {
    public static final int SECTOR_BITS = 12;
    public static final int CARRIER_BITS = 2;
    public static final int TIME_BITS = 18;
    public static final int HASH_BITS = 32;

    /** A prime near 2^32 over the golden ratio, which sends neighbouring times far apart. */
    public static final long MULTIPLIER = 2_654_435_761L;

    public HopSeeds {
        if (sector >>> SECTOR_BITS != 0 || carrier >>> CARRIER_BITS != 0 || start >>> TIME_BITS != 0) {
            throw new InputException("sector=%d carrier=%d start=%d is out of range; they have 12, 2 and 18 bits"
                    .formatted(sector, carrier, start));
        }
    }

    /** t for a permutation, where the superframe's first is hop 0. */
    public int time(int hop) {
        return (start + hop) % (1 << TIME_BITS);
    }

    public int seed(int hop) {
        long key = ((long) sector << (CARRIER_BITS + TIME_BITS)) + ((long) carrier << TIME_BITS) + time(hop) + 1;
        return (int) (Math.floorMod(key * MULTIPLIER, 1L << HASH_BITS) >> (HASH_BITS - HopPermutation.SEED_BITS));
    }
}
