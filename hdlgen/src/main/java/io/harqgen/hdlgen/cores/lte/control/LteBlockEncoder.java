package io.harqgen.hdlgen.cores.lte.control;

import io.harqgen.hdlgen.cores.control.CrcRegister;
import io.harqgen.hdlgen.cores.convolutional.ConvolutionalEncoder;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.JobQueue;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.convolutional.TerminatedCode;

/** The CRC, the tail-biting code and the rate matching of LTE's control information. Each part moves a bit a clock. */
final class LteBlockEncoder {
    private LteBlockEncoder() {}

    /** The E bits of each {@link ControlBlock}, from exactly the bits of its message. D is {@code mostBits} at most. */
    static Stream of(Stream blocks, Stream message, int mostBits) {
        Circuit m = blocks.circuit();
        return m.module("encoder", "Appends the CRC, encodes, and matches the rate.", () -> {
            var jobs = new Fork(blocks.hold("block"));
            Stream checked =
                    CrcRegister.appended(jobs.branch("crc_job"), message).keeping(StreamField.of(Stream.DATA));
            Stream steps = ConvolutionalEncoder.steps(TerminatedCode.LTE, checked, mostBits);
            Stream cells = BufferOrder.of(JobQueue.of("order", jobs.branch("order_job"), 2), mostBits);
            Stream writes = steps.with(
                    MultiBuffer.PLACE, steps.tally("steps", Value.constant(1, Value.bitsFor(mostBits - 1L))));
            Stream read = MultiBuffer.of(
                            "word", writes, cells.with(MultiBuffer.PLACE, cells.get(BufferOrder.STEP)), mostBits, 2)
                    .delay("fetched");
            Stream sent = BufferOrder.sent(JobQueue.of("sent", jobs.branch("sent_job"), 2), mostBits);
            var buffer = new MultiBuffer("circular", read, sent, 2);
            Value bit = buffer.memory(
                    "ram",
                    TerminatedCode.LTE.outputs() * mostBits,
                    read.get(BufferOrder.PLACE),
                    read.data().and(read.get(BufferOrder.OUTPUT)).ne(0),
                    read.get(BufferOrder.OCCUPIED),
                    sent.get(MultiBuffer.PLACE));
            return buffer.out().with(Stream.DATA, bit).slice("coded");
        });
    }

    /** From one block of D bits, sent as E, to the next; at most. */
    static int period(int bits, int length) {
        return Math.max(BufferOrder.clocks(bits), length) + 8;
    }

    /** From its first bit in to its first out, at most. */
    static int latency(int bits) {
        return 2 * bits + BufferOrder.clocks(bits) + 40;
    }
}
