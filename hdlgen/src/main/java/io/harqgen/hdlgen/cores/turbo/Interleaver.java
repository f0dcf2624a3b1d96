package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/** Tells a decoder where the steps of encoder 2 lie in the block. */
@FunctionalInterface
public interface Interleaver {
    /** The offset of the steps' places, which is the same for all engines. */
    StreamField<Value> OFFSET = StreamField.bits("interleaved_offset");

    /** The segment for each engine, engine 0's lowest. No two lie in one bank, and all share their lowest bit. */
    StreamField<Value> SEGMENTS = StreamField.bits("interleaved_segments");

    /** In the duo-binary code: encoder 2 takes this step's two bits the other way round. */
    StreamField<Value> SWAP = StreamField.flag("swap");

    /** For an order that cannot be worked out in two places at once: each step's place is loaded with its LLRs. */
    Interleaver STORED = (steps, block) -> steps;

    /**
     * The steps with the fields above, in any later stage.
     *
     * @param steps with {@link Steps#TURN}, {@link Steps#OFFSET} and {@link Steps#OPENING}
     * @param block the job, which stands still from two clocks before the first step
     */
    Flow places(Flow steps, Stream block);
}
