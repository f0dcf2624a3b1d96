package io.harqgen.hdlgen.cores.lte.control;

import io.harqgen.hdlgen.cores.control.BlockSlots;
import io.harqgen.hdlgen.cores.control.ControlBlock;
import io.harqgen.hdlgen.cores.control.CrcRegister;
import io.harqgen.hdlgen.cores.control.SumRam;
import io.harqgen.hdlgen.cores.convolutional.TrellisDecoder;
import io.harqgen.hdlgen.cores.convolutional.TrellisShape;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.JobQueue;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.ReadModifyWrite;
import io.harqgen.hdlgen.stream.Slots;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Turns;
import io.harqgen.model.convolutional.TerminatedCode;
import java.util.List;

/**
 * The inverse of {@link LteBlockEncoder} on LLRs. The sums of repeats are exact, and so are the metrics, so no number of repeats
 * saturates anything.
 *
 * @param trellis its largest value is that of a sum
 */
record LteBlockDecoder(TrellisShape trellis, boolean withDoubt) {
    /** Of a message's last bit: what the sender must have XORed into the CRC. */
    static final StreamField<Value> MASK = StreamField.bits("found_mask");
    /** Some sum was not 0. */
    static final StreamField<Value> HEARD = StreamField.flag("heard");
    /** Some bit of the message or its CRC is 1. */
    static final StreamField<Value> HAS_ONES = StreamField.flag("has_ones");

    private static final int QUEUED = 16;
    private static final StreamField<Value> UNLOADS = StreamField.flag("unloads");

    /** A decoder for blocks of some sizes with their CRC, which are sent as {@code mostLength} LLRs at most. */
    static LteBlockDecoder of(int fewestBits, int mostBits, int mostLength, int llrBits, int lanes, boolean withDoubt) {
        int repeats = (mostLength - 1) / (TerminatedCode.LTE.outputs() * fewestBits) + 1;
        return new LteBlockDecoder(
                new TrellisShape(TerminatedCode.LTE, mostBits, repeats << (llrBits - 1), lanes), withDoubt);
    }

    /** The message of each {@link ControlBlock} with the fields above, and perhaps {@link DoubtMeter#DOUBT}, from exactly its LLRs. */
    Stream decoded(Stream blocks, Stream llrs) {
        Circuit m = blocks.circuit();
        return m.module("decoder", "Undoes the rate matching, decodes, and checks the CRC.", () -> {
            var writes =
                    new Fork(m.module("loader", "Adds up the LLRs of each coded bit.", () -> loaded(blocks, llrs)));
            Stream bits = TrellisDecoder.of(writes.branch("to_decode"), trellis);
            Stream measured = withDoubt ? DoubtMeter.of(bits, writes.branch("to_compare"), trellis) : bits;
            return m.module("crc", "Finds the mask on the CRC.", () -> checked(measured));
        });
    }

    /** From one block of D bits in E LLRs to the next, at most. */
    int period(int bits, int length) {
        return Math.max(length + BufferOrder.clocks(bits) + 16, trellis.period(bits));
    }

    /** From its first LLR to its first bit, at most. A message's last bit waits for the CRC, and that may be its first. */
    int latency(int bits, int length) {
        return length
                + BufferOrder.clocks(bits)
                + trellis.latency(bits)
                + 56
                + (withDoubt ? DoubtMeter.clocks(bits) : 0);
    }

