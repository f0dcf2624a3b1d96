package io.harqgen.hdlgen.cores.lte;

import io.harqgen.hdlgen.cores.bits.ByteAligner;
import io.harqgen.hdlgen.cores.bits.ByteSlots;
import io.harqgen.hdlgen.cores.bits.GoldScrambler;
import io.harqgen.hdlgen.cores.harq.BlockReceiver;
import io.harqgen.hdlgen.cores.harq.ProcessGate;
import io.harqgen.hdlgen.cores.harq.ReceiverSizes;
import io.harqgen.hdlgen.cores.harq.SumScaler;
import io.harqgen.hdlgen.cores.qam.SymbolBeats;
import io.harqgen.hdlgen.cores.turbo.TurboBlock;
import io.harqgen.hdlgen.cores.turbo.TurboDecoderDatapath;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.bits.Crc;
import java.util.List;
import java.util.function.Function;

/** What is LTE's own in the shared channel's receiver: its plans, the descrambler, the de-interleaver and the decoder. */
final class LteSchReceiver implements BlockReceiver.Parts {
    private static final int BYTE_BITS = 3;

    private final Circuit m;
    private final LteSchSettings sch;
    private final LteDecoder decoder;
    private final Stream jobs;
    private final Stream symbols;

    /** For settings with the decoder's fields, and a symbol's LLRs a beat. */
    LteSchReceiver(LteSchSettings sch, LteDecoder decoder, Stream settings, Stream in) {
        m = in.circuit();
        this.sch = sch;
        this.decoder = decoder;
        var frames = new Fork(LteSchPlanner.frames(settings, sch).hold("planned"));
        Stream codingFrame = frames.branch("coding_frame");
        Stream scramblingFrame = frames.branch("scrambling_frame");
        Stream blocks = LteSchPlanner.codeBlocks(codingFrame, sch, LteLlrLocator.LANES);
        jobs = blocks.with(ProcessGate.SIZE, Value.concat(blocks.get(sch.a()), blocks.get(LteSchPlanner.LARGER_NCB)));
        symbols = m.module(
                "descrambler",
                "The Gold sequence, which runs on across the code blocks.",
                () -> GoldScrambler.descrambled(
                                "gold", in, scramblingFrame.hold("seed"), sch.gold(), SymbolBeats.single(sch.mods()))
                        .slice("out"));
    }

    /** The jobs for the {@link BlockReceiver}. */
    Stream jobs() {
        return jobs;
    }

    @Override
    public List<Crc> crcs() {
        return LteSchPlanner.CRCS;
    }

    @Override
    public ReceiverSizes sizes() {
        return decoder.receiverSizes(sch);
    }

    @Override
    public boolean needsTrueScale() {
        return false;
    }

    @Override
    public Stream additions(Stream blocks) {
        return LteLlrLocator.of(blocks, symbols, sch.mods());
    }

    @Override
    public Stream decoded(Stream blocks, Stream sums) {
        var copies = new Fork(blocks);
        Stream orderJob = copies.branch("order_job");
        Stream decoderJob = copies.branch("decoder_job");
        Stream llrs = m.module(
                "deinterleaver",
                "Each block's sums in the decoder's order and range, with the fillers marked.",
                () -> llrs(SumDeinterleaver.of(orderJob, sums, sch.longestStream())));
        Stream bits = m.module("decoder", "The turbo decoder.", () -> {
            Stream job = decoderJob
                    .keeping(
                            QppLanes.K,
                            TurboBlock.ITERATIONS,
                            TurboBlock.EARLY,
                            ByteSlots.SEVERAL,
                            BufferPlanner.FILLER)
                    .hold("coming");
            return decoder.build(job, job.get(QppLanes.K), LteSchReceiver::polynomial, llrs)
                    .bitsAlone();
        });
        return m.scope(
                "bytes",
                () -> withoutFillers(Serial.collect(
                        "byte",
                        bits.only(
                                Stream.DATA,
                                Stream.LAST,
                                BufferPlanner.FILLER.name(),
                                TurboDecoderDatapath.PASSES.name()),
                        Byte.SIZE)));
    }

    @Override
    public Stream delivered(Stream bytes) {
        return ByteAligner.unpadded("aligned", bytes.slice("payload"));
    }

    private Stream llrs(Stream sums) {
        int llrBits = decoder.design().llrBits();
        Stream scaled = SumScaler.scaled(sums, llrBits);
        Value known = Value.constant(decoder.design().llrLimit() - 1L, llrBits).repeat(2);
        Value first = scaled.get(SumDeinterleaver.IS_FILLER)
                .choose(known, scaled.data().slice(0, known.width()));
        return scaled.with(Stream.DATA, Value.concat(first, scaled.data().dropLow(known.width())))
                .only(Stream.DATA, Stream.LAST)
                .slice("out");
    }

    private static Value polynomial(Stream jobs) {
        Function<Crc, Value> constant = crc -> Value.constant(crc.polynomial(), crc.width());
        return jobs.get(ByteSlots.SEVERAL).choose(constant.apply(Crc.CRC24B), constant.apply(Crc.CRC24A));
    }

    /** Drops the whole bytes of fillers, and clears the rest. The decoder gives a tie as 1, so it needs no flag. */
    private static Stream withoutFillers(Stream bytes) {
        Value filler = bytes.get(BufferPlanner.FILLER);
        Value reached = bytes.tally("position", Value.constant(1, BYTE_BITS)).eq(filler.dropLow(BYTE_BITS));
        Value passed = bytes.earlierInFrame("past_fillers", reached);
        Value cleared = Framer.lanesBelow(bytes.circuit(), "filler_lanes", filler.low(BYTE_BITS), Byte.SIZE);
        return bytes.with(
                        Stream.DATA,
                        bytes.data().and(cleared.onlyIf(passed.not()).not()))
                .filter(reached.or(passed))
                .only(Stream.DATA)
                .with(BlockReceiver.TIE, Value.FALSE)
                .with(BlockReceiver.PASSES, bytes.get(TurboDecoderDatapath.PASSES))
                .slice("out");
    }
}
