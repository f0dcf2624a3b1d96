package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.cores.bits.ByteSlots;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.List;

/**
 * Where the HARQ processes keep each code block's sums, its bits and whether they passed. A {@link BlockReceiver} calls
 * each method once, in this order.
 */
interface SoftStore {
    /** Of a flag: the block passed at its latest decoding. It is junk unless {@link ProcessGate#TRUSTED}. */
    StreamField<Value> PASSED = StreamField.flag("passed_before");

    /** Of a flag: the {@link BlockCombiner#SCALE} of the old sums; 0 for new data and for a refused frame. */
    StreamField<Value> OLD_SCALE = StreamField.bits("old_scale");

    /** Of a job: the block is not decoded, since it has passed before or its frame is refused. */
    StreamField<Value> KEPT = StreamField.flag("kept_block");

    /** Of a job's bytes and its new flag: the job had {@code bad}. */
    StreamField<Value> FAULTY = StreamField.flag("faulty");

    /** Of a new flag: the block has passed, and if it is the only one, the transport block's CRC holds. */
    StreamField<Value> SETTLED = StreamField.flag("settled");

    /**
     * What is known of each code block before its LLRs are added.
     *
     * @param fills its sums, as the {@link CombinerSides} take them
     * @param flags one beat, with {@link #PASSED} and {@link #OLD_SCALE}; {@code bad} on a frame's final one if the records did not fit
     */
    record Recalled(Stream fills, Stream flags) {}

    /** Whether a job starts its block's sums from 0, although its frame is a retransmission. */
    static Value clears(Stream jobs) {
        return jobs.has(BlockReceiver.CLEARS) ? jobs.get(BlockReceiver.CLEARS) : Value.FALSE;
    }

    /** The beats without {@link #KEPT}. The others are dropped at once, whether or not the consumer is ready. */
    static Stream unkept(String name, Stream beats) {
        return beats.split(beats.get(KEPT), name + "_dropped", name + "_wanted").onlyOthers();
    }

    /** Where the gate finds what each process holds. */
    ProcessDirectory.Maker directory(Stream jobs);

    /** The words that each of the {@link CombinerSides} needs. */
    List<Integer> depths();

    /** For the gate's jobs. */
    Recalled recall(Stream jobs);

    /** Each block's {@link ByteSlots}, with the bytes of its latest decoding as their {@code data}. */
    Stream withOldBytes(Stream slots);

    /**
     * Stores each block with its job's {@link BlockCombiner#SCALE} and {@link BlockCombiner#LAST_READ}, unless its frame is
     * {@link ProcessGate#REFUSED}, and gives its job once that is done; all but a frame's final job may be left out.
     *
     * @param sums the combiner's words, which may be some blocks ahead of the job
     * @param bytes those of {@link #withOldBytes}, with their new {@code data}
     * @param flags a beat a block, after its bytes, whose {@code data} says whether it passed. A frame's final one has its
     *     new {@link ProcessGate#TRUSTED}.
     */
    Stream keep(Stream jobs, Stream sums, Stream bytes, Stream flags);
}
