package io.harqgen.fast;

/** What one kind of turbo decoder does with the blocks in its rows. */
interface TurboPasses {
    TurboRows rows();

    /** From LLRs to the metrics of a 1. */
    InputScale input();

    /** Forgets the blocks before those that are loaded now. */
    void start();

    /** Runs a half iteration, counted from 1. A lane of {@code changes} becomes other than 0 if a decision changes. */
    void run(int pass, short[] changes);

    /** Whether a block ends with this pass; {@code steady} counts the latest passes that changed nothing in it. */
    boolean isDone(int lane, int pass, int steady);

    /** See {@link Decision#tie}. */
    boolean hasTie(int lane);
}
