package io.harqgen.fast;

/** What one kind of LDPC decoder does at its checks. */
interface CheckRule {
    /** From LLRs to totals. */
    InputScale input();

    /**
     * Updates all checks of a row.
     *
     * @param offsets where each of its columns is, in the row's rotation
     * @param messages its own, by vector of checks and then by column
     */
    void update(Columns columns, int[] offsets, short[] messages);

    /** How many of the received rows must hold for an early stop. */
    int decidingRows(int received);
}
