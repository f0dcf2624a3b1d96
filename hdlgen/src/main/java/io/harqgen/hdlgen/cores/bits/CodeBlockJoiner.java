package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.bits.Crc;
import java.util.List;

/**
 * The inverse of the {@link CodeBlockCutter}: it checks both CRCs and drops them, a beat of {@link ByteSlots} a clock.
 *
 * @param payload the transport block's bytes, with {@code last} and their {@code count}. Any beat may be short; its other lanes are zero.
 * @param checks the last beat of each code block, with {@link #BLOCK_HOLDS}; and on the final one {@code last} and {@link
 *     #WHOLE_HOLDS}
 */
public record CodeBlockJoiner(Stream payload, Stream checks) {
    /** The code block's own CRC holds, or it has none. */
    public static final StreamField<Value> BLOCK_HOLDS = StreamField.flag("block_holds");

    public static final StreamField<Value> WHOLE_HOLDS = StreamField.flag("whole_holds");

    /** For {@link ByteSlots} with their {@code data}, which is zero in the lanes that hold no byte. */
    public static CodeBlockJoiner of(Stream bytes, List<Crc> crcs) {
        var copies = new Fork(bytes);
        Stream payloadByte = copies.branch("payload_byte");
        Stream checkedByte = copies.branch("checked_byte");
        return new CodeBlockJoiner(payload(payloadByte), checked(checkedByte, crcs));
    }

    private static Stream payload(Stream bytes) {
        Value kept = bytes.get(ByteSlots.PAYLOAD);
        // A beat with none is dropped, so lane 0 needs no clearing.
        Vec lanes = Vec.of(kept.width(), lane -> lane == 0 ? Value.TRUE : kept.bit(lane));
        return bytes.with(
                        Stream.DATA,
                        Vec.split(bytes.data(), kept.width())
                                .zip(lanes, Value::onlyIf)
                                .toValue())
                .with(
                        Stream.COUNT,
                        lanes.map(lane -> lane.extend(Value.bitsFor(kept.width())))
                                .reduce(Value::plus))
                .with(Stream.LAST, bytes.get(ByteSlots.DUE).ne(0))
                .filter(kept.bit(0));
    }

    private static Stream checked(Stream bytes, List<Crc> crcs) {
        Circuit m = bytes.circuit();
        Signal block = m.reg("block_remainder", ByteSlots.BLOCK_CRC.width());
        Signal whole = m.reg(
                "whole_remainder", crcs.stream().mapToInt(Crc::width).max().orElseThrow());
        Value inBlock = bytes.earlierInFrame("in_block", Value.TRUE);
        Value inWhole = bytes.with(Stream.LAST, bytes.last().and(bytes.get(ByteSlots.FINAL_BLOCK)))
                .earlierInFrame("in_whole", Value.TRUE);
        // Zeros after a block leave a remainder of 0 as it is, and make no other one 0.
        Value nextBlock = divided(m, "block", ByteSlots.BLOCK_CRC, block.onlyIf(inBlock), bytes.data());
        Value covered = bytes.get(ByteSlots.PRESENT)
                .and(bytes.get(ByteSlots.IN_BLOCK_CRC).not());
        Vec nextWholes = Vec.of(
                covered.width(),
                lane -> ByteSlots.chosen(
                        bytes,
                        crcs,
                        crc -> divided(
                                        m,
                                        "crc%d_lane%d".formatted(crcs.indexOf(crc), lane),
                                        crc,
                                        whole.onlyIf(inWhole),
                                        bytes.data().low(Byte.SIZE * (lane + 1)))
                                .extend(whole.width())));
        m.when(bytes.fire(), () -> {
            block.set(nextBlock);
            for (int lane = 0; lane < covered.width(); lane++) {
                Value next = nextWholes.get(lane);
                m.when(covered.bit(lane), () -> whole.set(next));
            }
        });
        Stream ends = bytes.filter(bytes.last()).delay("divided");
        return ends.with(BLOCK_HOLDS, block.eq(0).or(ends.get(ByteSlots.SEVERAL).not()))
                .with(WHOLE_HOLDS, whole.eq(0))
                .with(Stream.LAST, ends.get(ByteSlots.FINAL_BLOCK))
                .hold("checks");
    }

    private static Value divided(Circuit m, String name, Crc crc, Value remainder, Value data) {
        Value all = Value.TRUE.repeat(data.width());
        return m.scope(name, () -> CrcDivider.step(m, crc, remainder.low(crc.width()), data, all))
                .dropLow(data.width());
    }
}
