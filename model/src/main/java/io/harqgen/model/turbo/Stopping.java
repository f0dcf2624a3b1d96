package io.harqgen.model.turbo;

import io.harqgen.model.InputException;
import io.harqgen.model.Internal;

/** When a decoder stops. */
public record Stopping(int iterations, boolean early) {
    /** At most 8 iterations, and fewer once five passes in a row give the same bits. */
    public static final Stopping USUAL = new Stopping(8, true);

    /** The CTC's first passes must still find the state round its circle, and can agree on wrong bits until they do. */
    private static final int STEADY_PASSES = 4;

    public Stopping {
        if (iterations < 1) {
            throw new InputException(iterations + " iterations are too few; use 1 or more");
        }
    }

    /** A pass is one encoder's half of an iteration; {@code steady} counts the latest that changed no bit. */
    @Internal
    public boolean isDone(int passes, int steady) {
        return passes == 2 * iterations || (early && steady >= STEADY_PASSES && passes > STEADY_PASSES);
    }
}