    private Stream loaded(Stream blocks, Stream llrs) {
        Circuit m = blocks.circuit();
        int mostBits = trellis.mostBits();
        var jobs = new Fork(blocks.hold("block"));
        Stream sent =
                Slots.take("paired", BufferOrder.sent(jobs.branch("load_job"), mostBits), llrs, Value.TRUE, Value.TRUE);
        Stream lateJobs = JobQueue.of("late", jobs.branch("late_job"), 2);
        Signal hasRoom = m.wire("has_room", 1);
        Stream cells = BufferOrder.of(jobs.branch("unload_job").hold("unload_waiting"), mostBits)
                .passWhen("admitted", hasRoom);
        Value place = cells.get(BufferOrder.PLACE);
        int width = Math.max(place.width(), cells.get(ControlBlock.LENGTH).width());
        Value occupied = cells.get(BufferOrder.OCCUPIED);
        Value stores = cells.get(BufferOrder.OUTPUT).onlyIf(occupied);
        // An empty cell has the place of the next bit, which it must leave alone.
        Stream unloads = cells.only(Stream.LAST)
                .with(MultiBuffer.PLACE, place)
                .with(Stream.DATA, llrs.data().like(0))
                .with(UNLOADS, Value.TRUE)
                .with(
                        ReadModifyWrite.FRESH,
                        place.extend(width).ge(cells.get(ControlBlock.LENGTH).extend(width)))
                .with(BufferOrder.STEP, cells.get(BufferOrder.STEP))
                .with(TrellisDecoder.STORES, stores);
        Stream additions = sent.only(Stream.LAST, Stream.DATA, MultiBuffer.ADDRESS)
                .with(UNLOADS, Value.FALSE)
                .with(ReadModifyWrite.FRESH, sent.get(BufferOrder.FIRST_LAP))
                .with(BufferOrder.STEP, cells.get(BufferOrder.STEP))
                .with(TrellisDecoder.STORES, stores);
        Flow sums = SumRam.of(
                "sums",
                Turns.of("addition", List.of(additions, unloads)).stage("added"),
                Value.bitsFor(trellis.largest()) + 1);

        // The sums cannot wait, so a queue takes those that are under way when the decoder stalls.
        Stream unloaded = sums.filter(sums.get(UNLOADS))
                .toStream("unloaded")
                .only(Stream.LAST, Stream.DATA, BufferOrder.STEP.name(), TrellisDecoder.STORES.name());
        Stream queued = Fifo.of("queue", unloaded, QUEUED);
        Signal underWay = m.reg("under_way", Value.bitsFor(QUEUED)).init(0);
        underWay.set(underWay.plus(cells.fire().extend(underWay.width()))
                .minus(queued.fire().extend(underWay.width())));
        hasRoom.set(underWay.top().not());

        Stream writes = queued.slice("sum").during("write", lateJobs.without(Stream.DATA, Stream.LAST));
        Value audible =
                writes.get(TrellisDecoder.STORES).ne(0).and(writes.data().ne(0));
        return writes.with(HEARD, audible.or(writes.earlierInFrame("heard_earlier", audible)))
                .with(Stream.DATA, writes.data().repeat(TerminatedCode.LTE.outputs()))
                .with(MultiBuffer.PLACE, writes.get(BufferOrder.STEP))
                .with(
                        TrellisDecoder.TOP_STEP,
                        writes.get(ControlBlock.BITS).minus(1).resize(trellis.stepWidth()))
                .stage("write_held");
    }

    /** The last bit of the message waits for the end of the CRC. */
    private static Stream checked(Stream bits) {
        Circuit m = bits.circuit();
        Value slot = bits.tally("slot", bits.get(ControlBlock.MESSAGE_TOP).like(1));
        Value atTop = slot.eq(bits.get(ControlBlock.MESSAGE_TOP));
        Stream slots = bits.with(BlockSlots.ENDS_MESSAGE, atTop)
                .with(BlockSlots.IN_CRC, bits.earlierInFrame("past_message", atTop))
                .with(BlockSlots.INVERTED, Value.FALSE)
                .stage("slot_held");
        Value inCrc = slots.get(BlockSlots.IN_CRC);
        var crc = new CrcRegister("remainder", slots);
        crc.absorb(inCrc.choose(crc.expected(), slots.data()));
        Signal mask = m.reg("mask", slots.get(ControlBlock.CRC_TAPS).width());
        Value latest = Value.concat(crc.expected().xor(slots.data()), mask).low(mask.width());
        m.when(slots.fire(), () -> mask.set(latest));
        Value finalBit = m.reg("final_bit", slots.data(), slots.fire().and(slots.get(BlockSlots.ENDS_MESSAGE)));
        return slots.filter(slots.last()
                        .or(inCrc.or(slots.get(BlockSlots.ENDS_MESSAGE)).not()))
                .with(Stream.DATA, slots.last().choose(finalBit, slots.data()))
                .with(MASK, latest)
                .with(HAS_ONES, slots.data().or(slots.earlierInFrame("earlier_ones", slots.data())))
                .slice("message");
    }
}
