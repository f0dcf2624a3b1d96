package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.bits.Crc;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The bytes of a transport block's code blocks, and what each holds: payload, the transport block's CRC, or the code
 * block's own.
 *
 * <p>It takes a job for each code block, with {@link #BYTES}, {@link #SEVERAL}, {@link #WHICH_CRC}, {@code last} on the
 * final one, and perhaps {@code bad}. It gives beats with a lane for each byte, and {@code last} at the end of each block.
 * A bad job must be the final one, and gives a single byte of payload.
 *
 * <p>Each block starts in lane 0, so its last beat may be short, and a beat may hold bytes of two kinds. {@link #PRESENT},
 * {@link #PAYLOAD}, {@link #DUE} and {@link #IN_BLOCK_CRC} have a bit for each lane, which is 0 in one that holds no byte.
 */
public final class ByteSlots {
    /** The bytes of a code block, its CRCs included. The final block has at least one byte that is no CRC. */
    public static final StreamField<Value> BYTES = StreamField.bits("block_bytes");

    /** Whether the code block has a CRC of its own. */
    public static final StreamField<Value> SEVERAL = StreamField.flag("several");

    /** The place of the transport block's CRC in the list. */
    public static final StreamField<Value> WHICH_CRC = StreamField.bits("which_crc");

    /** Of a beat: its block is the last of the transport block. */
    public static final StreamField<Value> FINAL_BLOCK = StreamField.flag("final_block");

    /** The lane holds a byte of the block. */
    public static final StreamField<Value> PRESENT = StreamField.bits("present");

    static final StreamField<Value> PAYLOAD = StreamField.bits("payload");

    /** Whether the payload ends with this byte. */
    static final StreamField<Value> DUE = StreamField.bits("due");

    static final StreamField<Value> IN_BLOCK_CRC = StreamField.bits("in_block_crc");

    static final Crc BLOCK_CRC = Crc.CRC24B;

    /** The bytes of CRCs that end this block. */
    private static final StreamField<Value> TAIL = StreamField.bits("tail");

    private static final int BLOCK_CRC_BYTES = BLOCK_CRC.width() / Byte.SIZE;
    private static final int TAIL_BITS = 3;

    private ByteSlots() {}

    /** Beats of one byte, for a transport block that has one of {@code crcs}: whole bytes, highest power first. */
    public static Stream of(Stream jobs, List<Crc> crcs) {
        return of(jobs, crcs, 1);
    }

    /** The same with 1 or 2 {@code lanes}. */
    public static Stream of(Stream jobs, List<Crc> crcs, int lanes) {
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
            after.set(after.minus(lanes));
            nearEnd.set(after.le((1 << TAIL_BITS) + lanes - 1));
        });
        // The bytes of the block after lane 0, once they are few.
        Value few = after.low(TAIL_BITS);
        Stream slots = walk.until(jobs.bad(), nearEnd.and(few.dropLow(lanes - 1).eq(1)));
        Value present = Value.concat(
                lanes,
                lane -> lane == 0 ? Value.TRUE : nearEnd.and(few.lt(lane)).not());
        IntFunction<Value> tail = lane -> slots.get(TAIL).plus(lane);
        Value payload = Value.concat(
                lanes, lane -> nearEnd.and(few.lt(tail.apply(lane))).not());
        Value due = Value.concat(lanes, lane -> nearEnd.and(few.eq(tail.apply(lane))));
        Value closing = Value.concat(lanes, lane -> nearEnd.and(few.lt(BLOCK_CRC_BYTES + lane)));
        return slots.with(PRESENT, present)
                .with(PAYLOAD, payload)
                .with(DUE, due.onlyIf(slots.get(FINAL_BLOCK)))
                .with(IN_BLOCK_CRC, closing.and(present).onlyIf(slots.get(SEVERAL)))
                .slice("sorted");
    }

    /** What the transport block's CRC selects. */
    static Value chosen(Stream beats, List<Crc> crcs, Function<Crc, Value> choice) {
        return beats.get(WHICH_CRC).select(crcs.stream().map(choice).toList());
    }
}
