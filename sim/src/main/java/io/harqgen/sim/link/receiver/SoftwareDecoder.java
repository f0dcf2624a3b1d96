package io.harqgen.sim.link.receiver;

import java.util.function.Supplier;

/** From a soft buffer to its block, with no core. For one thread. */
public interface SoftwareDecoder {
    /**
     * Starts on some sums, in the scale of their {@link SumBuffer}; {@code fresh} is whether they hold a new block. Ask
     * for the result once, before the next call.
     */
    Supplier<Decoded> decode(int[] sums, boolean fresh);
}
