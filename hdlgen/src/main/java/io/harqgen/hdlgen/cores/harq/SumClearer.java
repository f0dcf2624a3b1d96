package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;

/** The fills of a {@link BlockCombiner} that holds the soft buffers itself. */
public final class SumClearer {
    private static final StreamField<Value> WORD = StreamField.bits("word");

    private SumClearer() {}

    /**
     * A word of zeros for all the sums of new data, and otherwise one fill that changes nothing.
     *
     * @param jobs with the setting {@code new}, {@link BlockCombiner#BASE} and {@link BlockCombiner#LAST_READ}
     */
    public static Stream of(Stream jobs, SoftBufferSettings buffers) {
        Stream runs = jobs.with(
                        BlockCombiner.LOADS,
                        jobs.get(buffers.fresh()).and(jobs.bad().not()))
                .keeping(BlockCombiner.BASE, BlockCombiner.LOADS, BlockCombiner.LAST_READ)
                .hold("run");
        Value top = runs.get(BlockCombiner.LAST_READ).onlyIf(runs.get(BlockCombiner.LOADS));
        return Walk.indices("word", runs, WORD, top, 1)
                .with(Stream.DATA, Value.constant(0, BlockCombiner.LANES * buffers.softBits()));
    }
}
