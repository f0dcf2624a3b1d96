package io.harqgen.hdlgen.cores.lte;

import io.harqgen.hdlgen.cores.bits.ByteAligner;
import io.harqgen.hdlgen.cores.bits.ByteSlots;
import io.harqgen.hdlgen.cores.bits.CodeBlockCutter;
import io.harqgen.hdlgen.cores.bits.GoldScrambler;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Gearbox;
import io.harqgen.hdlgen.stream.JobQueue;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.List;

/**
 * The shared channel's transmitter. Three code blocks are under way, each at a byte a clock: one loads, one is encoded into
 * the circular buffer, and one is read from it.
 *
 * <p>It takes the settings and the transport block's bytes. It gives a beat for each symbol, with {@code data}, {@code
 * count}, {@code mod}, {@code last} and {@code bad}.
 */
final class LteSchTransmitter {
    /** The frames that may be under way between the input and the output, when each has one code block. */
    private static final int FRAMES = 3;

    private static final StreamField<Value> SYMBOL_BITS = StreamField.of("symbol_bits");

    private LteSchTransmitter() {}

    static Stream of(Stream settings, Stream in, LteSchSettings sch) {
        Circuit m = in.circuit();
        List<Stream> frames = LteSchPlanner.frames(settings, sch).fork("input_frame", "coding_frame", "output_frame");
        Stream blockJobs = LteSchPlanner.codeBlocks(frames.get(1), sch, RowBanks.LANES);
        List<Stream> jobs = blockJobs
                .with(ByteSlots.FINAL_BLOCK, blockJobs.last())
                .with(SYMBOL_BITS, sch.mods().bits(blockJobs))
                .fork("cut_job", "code_job", "match_job");
        Stream blocks = m.module("cutter", "The transport block's CRC, its code blocks, and theirs.", () -> {
            Stream bytes = ByteAligner.padded(
                    "aligned", in.during("framed", frames.get(0).hold("input_job")));
            return withFillers(CodeBlockCutter.of(jobs.get(0), bytes.slice("whole_byte"), LteSchPlanner.CRCS)
                    .skid("cut"));
        });
        Stream coded = m.module(
                "encoder",
                "The turbo encoder.",
                () -> LteEncoder.of(jobs.get(1).keeping(QppLanes.K).hold("job"), blocks, sch.sizes()));
        Stream sent = m.module(
                "rate_matcher",
                "Each code block's circular buffer, and the bits that are sent of it.",
                () -> LteRateMatcher.of(jobs.get(2), coded, sch.longestStream()));
        Stream symbols = Gearbox.convert(
                        "symbol",
                        sent.with(Stream.LAST, sent.last().and(sent.get(ByteSlots.FINAL_BLOCK))),
                        1,
                        sch.mods().lanes(),
                        sent.get(SYMBOL_BITS))
                .slice("symbols");
        return m.module("scrambler", "The Gold sequence, which runs on across the code blocks.", () -> {
            List<Stream> ending = JobQueue.of("frame", frames.get(2), FRAMES).fork("symbol_job", "seed_job");
            Stream named = symbols.during("named", ending.get(0));
            return GoldScrambler.scrambled("gold", named, ending.get(1), sch.gold(), sch.mods())
                    .stage("out");
        });
    }

    /** Each code block's first byte comes after its whole bytes of fillers. */
    private static Stream withFillers(Stream bytes) {
        Value fillers = bytes.get(BufferPlanner.FILLER).dropLow(Value.bitsFor(Byte.SIZE - 1));
        Value top = fillers.onlyIf(bytes.earlierInFrame("begun", Value.TRUE).not());
        Stream counted = bytes.with("fillers", top).stage("counted");
        Stream turns = Serial.repeatUpTo("filler_byte", counted, counted.get("fillers"));
        return turns.with(
                        Stream.DATA,
                        counted.data().onlyIf(turns.get("filler_byte").eq(counted.get("fillers"))))
                .only(Stream.DATA, Stream.LAST, Stream.BAD)
                .slice("filled_byte");
    }
}
