package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.bits.Crc;
import java.util.List;
import java.util.function.Function;

/**
 * Appends a transport block's CRC, cuts the result into code blocks, and appends to each its own CRC24B if there are
 * several. It gives a byte a clock, and stores none.
 *
 * <p>It takes a job for each code block, with {@link #BYTES}, {@link #SEVERAL}, {@link #WHICH_CRC}, {@code last} on the
 * final one, and perhaps {@code bad}; and the transport block's bytes, with {@code last}. It gives each block's bytes with
 * the job's other fields, and {@code last} on the last byte of each. Wherever the input ends, the blocks are as long as
 * their jobs say, and the final one has {@code bad} if the input did not fit them. A bad job must be the final one, and
 * gives a single byte.
 */
public final class CodeBlockCutter {
    /** The bytes of a code block, its CRCs included. The final block has at least one byte that is no CRC. */
    public static final StreamField<Value> BYTES = StreamField.of("block_bytes");

    /** Whether the code block has a CRC of its own. */
    public static final StreamField<Value> SEVERAL = StreamField.of("several");

    /** The place of the transport block's CRC in the list. */
    public static final StreamField<Value> WHICH_CRC = StreamField.of("which_crc");

    private static final StreamField<Value> FINAL_BLOCK = StreamField.of("final_block");

    /** The bytes of CRCs that end this block. */
    private static final StreamField<Value> TAIL = StreamField.of("tail");

    /** Whether this byte comes from the input. */
    private static final StreamField<Value> PAYLOAD = StreamField.of("payload");

    /** Whether the input should end with this byte. */
    private static final StreamField<Value> DUE = StreamField.of("due");

    private static final StreamField<Value> IN_BLOCK_CRC = StreamField.of("in_block_crc");

    private static final Crc BLOCK_CRC = Crc.CRC24B;
    private static final int BLOCK_CRC_BYTES = BLOCK_CRC.width() / Byte.SIZE;
    private static final int TAIL_BITS = 3;

    private CodeBlockCutter() {}

    /** The code blocks, for a transport block that has one of {@code crcs}: whole bytes, highest power first. */
    public static Stream of(Stream jobs, Stream in, List<Crc> crcs) {
        Stream bytes = filled(slots(jobs, crcs), in).slice("byte");
        return withBlockCrc(withTransportCrc(bytes, crcs)).stage("out");
    }

    /** A beat for each byte of each block, which says where the byte comes from. */
    private static Stream slots(Stream jobs, List<Crc> crcs) {
        Value own = Value.constant(BLOCK_CRC_BYTES, TAIL_BITS).onlyIf(jobs.get(SEVERAL));
        Value whole = chosen(jobs, crcs, crc -> Value.constant(crc.width() / Byte.SIZE, TAIL_BITS));
        Value legal = jobs.bad().not();
        var walk = new Walk(
                "slot",
                jobs.with(FINAL_BLOCK, jobs.last())
                        .with(TAIL, own.plus(whole.onlyIf(jobs.last())).onlyIf(legal)));
        Value size = jobs.get(BYTES).extend(Math.max(TAIL_BITS + 1, jobs.get(BYTES).width()));
        Signal after = walk.reg("bytes_after", size.minus(1).onlyIf(legal));
        walk.eachStep(() -> after.set(after.minus(1)));
        Stream slots = walk.until(jobs.bad(), after.eq(1));

        Value nearEnd = after.dropLow(TAIL_BITS).eq(0);
        Value few = after.low(TAIL_BITS);
        return slots.with(PAYLOAD, nearEnd.and(few.lt(slots.get(TAIL))).not())
                .with(DUE, nearEnd.and(few.eq(slots.get(TAIL))).and(slots.get(FINAL_BLOCK)))
                .with(IN_BLOCK_CRC, nearEnd.and(few.lt(BLOCK_CRC_BYTES)).and(slots.get(SEVERAL)))
                .slice("sorted");
    }

    /** The slots with the input's bytes. After an early end they take no more, and before a late one they drop some. */
    private static Stream filled(Stream slots, Stream in) {
        Circuit m = in.circuit();
        Signal ended = m.reg("input_ended", 1).init(0);
        Signal misfit = m.reg("input_misfit", 1).init(0);
        Value takes = m.wire("takes_input", slots.get(PAYLOAD).and(ended.not()));
        Value surplus = slots.get(DUE).and(in.last().not());
        Stream bytes = slots.passWhen("filled", takes.not().or(in.valid().and(surplus.not())));
        in.readyWhen(bytes.ready().and(slots.valid()).and(takes));
        m.when(in.fire(), () -> {
            ended.set(in.last());
            misfit.set(misfit.or(in.last().xor(slots.get(DUE))).or(in.last().and(in.bad())));
        });
        m.when(bytes.fire().and(slots.last()).and(slots.get(FINAL_BLOCK)), () -> {
            ended.set(0);
            misfit.set(0);
        });
        return bytes.with(Stream.DATA, in.data()).with(PAYLOAD, takes).refusedIf(misfit);
    }

    private static Stream withTransportCrc(Stream bytes, List<Crc> crcs) {
        Circuit m = bytes.circuit();
        int width = crcs.stream().mapToInt(Crc::width).max().orElseThrow();
        Signal word = m.reg("transport_crc", Byte.SIZE + width).init(0);
        Value divided = chosen(
                bytes,
                crcs,
                crc -> divided("crc" + crcs.indexOf(crc), crc, word, bytes, bytes.get(PAYLOAD))
                        .extend(word.width()));
        m.when(bytes.fire().and(bytes.get(IN_BLOCK_CRC).not()), () -> word.set(divided));
        // A refused frame may be too short to shift the remainder out.
        m.when(
                bytes.fire().and(bytes.last()).and(bytes.get(FINAL_BLOCK)),
                () -> word.set(divided.low(Byte.SIZE).extend(word.width())));
        return bytes.delay("checked").with(Stream.DATA, word.low(Byte.SIZE));
    }

    private static Stream withBlockCrc(Stream bytes) {
        Signal word = bytes.circuit().reg("block_crc", Byte.SIZE + BLOCK_CRC.width()).init(0);
        Value divided = divided("block", BLOCK_CRC, word, bytes, bytes.get(IN_BLOCK_CRC).not());
        Value remainder = divided.dropLow(Byte.SIZE).onlyIf(bytes.last().not());
        bytes.circuit().when(bytes.fire(), () -> word.set(Value.concat(divided.low(Byte.SIZE), remainder)));
        return bytes.delay("closed").with(Stream.DATA, word.low(Byte.SIZE));
    }

    /**
     * The next value of a register that holds a byte and then a remainder. The byte is the beat's while that is {@code
     * covered} by the CRC, and otherwise the first of the remainder.
     */
    private static Value divided(String name, Crc crc, Value word, Stream bytes, Value covered) {
        Circuit m = bytes.circuit();
        Value remainder = word.slice(Byte.SIZE, crc.width());
        return m.scope(name, () -> CrcDivider.step(m, crc, remainder, bytes.data(), covered.repeat(Byte.SIZE)));
    }

    private static Value chosen(Stream beats, List<Crc> crcs, Function<Crc, Value> choice) {
        return beats.get(WHICH_CRC).select(crcs.stream().map(choice).toList());
    }
}
