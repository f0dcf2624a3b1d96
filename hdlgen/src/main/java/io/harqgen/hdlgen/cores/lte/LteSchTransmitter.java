package io.harqgen.hdlgen.cores.lte;

import io.harqgen.hdlgen.cores.bits.ByteAligner;
import io.harqgen.hdlgen.cores.bits.ByteSlots;
import io.harqgen.hdlgen.cores.bits.CodeBlockCutter;
import io.harqgen.hdlgen.cores.bits.GoldScrambler;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Gearbox;
import io.harqgen.hdlgen.stream.JobQueue;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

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

    private static final StreamField<Value> SYMBOL_BITS = StreamField.bits("symbol_bits");

    private static final StreamField<Value> FILLERS = StreamField.bits("fillers");
    private static final StreamField<Value> FILLER_BYTE = StreamField.bits("filler_byte");

    private LteSchTransmitter() {}

    static Stream of(Stream settings, Stream in, LteSchSettings sch) {
        Circuit m = in.circuit();
        var frames = new Fork(LteSchPlanner.frames(settings, sch));
        Stream inputFrame = frames.branch("input_frame");
        Stream codingFrame = frames.branch("coding_frame");
        Stream outputFrame = frames.branch("output_frame");
        Stream blockJobs = LteSchPlanner.codeBlocks(codingFrame, sch, RowBanks.LANES);
        var jobs = new Fork(blockJobs
                .with(ByteSlots.FINAL_BLOCK, blockJobs.last())
                .with(SYMBOL_BITS, sch.mods().bits(blockJobs)));
        Stream cutJob = jobs.branch("cut_job");
        Stream codeJob = jobs.branch("code_job");
        Stream matchJob = jobs.branch("match_job");
        Stream blocks = m.module("cutter", "The transport block's CRC, its code blocks, and theirs.", () -> {
            Stream bytes = ByteAligner.padded("aligned", in.during("framed", inputFrame.hold("input_job")));
            return withFillers(CodeBlockCutter.of(cutJob, bytes.slice("whole_byte"), LteSchPlanner.CRCS)
                    .skid("cut"));
        });
        Stream coded = m.module(
                "encoder",
                "The turbo encoder.",
                () -> LteEncoder.of(codeJob.keeping(QppLanes.K).hold("job"), blocks, sch.sizes()));
        Stream sent = m.module(
                "rate_matcher",
                "Each code block's circular buffer, and the bits that are sent of it.",
                () -> LteRateMatcher.of(matchJob, coded, sch.longestStream()));
        Stream symbols = Gearbox.convert(
                        "symbol",
                        sent.with(Stream.LAST, sent.last().and(sent.get(ByteSlots.FINAL_BLOCK))),
                        1,
                        sch.mods().lanes(),
                        sent.get(SYMBOL_BITS))
                .slice("symbols");
        return m.module("scrambler", "The Gold sequence, which runs on across the code blocks.", () -> {
            var ending = new Fork(JobQueue.of("frame", outputFrame, FRAMES));
            Stream symbolJob = ending.branch("symbol_job");
            Stream seedJob = ending.branch("seed_job");
            Stream named = symbols.during("named", symbolJob);
            return GoldScrambler.scrambled("gold", named, seedJob, sch.gold(), sch.mods())
                    .stage("out");
        });
    }

    /** Each code block's first byte comes after its whole bytes of fillers. */
    private static Stream withFillers(Stream bytes) {
        Value fillers = bytes.get(BufferPlanner.FILLER).dropLow(Value.bitsFor(Byte.SIZE - 1));
        Value top = fillers.onlyIf(bytes.earlierInFrame("begun", Value.TRUE).not());
        Stream counted = bytes.with(FILLERS, top).stage("counted");
        Stream turns = Serial.repeatUpTo(FILLER_BYTE, counted, counted.get(FILLERS));
        return turns.with(
                        Stream.DATA,
                        counted.data().onlyIf(turns.get(FILLER_BYTE).eq(counted.get(FILLERS))))
                .only(Stream.DATA, Stream.LAST, Stream.BAD)
                .slice("filled_byte");
    }
}
