package io.harqgen.hdlgen.cores.control;

import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.JobQueue;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.Turns;
import java.util.ArrayList;
import java.util.function.UnaryOperator;

/** The hardware of a control channel's receiver. The LLRs are cut or filled to their length, and the messages leave in order. */
public final class ControlReceiver {
    /** The frames whose LLRs are in and whose message is not out. */
    private static final int UNDER_WAY = 4;

    private ControlReceiver() {}

    /** The bits of each message with their {@link ControlJob#VERDICT}, for a {@link ControlJob} and a packet of LLRs. */
    public static Stream of(Stream frames, Stream in, ControlCodes codes, int lanes) {
        Circuit m = in.circuit();
        var jobs = new Fork(ControlRoutes.marked(frames));
        Stream slots = SentSlots.of(codes.seeded().apply(jobs.branch("slot_job")));
        var llrs = new Fork(m.module(
                "fitter",
                "Gives each frame exactly its LLRs, one by one and descrambled.",
                () -> SentSlots.unpacked(slots, in, lanes)));
        Stream ends = llrs.branch("frame_end");
        Stream ways = JobQueue.of(
                "ways",
                ends.with(Stream.DATA, ControlRoutes.way(ends, codes))
                        .split(ends.last(), "way", "unfinished")
                        .onlyChosen(),
                UNDER_WAY);

        var messages = new ArrayList<Stream>();
        if (codes.hasShort()) {
            messages.add(ShortDecoder.of(
                    ControlRoutes.shortCode(jobs.branch("short_job"), "short_code"),
                    ControlRoutes.shortCode(llrs.branch("short_llrs"), "short_llr")));
        }
        codes.blockCoder().ifPresent(decoder -> {
            Stream all = llrs.branch("block_llrs");
            Stream own = all.split(all.get(SentSlots.IN_BLOCK), "block_llr", "no_block_llr")
                    .onlyChosen();
            messages.add(decoder.apply(ControlRoutes.blockCode(jobs.branch("block_job"), "block"), own));
        });
        messages.add(
                0,
                Stream.of(m, "refusal", Value.TRUE)
                        .with(Stream.DATA, Value.FALSE)
                        .with(Stream.LAST, Value.TRUE)
                        .with(
                                ControlJob.VERDICT,
                                messages.get(0).get(ControlJob.VERDICT).like(0)));
        return Turns.chosen("message", ways, messages).refusedIf(ways.bad());
    }

    /** Drives the port of the messages, and that of their status with some function of the verdict. */
    public static void output(CoreIo io, Stream decoded, Port message, Port status, UnaryOperator<Value> report) {
        Stream bits = decoded.stage("decoded");
        var copies = new Fork(bits);
        io.output(message, copies.branch("payload"));
        io.output(
                status,
                copies.branch("verdict")
                        .filter(bits.last())
                        .with(Stream.DATA, report.apply(bits.get(ControlJob.VERDICT))));
    }
}
