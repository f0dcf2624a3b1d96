package io.harqgen.fast;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The processor's widest vector of bytes. What {@link Shorts} says of loops holds here too.
 *
 * <p>Java 17 has no sum that saturates, so a term is limited before it is added. Shifts and products of bytes take
 * several instructions, and a table lookup is no instruction at all on some processors, so the loops avoid them. Nor do
 * they read bytes as shorts: that stays an instruction only as long as the compiled method is small.
 */
final class Bytes {
    static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_PREFERRED;
    static final int LANES = BYTES.length();

    private Bytes() {}
}
