package io.harqgen.fast;

import java.util.function.Supplier;

/** A decoder that may let blocks wait until it has enough to work on at once. For one thread. */
@FunctionalInterface
public interface DecoderQueue {
    /**
     * Takes a copy of a code word's LLRs, which are positive for 0 and are clamped to the decoder's range. Asking for the
     * result decodes all blocks that wait, so it is fastest to submit 32 or more first.
     *
     * @throws InputException if they are not one for each coded bit
     */
    Supplier<Decision> submit(int[] llrs);
}
