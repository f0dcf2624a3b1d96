package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.cores.bits.CrcAttacher;
import io.harqgen.hdlgen.cores.bits.StreamScrambler;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.bits.Scrambler;
import io.harqgen.model.hsdpa.Crc24;
import io.harqgen.model.hsdpa.TurboEncoder;
import io.harqgen.model.hsdpa.TurboInterleaver;

/** From a transport block to its coded bits: CRC, scrambling, filler bits, and the turbo code on each block. */
final class CodeBlockSegmenter {
    private static final StreamField<Value> FINAL_BLOCK = StreamField.flag("final_block");
    private static final StreamField<Value> FILLER_BIT = StreamField.bits("filler_bit");

    private static final int BLOCK_COUNT_BITS = 4;
    private static final int FILLER_BITS = 4;

    private final Value size;
    private final Value lastBlock;
    private final Value top;
    private final Value filler;
    private final Value streamBits;

    /** Adds the segmentation of a legal size to a calculation. */
    CodeBlockSegmenter(Calculation steps, Value size) {
        this.size = size;
        int kWidth = Value.bitsFor(TurboInterleaver.MAX_K);
        Value lastBit = steps.let("last_bit", size.plus(Crc24.BITS - 1));
        lastBlock = steps.divide(
                        "last_block", lastBit, Value.constant(TurboInterleaver.MAX_K, kWidth), BLOCK_COUNT_BITS)
                .quotient();
        Value blocks = steps.let("blocks", lastBlock.plus(1));
        Calculation.Division each = steps.divide("each", lastBit, blocks, kWidth);
        Value padded = steps.let("padded", each.quotient().lt(TurboInterleaver.MIN_K - 1));
        Value least = each.quotient().like(TurboInterleaver.MIN_K - 1);
        top = steps.let("top", padded.choose(least, each.quotient()));
        filler = steps.let(
                "filler",
                padded.choose(least.minus(each.quotient()).low(FILLER_BITS), lastBlock.minus(each.remainder())));
        streamBits = steps.multiply(
                        "stream_bits", steps.let("block_beats", top.plus(1 + TurboEncoder.TAIL_BITS / 3)), blocks)
                .low(size.width());
    }

    /** C - 1. */
    Value lastBlock() {
        return lastBlock;
    }

    /** K - 1. */
    Value top() {
        return top;
    }

    Value filler() {
        return filler;
    }

    /** A third of the coded bits. */
    Value streamBits() {
        return streamBits;
    }

    /** Beats of three coded bits. The calculation's results must hold until the frame is coded. */
    Stream build(Stream jobs, Stream in) {
        Circuit m = jobs.circuit();
        var copies = new Fork(jobs.only());
        Stream countJob = copies.branch("count_job");
        Stream cutJob = copies.branch("cut_job");
        Stream bits = m.module("framing", "Adds the CRC, scrambles, and puts the filler bits in front.", () -> {
            Stream exact =
                    in.cutTo("arriving", new Walk("size", countJob).run(size)).slice("exact");
            Stream checked = CrcAttacher.of("crc", exact, Crc.UMTS24);
            return filled(StreamScrambler.of("scrambler", checked, Scrambler.HSDSCH, Value.TRUE)
                            .slice("scrambled"))
                    .slice("filled");
        });
        Stream blocks = Serial.repeatUpTo("block_number", cutJob.with(Stream.LAST, Value.TRUE), lastBlock);
        Stream blockJobs = blocks.only()
                .with(FINAL_BLOCK, blocks.last())
                .with(TurboSizeSettings.TOP, top)
                .hold("block_job");
        Stream coded = m.module(
                "turbo",
                "The turbo encoder.",
                () -> UmtsTurboEncoder.of(
                                blockJobs,
                                places -> bits.without(Stream.LAST).join("arriving", places),
                                TurboInterleaver.MAX_K)
                        .slice("coded"));
        return coded.with(Stream.LAST, coded.last().and(coded.get(FINAL_BLOCK)));
    }

    private Stream filled(Stream bits) {
        Value zeros = filler.onlyIf(bits.earlierInFrame("begun", Value.TRUE).not());
        Stream beats = Serial.repeatUpTo(FILLER_BIT, bits, zeros);
        return beats.with(Stream.DATA, bits.data().and(beats.get(FILLER_BIT).eq(zeros)));
    }
}
