package io.harqgen.fast;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The processor's widest vector of shorts. A <i>row</i> is one such vector in an array.
 *
 * <p>A vector stays in a register only while it stays within one compiled method, and Java 17 stops inlining early in
 * these. So the loops that use vectors call nothing but the Vector API, and repeat themselves where a helper would do.
 * A branch inside one, or a second species anywhere, has been seen to put vectors on the heap and halve the speed.
 */
final class Shorts {
    static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;
    static final int LANES = SHORTS.length();
    /** The shift that leaves only the sign. */
    static final int SIGN = Short.SIZE - 1;

    private Shorts() {}
}
