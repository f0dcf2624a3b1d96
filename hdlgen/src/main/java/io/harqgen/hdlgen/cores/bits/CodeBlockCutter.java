package io.harqgen.hdlgen.cores.bits;

import static io.harqgen.hdlgen.cores.bits.ByteSlots.BLOCK_CRC;
import static io.harqgen.hdlgen.cores.bits.ByteSlots.DUE;
import static io.harqgen.hdlgen.cores.bits.ByteSlots.FINAL_BLOCK;
import static io.harqgen.hdlgen.cores.bits.ByteSlots.IN_BLOCK_CRC;
import static io.harqgen.hdlgen.cores.bits.ByteSlots.PAYLOAD;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.bits.Crc;
import java.util.List;

/**
 * Appends a transport block's CRC, cuts the result into code blocks, and appends to each its own CRC24B if there are
 * several. It gives a byte a clock, and stores none.
 *
 * <p>It takes the jobs of {@link ByteSlots}, and the transport block's bytes with {@code last}. It gives each block's bytes
 * with the job's other fields, and {@code last} on the last byte of each. Wherever the input ends, the blocks are as long
 * as their jobs say, and the final one has {@code bad} if the input did not fit them.
 */
public final class CodeBlockCutter {
    private CodeBlockCutter() {}

    /** The code blocks, for a transport block that has one of {@code crcs}: whole bytes, highest power first. */
    public static Stream of(Stream jobs, Stream in, List<Crc> crcs) {
        Stream bytes = filled(ByteSlots.of(jobs, crcs), in).slice("byte");
        return withBlockCrc(withTransportCrc(bytes, crcs)).stage("out");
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
        Value divided = ByteSlots.chosen(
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
        Signal word =
                bytes.circuit().reg("block_crc", Byte.SIZE + BLOCK_CRC.width()).init(0);
        Value divided =
                divided("block", BLOCK_CRC, word, bytes, bytes.get(IN_BLOCK_CRC).not());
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
}
