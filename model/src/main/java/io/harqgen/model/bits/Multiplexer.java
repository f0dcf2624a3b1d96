package io.harqgen.model.bits;

import io.harqgen.model.InputException;

/** Alternates two frames, a group of items at a time. */
public final class Multiplexer {
    private Multiplexer() {}

    /**
     * {@code group} items of {@code a}, then as many of {@code b}, and so on. At the end comes what is left of
     * {@code a}, then what is left of {@code b}.
     *
     * @throws InputException if the frames differ in length or the group is empty
     */
    public static int[] apply(int[] a, int[] b, int group) {
        if (a.length != b.length) {
            throw new InputException(
                    "a has %d bits and b has %d; give them the same length".formatted(a.length, b.length));
        }
        if (group < 1) {
            throw new InputException("group=" + group + " is out of range; use 1 or more");
        }
        int[] out = new int[2 * a.length];
        for (int start = 0; start < a.length; start += group) {
            int count = Math.min(group, a.length - start);
            for (int i = 0; i < count; i++) {
                out[2 * start + i] = a[start + i];
                out[2 * start + count + i] = b[start + i];
            }
        }
        return out;
    }
}
