package io.harqgen.fast;

/** The totals and messages of an LDPC decoder, in lanes of one width. */
interface Beliefs {
    Columns columns();

    /** Writes both copies of a column's first totals at {@code start}, from the LLRs at {@code from}. */
    void load(int[] llrs, int from, int start);

    /** Sets a layer's messages to 0. */
    void forget(Layer layer);

    int total(int place);

    /** Whether all checks of a layer hold. One with a tie among its bits does not. */
    boolean hold(Layer layer);
}
