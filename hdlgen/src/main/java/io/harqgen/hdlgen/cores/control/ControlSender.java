package io.harqgen.hdlgen.cores.control;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.JobQueue;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Slots;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.control.ShortCode;

/**
 * The hardware of a control channel's sender. The message is cut or filled to its size, so the encoder never sees a faulty frame.
 * The slots of the bits to send then draw on the encoder, or on the message itself for a short code.
 */
public final class ControlSender {
    /** The frames between the input and the output, beside those two: one for each buffer of an encoder. */
    private static final int UNDER_WAY = 3;

    private ControlSender() {}

    /** The beats of the output port, for a {@link ControlJob} and a packet of one bit a beat. */
    public static Stream of(Stream frames, Stream in, ControlCodes codes, int lanes) {
        Circuit m = in.circuit();
        var jobs = new Fork(ControlRoutes.marked(frames));
        Stream messageJobs = jobs.branch("message_job");
        var message =
                new Fork(m.module("fitter", "Gives each message exactly its A bits.", () -> fitted(messageJobs, in)));
        Stream ends = message.branch("message_end");
        Stream verdicts = JobQueue.of(
                "verdicts", ends.split(ends.last(), "verdict", "unfinished").onlyChosen(), UNDER_WAY + 1);
        Stream slots = SentSlots.of(codes.seeded().apply(JobQueue.of("sent", jobs.branch("sent_job"), UNDER_WAY)))
                .with(Stream.DATA, Value.FALSE);

        if (codes.blockCoder().isPresent()) {
            Stream coded = codes.blockCoder()
                    .get()
                    .apply(
                            ControlRoutes.blockCode(jobs.branch("block_job"), "block"),
                            ControlRoutes.blockCode(message.branch("block_bits"), "block_bit"));
            Value inBlock = slots.get(SentSlots.IN_BLOCK);
            slots = Slots.take("encoded", slots, coded, inBlock, Value.TRUE)
                    .with(Stream.DATA, coded.data().and(inBlock))
                    .stage("with_blocks");
        }
        if (codes.hasShort()) {
            Stream whole = Serial.gather(
                    "short_message",
                    ControlRoutes.shortCode(message.branch("short_bits"), "short_bit"),
                    Integer.highestOneBit(2 * ShortCode.MOST_BITS));
            Value inShort = slots.get(SentSlots.IN_SHORT);
            Value bit = whole.data()
                    .low(ShortCode.MOST_BITS)
                    .and(slots.get(SentSlots.TERMS))
                    .parity();
            slots = Slots.take("repeated", slots, whole, inShort, slots.last())
                    .with(Stream.DATA, inShort.choose(bit, slots.data()))
                    .slice("with_short_codes");
        }
        return SentSlots.packed(slots.awaiting("judged", verdicts), lanes);
    }

    private static Stream fitted(Stream jobs, Stream in) {
        Stream slots = new Walk("slots", jobs).run(jobs.get(ControlJob.MESSAGE_BITS));
        Stream filled = Slots.fill("filled", slots, in, Value.TRUE, slots.last(), slots.last());
        return filled.with(Stream.DATA, filled.data().and(filled.get(Slots.FILLED)))
                .slice("fitted");
    }
}
