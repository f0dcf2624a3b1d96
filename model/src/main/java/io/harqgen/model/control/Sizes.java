package io.harqgen.model.control;

import io.harqgen.model.InputException;
import io.harqgen.model.Internal;

/** The refusals that the control channels share. */
@Internal
public final class Sizes {
    private Sizes() {}

    public static void requireRange(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException("%s is %d; use %d to %d".formatted(name, value, least, most));
        }
    }

    public static void requireLength(int a, int length, int least, int most) {
        if (length < least || length > most) {
            throw new InputException("a message of %d bits cannot be sent in %d; use a length of %d to %d"
                    .formatted(a, length, least, most));
        }
    }

    public static void requireCount(String name, int[] items, int count) {
        if (items.length != count) {
            throw new InputException("%s has a length of %d, but these settings need %d; correct one or the other"
                    .formatted(name, items.length, count));
        }
    }
}
