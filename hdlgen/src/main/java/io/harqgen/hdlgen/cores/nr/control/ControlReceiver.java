package io.harqgen.hdlgen.cores.nr.control;

import io.harqgen.hdlgen.cores.control.SentSlots;
import io.harqgen.hdlgen.cores.control.ShortDecoder;
import io.harqgen.hdlgen.cores.polar.ListShape;
import io.harqgen.hdlgen.cores.polar.PolarDecoder;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.JobQueue;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.Turns;
import java.util.ArrayList;
import java.util.Optional;

/** The hardware of a control channel's receiver. The LLRs are cut or filled to their length, and the messages leave in order. */
final class ControlReceiver {
    /** The frames whose LLRs are in and whose message is not out. */
    private static final int UNDER_WAY = 4;

    private ControlReceiver() {}

    /** The bits of each message, with {@link PolarDecoder#PASSED} on the last. */
    static Stream of(Stream settings, Stream in, ControlChannel channel, int lanes, Optional<ListShape> list) {
        Circuit m = in.circuit();
        var jobs = new Fork(ControlRoutes.marked(channel.jobs(settings)));
        Stream slots = SentSlots.of(channel.seeded(jobs.branch("slot_job")));
        var llrs = new Fork(m.module(
                "fitter",
                "Gives each frame exactly its LLRs, one by one and descrambled.",
                () -> SentSlots.unpacked(slots, in, lanes)));
        Stream ends = llrs.branch("frame_end");
        Stream ways = JobQueue.of(
                "ways",
                ends.with(Stream.DATA, ControlRoutes.way(ends, channel))
                        .split(ends.last(), "way", "unfinished")
                        .onlyChosen(),
                UNDER_WAY);

        var messages = new ArrayList<Stream>();
        messages.add(Stream.of(m, "refusal", Value.TRUE)
                .with(Stream.DATA, Value.FALSE)
                .with(Stream.LAST, Value.TRUE)
                .with(PolarDecoder.PASSED, Value.FALSE));
        if (channel.hasShortCodes()) {
            messages.add(ShortDecoder.of(
                    ControlRoutes.shortCode(jobs.branch("short_job"), "short_code"),
                    ControlRoutes.shortCode(llrs.branch("short_llrs"), "short_llr"),
                    PolarDecoder.PASSED));
        }
        list.ifPresent(shape -> {
            Stream all = llrs.branch("block_llrs");
            Stream own = all.split(all.get(SentSlots.IN_BLOCK), "block_llr", "no_block_llr")
                    .onlyChosen();
            messages.add(channel.uncovered(PolarDecoder.of(
                    channel.blocks(ControlRoutes.polar(jobs.branch("block_job"), "block")), own, shape)));
        });
        return Turns.chosen("message", ways, messages).refusedIf(ways.bad());
    }
}
