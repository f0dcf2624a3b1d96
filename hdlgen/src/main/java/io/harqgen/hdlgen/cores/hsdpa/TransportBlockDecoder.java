package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.cores.bits.CrcChecker;
import io.harqgen.hdlgen.cores.bits.StreamScrambler;
import io.harqgen.hdlgen.cores.turbo.BlockLoader;
import io.harqgen.hdlgen.cores.turbo.DecoderSettings;
import io.harqgen.hdlgen.cores.turbo.TurboBlock;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.bits.Scrambler;
import io.harqgen.model.hsdpa.Segmentation;
import io.harqgen.model.hsdpa.TurboInterleaver;

/** Undoes {@link CodeBlockSegmenter}: decodes each code block, drops the fillers, descrambles and checks the CRC. */
final class TransportBlockDecoder {
    private static final int LLRS_A_BEAT = 3;
    private static final StreamField<Value> FILLER = StreamField.bits("filler");

    private static final StreamField<Value> BLOCK_NUMBER = StreamField.bits("block_number");
    private static final StreamField<Value> LAST_BLOCK = StreamField.bits("last_block");
    private static final StreamField<Value> FINAL_BLOCK = StreamField.flag("final_block");
    private static final StreamField<Value> BEATS = StreamField.bits("beats");
    private static final StreamField<Value> IS_FILLER = StreamField.flag("is_filler");

    private TransportBlockDecoder() {}

    /** The bits of each transport block of {@code size} bits, with {@link CrcChecker#OK} on the last. */
    static Stream of(Stream settings, Value size, Stream llrs, DecoderSettings decoding, int maxK) {
        Circuit m = settings.circuit();
        var jobs = new Fork(m.module(
                "plan", "How a transport block is cut into code blocks.", () -> planned(settings, size, maxK)));
        Stream countJob = jobs.branch("count_job");
        Stream cutJob = jobs.branch("cut_job");
        Stream beats = m.module(
                "framing",
                "Gathers the LLRs of each step, and makes the fillers sure.",
                () -> gathered(countJob, llrs, decoding.llrBits()));
        Stream plans = cutJob.with(Stream.LAST, Value.TRUE);
        Stream blocks = Serial.repeatUpTo(BLOCK_NUMBER, plans, plans.get(LAST_BLOCK));
        Stream blockJobs = blocks.only(
                        TurboSizeSettings.TOP.name(), TurboBlock.ITERATIONS.name(), TurboBlock.EARLY.name(), Stream.BAD)
                .with(FINAL_BLOCK, blocks.last())
                .with(FILLER, blocks.get(FILLER).onlyIf(blocks.get(BLOCK_NUMBER).eq(0)))
                .hold("block_job");
        Stream decoded = UmtsTurboDecoder.of(blockJobs, places -> beats.join("arriving", places), decoding, maxK)
                .bitsAlone();
        return m.module("joiner", "Drops the fillers, descrambles, and checks the CRC.", () -> checked(decoded));
    }

    /** A refused frame counts as one block of the smallest size. */
    private static Stream planned(Stream settings, Value size, int maxK) {
        var steps = new Calculation("cut", settings);
        var cut = new CodeBlockSegmenter(steps, size.extend(Value.bitsFor(Segmentation.MAX_BLOCK)));
        Value bad = steps.let("bad", settings.bad().or(cut.top().ge(maxK)));
        int least = TurboInterleaver.MIN_K;
        Value top = cut.top().resize(Value.bitsFor(maxK - 1L));
        return steps.finish()
                .with(Stream.BAD, bad)
                .with(TurboSizeSettings.TOP, bad.choose(top.like(least - 1), top))
                .with(LAST_BLOCK, cut.lastBlock().onlyIf(bad.not()))
                .with(FILLER, cut.filler())
                .with(BEATS, bad.choose(cut.streamBits().like(least + BlockLoader.TAIL_BEATS), cut.streamBits()))
                .hold("planned");
    }

    private static Stream gathered(Stream jobs, Stream llrs, int llrBits) {
        var walk = new Walk("beat", jobs.only());
        Signal fillers = walk.reg("fillers", jobs.get(FILLER));
        walk.eachStep(() -> fillers.set(fillers.minusSaturating(fillers.like(1))));
        Stream steps = walk.run(jobs.get(BEATS)).with(IS_FILLER, fillers.ne(0)).slice("step");
        Stream exact = llrs.cutTo("arriving", Serial.repeat("lane", steps, LLRS_A_BEAT))
                .slice("exact");
        Stream beats = Serial.collect("three", exact, LLRS_A_BEAT);
        Value sure = Value.constant((1L << (llrBits - 1)) - 1, llrBits);
        Value systematic = beats.get(IS_FILLER).choose(sure, beats.data().low(llrBits));
        return beats.with(Stream.DATA, Value.concat(systematic, beats.data().dropLow(llrBits)))
                .with(Stream.BAD, beats.bad().and(beats.last()))
                .only(Stream.DATA, Stream.BAD)
                .hold("gathered");
    }

    private static Stream checked(Stream decoded) {
        Circuit m = decoded.circuit();
        Signal dropped = m.reg("dropped", decoded.get(FILLER).width()).init(0);
        Value isFiller = m.wire("is_filler", dropped.ne(decoded.get(FILLER)));
        m.when(
                decoded.fire(),
                () -> dropped.set(dropped.plus(isFiller.extend(dropped.width()))
                        .onlyIf(decoded.last().not())));
        Stream bits = decoded.filter(isFiller.not())
                .with(Stream.LAST, decoded.last().and(decoded.get(FINAL_BLOCK)))
                .only(Stream.DATA, Stream.LAST, Stream.BAD)
                .slice("joined");
        return CrcChecker.of(
                "crc",
                StreamScrambler.of("descrambler", bits, Scrambler.HSDSCH, Value.TRUE)
                        .slice("descrambled"),
                Crc.UMTS24);
    }
}
