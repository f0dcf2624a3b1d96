package io.harqgen.model.bits;

import io.harqgen.model.InputException;

/** A reordering of {@code size()} items, kept apart from the data that it is applied to. Immutable. */
public final class Permutation {
    private final int[] sources;

    private Permutation(int[] sources) {
        this.sources = sources;
    }

    /**
     * The permutation whose output position {@code i} takes input position {@code sources[i]}.
     *
     * @throws InputException unless every position appears exactly once
     */
    public static Permutation of(int... sources) {
        boolean[] taken = new boolean[sources.length];
        for (int source : sources) {
            if (source < 0 || source >= sources.length || taken[source]) {
                throw new InputException("not a permutation: position %d is %s; list each of 0 to %d once"
                        .formatted(
                                source,
                                source < 0 || source >= sources.length ? "out of range" : "listed twice",
                                sources.length - 1));
            }
            taken[source] = true;
        }
        return new Permutation(sources.clone());
    }

    public int size() {
        return sources.length;
    }

    /** The input position that an output position takes. */
    public int source(int position) {
        return sources[position];
    }

    /** The input position of each output position. */
    public int[] sources() {
        return sources.clone();
    }

    /** {@code out[i] = items[source(i)]}. */
    public int[] apply(int[] items) {
        requireSize(items);
        int[] out = new int[items.length];
        for (int i = 0; i < out.length; i++) {
            out[i] = items[sources[i]];
        }
        return out;
    }

    /** {@code out[source(i)] = items[i]}, which undoes {@link #apply}. */
    public int[] undo(int[] items) {
        requireSize(items);
        int[] out = new int[items.length];
        for (int i = 0; i < out.length; i++) {
            out[sources[i]] = items[i];
        }
        return out;
    }

    private void requireSize(int[] items) {
        if (items.length != sources.length) {
            throw new InputException("the permutation takes " + sources.length + " items, not " + items.length);
        }
    }
}
