package io.harqgen.model.qam;

import io.harqgen.model.InputException;

/** The coordinates of some symbols, in time order. The arrays are shared, not copied. */
public final class Symbols {
    private final int[] i;
    private final int[] q;

    public Symbols(int[] i, int[] q) {
        if (i.length != q.length || i.length == 0) {
            throw new InputException(
                    "i has %d values and q has %d; give both the same number, 1 or more".formatted(i.length, q.length));
        }
        this.i = i;
        this.q = q;
    }

    public int[] i() {
        return i;
    }

    public int[] q() {
        return q;
    }

    public int count() {
        return i.length;
    }
}
