package io.harqgen.hdlgen.cores.bits;

import static io.harqgen.hdlgen.cores.bits.ByteSlots.BLOCK_CRC;
import static io.harqgen.hdlgen.cores.bits.ByteSlots.DUE;
import static io.harqgen.hdlgen.cores.bits.ByteSlots.FINAL_BLOCK;
import static io.harqgen.hdlgen.cores.bits.ByteSlots.IN_BLOCK_CRC;
import static io.harqgen.hdlgen.cores.bits.ByteSlots.PAYLOAD;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Slots;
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
        Stream slots = ByteSlots.of(jobs, crcs);
        Stream filled = Slots.fill(
                "input",
                slots,
                in,
                slots.get(PAYLOAD),
                slots.get(DUE),
                slots.last().and(slots.get(FINAL_BLOCK)));
        Stream bytes = filled.with(PAYLOAD, filled.get(Slots.FILLED)).slice("byte");
        return withBlockCrc(withTransportCrc(bytes, crcs)).stage("out");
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
