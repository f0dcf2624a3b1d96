package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;

/** The fills of a {@link BlockCombiner} that holds the soft buffers itself. */
public final class SumClearer {
    /** Of a job: the number of the block's first word that holds no sums. */
    public static final StreamField<Value> FIRST_CLEARED = StreamField.bits("first_cleared");

    private static final StreamField<Value> TOP = StreamField.bits("top");
    private static final StreamField<Value> WORD = StreamField.bits("word");

    private SumClearer() {}

    /**
     * A word of zeros for each word up to {@link BlockCombiner#LAST_READ} that holds no sums yet, or else one fill that
     * changes nothing.
     *
     * @param jobs with the fields above and those that a combiner takes with a fill; {@link BlockCombiner#LOADS} tells
     *     whether there is such a word
     */
    public static Stream of(Stream jobs, int wordBits) {
        Value base = jobs.get(BlockCombiner.BASE);
        Value first = jobs.get(FIRST_CLEARED);
        Value last = jobs.get(BlockCombiner.LAST_READ);
        Stream runs = jobs.with(BlockCombiner.FIRST_FILL, base.plus(first.resize(base.width())))
                .with(TOP, last.minus(first.resize(last.width())))
                .hold("run");
        return Walk.indices("word", runs, WORD, runs.get(TOP).onlyIf(runs.get(BlockCombiner.LOADS)), 1)
                .with(Stream.DATA, Value.constant(0, wordBits));
    }
}
