package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.bits.Crc;
import java.util.List;
import java.util.function.Function;

/**
 * The bytes of a transport block's code blocks, and what each holds: payload, the transport block's CRC, or the code
 * block's own.
 *
 * <p>It takes a job for each code block, with {@link #BYTES}, {@link #SEVERAL}, {@link #WHICH_CRC}, {@code last} on the
 * final one, and perhaps {@code bad}. It gives a beat for each byte, with {@code last} at the end of each block. A bad job
 * must be the final one, and gives a single byte of payload.
 */
public final class ByteSlots {
    /** The bytes of a code block, its CRCs included. The final block has at least one byte that is no CRC. */
    public static final StreamField<Value> BYTES = StreamField.bits("block_bytes");

    /** Whether the code block has a CRC of its own. */
    public static final StreamField<Value> SEVERAL = StreamField.flag("several");

    /** The place of the transport block's CRC in the list. */
    public static final StreamField<Value> WHICH_CRC = StreamField.bits("which_crc");

    /** Of a byte: its block is the last of the transport block. */
    public static final StreamField<Value> FINAL_BLOCK = StreamField.flag("final_block");

    static final StreamField<Value> PAYLOAD = StreamField.flag("payload");

    /** Whether the payload ends with this byte. */
    static final StreamField<Value> DUE = StreamField.flag("due");

    static final StreamField<Value> IN_BLOCK_CRC = StreamField.flag("in_block_crc");

    static final Crc BLOCK_CRC = Crc.CRC24B;

    /** The bytes of CRCs that end this block. */
    private static final StreamField<Value> TAIL = StreamField.bits("tail");

    private static final int BLOCK_CRC_BYTES = BLOCK_CRC.width() / Byte.SIZE;
    private static final int TAIL_BITS = 3;

    private ByteSlots() {}

    /** For a transport block that has one of {@code crcs}: whole bytes, highest power first. */
    public static Stream of(Stream jobs, List<Crc> crcs) {
        Value own = Value.constant(BLOCK_CRC_BYTES, TAIL_BITS).onlyIf(jobs.get(SEVERAL));
        Value whole = chosen(jobs, crcs, crc -> Value.constant(crc.width() / Byte.SIZE, TAIL_BITS));
        Value legal = jobs.bad().not();
        var walk = new Walk(
                "slot",
                jobs.with(FINAL_BLOCK, jobs.last())
                        .with(TAIL, own.plus(whole.onlyIf(jobs.last())).onlyIf(legal)));
        Value size =
                jobs.get(BYTES).extend(Math.max(TAIL_BITS + 1, jobs.get(BYTES).width()));
        Signal after = walk.reg("bytes_after", size.minus(1).onlyIf(legal));
        Signal nearEnd = walk.reg("near_end", size.le(1 << TAIL_BITS).or(jobs.bad()));
        walk.eachStep(() -> {
            after.set(after.minus(1));
            nearEnd.set(after.le(1 << TAIL_BITS));
        });
        Value few = after.low(TAIL_BITS);
        Stream slots = walk.until(jobs.bad(), nearEnd.and(few.eq(1)));
        return slots.with(PAYLOAD, nearEnd.and(few.lt(slots.get(TAIL))).not())
                .with(DUE, nearEnd.and(few.eq(slots.get(TAIL))).and(slots.get(FINAL_BLOCK)))
                .with(IN_BLOCK_CRC, nearEnd.and(few.lt(BLOCK_CRC_BYTES)).and(slots.get(SEVERAL)))
                .slice("sorted");
    }

    /** What the transport block's CRC selects. */
    static Value chosen(Stream beats, List<Crc> crcs, Function<Crc, Value> choice) {
        return beats.get(WHICH_CRC).select(crcs.stream().map(choice).toList());
    }
}
