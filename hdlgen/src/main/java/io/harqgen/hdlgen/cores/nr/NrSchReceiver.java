package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.cores.bits.GoldScrambler;
import io.harqgen.hdlgen.cores.harq.BlockReceiver;
import io.harqgen.hdlgen.cores.harq.LengthPlanner;
import io.harqgen.hdlgen.cores.harq.ProcessGate;
import io.harqgen.hdlgen.cores.ldpc.decoder.LdpcShape;
import io.harqgen.hdlgen.cores.qam.SymbolBeats;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.harq.SoftLayout;
import io.harqgen.model.nr.NrReceiver;
import java.util.List;

/** What is NR's own in the shared channel's receiver: its plans, the descrambler, the de-interleaver and the decoder. */
final class NrSchReceiver implements BlockReceiver.Parts {
    private final Circuit m;
    private final NrSchSettings sch;
    private final LdpcShape shape;
    private final Stream jobs;
    private final Stream symbols;

    /** For settings with the decoder's fields, and a symbol's LLRs a beat. */
    NrSchReceiver(NrSchSettings sch, LdpcShape shape, Stream settings, Stream in) {
        m = in.circuit();
        this.sch = sch;
        this.shape = shape;
        var frames = new Fork(NrSchPlanner.of(settings, sch));
        Stream codingFrame = frames.branch("coding_frame");
        Stream scramblingFrame = frames.branch("scrambling_frame");
        jobs = m.module(
                "block_planner",
                "Each code block's share of the transmission, and where it starts.",
                () -> blockJobs(codingFrame));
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
        return NrSchPlanner.CRCS;
    }

    @Override
    public BlockReceiver.Sizes sizes() {
        return BlockReceiver.Sizes.of(
                sch.all().stream()
                        .map(blocks -> NrReceiver.layoutOf(blocks, blocks.code().codedBits()))
                        .toList(),
                1);
    }

    @Override
    public boolean needsTrueScale() {
        return true;
    }

    @Override
    public Stream additions(Stream blocks) {
        return NrLlrLocator.of(blocks, symbols, sch.mods());
    }

    @Override
    public Stream decoded(Stream blocks, Stream sums) {
        return NrSchDecoder.of(
                shape, blocks, sums, SoftLayout.wordsOf(sch.codes().longest()));
    }

    @Override
    public Stream delivered(Stream bytes) {
        return bytes.with(Stream.COUNT, Value.constant(Byte.SIZE, Value.bitsFor(Byte.SIZE)));
    }

    private Stream blockJobs(Stream frames) {
        Stream blocks = LengthPlanner.codeBlocks("block", frames).hold("shared");
        var steps = new Calculation("plan", blocks);
        Value lastPlace = steps.let("last_place", blocks.get(NrSchPlanner.NCB).minus(1));
        Stream planned = NrLlrLocator.planned(steps, blocks, sch.mods());
        return steps.finish()
                .with(planned.fields())
                .with(BlockReceiver.LAST_PLACE, lastPlace)
                .with(
                        ProcessGate.SIZE,
                        Value.concat(blocks.get(sch.a()), blocks.get(sch.graph()), blocks.get(NrSchPlanner.NCB)));
    }
}
