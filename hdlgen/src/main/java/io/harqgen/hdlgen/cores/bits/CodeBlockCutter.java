package io.harqgen.hdlgen.cores.bits;

import static io.harqgen.hdlgen.cores.bits.ByteSlots.BLOCK_CRC;
import static io.harqgen.hdlgen.cores.bits.ByteSlots.DUE;
import static io.harqgen.hdlgen.cores.bits.ByteSlots.FINAL_BLOCK;
import static io.harqgen.hdlgen.cores.bits.ByteSlots.IN_BLOCK_CRC;
import static io.harqgen.hdlgen.cores.bits.ByteSlots.PAYLOAD;
import static io.harqgen.hdlgen.cores.bits.ByteSlots.PRESENT;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Slots;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.bits.Crc;
import java.util.List;

/**
 * Appends a transport block's CRC, cuts the result into code blocks, and appends to each its own CRC24B if there are
 * several. It gives a beat a clock, of one or two bytes like the input's, and stores no block.
 *
 * <p>It takes the jobs of {@link ByteSlots}, and the transport block's bytes with {@code last}. It gives each block's bytes
 * with the job's other fields, from lane 0 on, and {@code last} on the last beat of each, which zeros fill. Wherever the
 * input ends, the blocks are as long as their jobs say, and the final one has {@code bad} if the input did not fit them.
 */
public final class CodeBlockCutter {
    private CodeBlockCutter() {}

    /** The code blocks, for a transport block that has one of {@code crcs}: whole bytes, highest power first. */
    public static Stream of(Stream jobs, Stream in, List<Crc> crcs) {
        int lanes = in.data().width() / Byte.SIZE;
        Stream slots = ByteSlots.of(jobs, crcs, lanes);
        Stream bytes = (lanes == 1 ? filled(slots, in) : filledInPairs(slots, in)).slice("byte");
        return withBlockCrc(withTransportCrc(bytes, crcs)).stage("out");
    }

    private static Stream filled(Stream slots, Stream in) {
        Stream filled = Slots.fill("input", slots, in, slots.get(PAYLOAD), slots.get(DUE), closes(slots));
        return filled.with(PAYLOAD, filled.get(Slots.FILLED));
    }

    /** After a block with an odd number of payload bytes, the next begins with the spare upper byte of an input beat. */
    private static Stream filledInPairs(Stream slots, Stream in) {
        Circuit m = slots.circuit();
        Value payload = slots.get(PAYLOAD);
        Signal hasSpare = m.reg("has_spare", 1).init(0);
        m.when(
                slots.fire(),
                () -> hasSpare.set(
                        hasSpare.xor(payload.parity()).and(closes(slots).not())));
        Value takes = m.wire("takes", hasSpare.choose(payload.bit(1), payload.bit(0)));
        Stream filled = Slots.fill("input", slots, in, takes, slots.get(DUE).ne(0), closes(slots));
        Value fresh = filled.data().onlyIf(filled.get(Slots.FILLED));
        Value spare = m.reg("spare", fresh.dropLow(Byte.SIZE), slots.fire().and(takes));
        return filled.with(Stream.DATA, hasSpare.choose(Value.concat(spare, fresh.low(Byte.SIZE)), fresh));
    }

    private static Value closes(Stream beats) {
        return beats.last().and(beats.get(FINAL_BLOCK));
    }

    private static Stream withTransportCrc(Stream bytes, List<Crc> crcs) {
        Circuit m = bytes.circuit();
        int beat = bytes.data().width();
        int width = crcs.stream().mapToInt(Crc::width).max().orElseThrow();
        Signal word = m.reg("transport_crc", beat + width).init(0);
        Value divided = ByteSlots.chosen(
                bytes,
                crcs,
                crc -> divided("crc" + crcs.indexOf(crc), crc, word, bytes, bytes.get(PAYLOAD))
                        .extend(word.width()));
        // The division rests during a code block's CRC, which may begin in the second lane.
        Value rests = bytes.get(IN_BLOCK_CRC);
        Value next = beat == Byte.SIZE
                ? divided
                : rests.top().choose(Value.concat(divided.low(beat), divided.slice(Byte.SIZE, width)), divided);
        m.when(bytes.fire().and(rests.bit(0).not()), () -> word.set(next));
        // A refused frame may be too short to shift the remainder out.
        m.when(bytes.fire().and(closes(bytes)), () -> word.set(divided.low(beat).extend(word.width())));
        return bytes.delay("checked").with(Stream.DATA, word.low(beat));
    }

    private static Stream withBlockCrc(Stream bytes) {
        int beat = bytes.data().width();
        Signal word = bytes.circuit().reg("block_crc", beat + BLOCK_CRC.width()).init(0);
        Value divided =
                divided("block", BLOCK_CRC, word, bytes, bytes.get(IN_BLOCK_CRC).not());
        Value remainder = divided.dropLow(beat).onlyIf(bytes.last().not());
        bytes.circuit().when(bytes.fire(), () -> word.set(Value.concat(divided.low(beat), remainder)));
        Stream closed = bytes.delay("closed");
        return closed.with(Stream.DATA, word.low(beat).and(bitsOf(closed.get(PRESENT))));
    }

    /**
     * The next value of a register that holds a beat and then a remainder. Each byte is the beat's if that is {@code
     * covered} by the CRC, and otherwise the next of the remainder.
     */
    private static Value divided(String name, Crc crc, Value word, Stream bytes, Value covered) {
        Circuit m = bytes.circuit();
        Value remainder = word.slice(bytes.data().width(), crc.width());
        return m.scope(name, () -> CrcDivider.step(m, crc, remainder, bytes.data(), bitsOf(covered)));
    }

    /** A mask of bits for one of bytes. */
    private static Value bitsOf(Value lanes) {
        return Value.concat(lanes.width(), lane -> lanes.bit(lane).repeat(Byte.SIZE));
    }
}
