package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.bits.Crc;
import java.util.List;

/**
 * The inverse of the {@link CodeBlockCutter}: it checks both CRCs and drops them, a byte a clock.
 *
 * @param payload the transport block's bytes, with {@code last}
 * @param checks the last beat of each code block, with {@link #BLOCK_HOLDS}; and on the final one {@code last} and {@link
 *     #WHOLE_HOLDS}
 */
public record CodeBlockJoiner(Stream payload, Stream checks) {
    /** The code block's own CRC holds, or it has none. */
    public static final StreamField<Value> BLOCK_HOLDS = StreamField.flag("block_holds");

    public static final StreamField<Value> WHOLE_HOLDS = StreamField.flag("whole_holds");

    /** For {@link ByteSlots} with their {@code data}. */
    public static CodeBlockJoiner of(Stream bytes, List<Crc> crcs) {
        var copies = new Fork(bytes);
        Stream payloadByte = copies.branch("payload_byte");
        Stream checkedByte = copies.branch("checked_byte");
        Stream payload = payloadByte;
        return new CodeBlockJoiner(
                payload.with(Stream.LAST, payload.get(ByteSlots.DUE)).filter(payload.get(ByteSlots.PAYLOAD)),
                checked(checkedByte, crcs));
    }

    private static Stream checked(Stream bytes, List<Crc> crcs) {
        Circuit m = bytes.circuit();
        Signal block = m.reg("block_remainder", ByteSlots.BLOCK_CRC.width());
        Signal whole = m.reg(
                "whole_remainder", crcs.stream().mapToInt(Crc::width).max().orElseThrow());
        Value inBlock = bytes.earlierInFrame("in_block", Value.TRUE);
        Value inWhole = bytes.with(Stream.LAST, bytes.last().and(bytes.get(ByteSlots.FINAL_BLOCK)))
                .earlierInFrame("in_whole", Value.TRUE);
        Value nextBlock = divided("block", ByteSlots.BLOCK_CRC, block.onlyIf(inBlock), bytes);
        Value nextWhole = ByteSlots.chosen(
                bytes,
                crcs,
                crc -> divided("crc" + crcs.indexOf(crc), crc, whole.onlyIf(inWhole), bytes)
                        .extend(whole.width()));
        m.when(bytes.fire(), () -> {
            block.set(nextBlock);
            m.when(bytes.get(ByteSlots.IN_BLOCK_CRC).not(), () -> whole.set(nextWhole));
        });
        Stream ends = bytes.filter(bytes.last()).delay("divided");
        return ends.with(BLOCK_HOLDS, block.eq(0).or(ends.get(ByteSlots.SEVERAL).not()))
                .with(WHOLE_HOLDS, whole.eq(0))
                .with(Stream.LAST, ends.get(ByteSlots.FINAL_BLOCK))
                .hold("checks");
    }

    private static Value divided(String name, Crc crc, Value remainder, Stream bytes) {
        Circuit m = bytes.circuit();
        Value all = Value.TRUE.repeat(Byte.SIZE);
        return m.scope(name, () -> CrcDivider.step(m, crc, remainder.low(crc.width()), bytes.data(), all))
                .dropLow(Byte.SIZE);
    }
}
