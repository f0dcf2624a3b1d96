package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.cores.bits.GoldScrambler;
import io.harqgen.hdlgen.cores.harq.BlockReceiver;
import io.harqgen.hdlgen.cores.harq.ProcessGate;
import io.harqgen.hdlgen.cores.harq.ReceiverSizes;
import io.harqgen.hdlgen.cores.harq.SoftBufferSettings;
import io.harqgen.hdlgen.cores.ldpc.decoder.LdpcShape;
import io.harqgen.hdlgen.cores.qam.SymbolBeats;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Gearbox;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.bits.Crc;
import java.util.List;

/** What is NR's own in the shared channel's receiver: its plans, the descrambler, the de-interleaver and the decoder. */
final class NrSchReceiver implements BlockReceiver.Parts {
    private final Circuit m;
    private final NrSchSettings sch;
    private final SymbolBeats form;
    private final LdpcShape decoder;
    private final SoftBufferSettings buffers;
    private final ReceiverSizes sizes;
    private final Stream jobs;
    private final Stream symbols;

    /** For settings with the decoder's fields, and the input's beats. */
    NrSchReceiver(NrSchSettings sch, NrSchRxShape shape, SoftBufferSettings buffers, Stream settings, Stream in) {
        m = in.circuit();
        this.sch = sch;
        this.buffers = buffers;
        form = shape.form();
        decoder = shape.decoder();
        sizes = shape.sizes(sch);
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
                () -> GoldScrambler.descrambled("gold", in, scramblingFrame.hold("seed"), sch.gold(), form)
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
    public ReceiverSizes sizes() {
        return sizes;
    }

    @Override
    public boolean needsTrueScale() {
        return true;
    }

    @Override
    public Stream additions(Stream blocks) {
        // A sum holds any one LLR, unless descrambling has negated the lowest of 8 bits.
        Value watched = Arithmetic.any(List.of(
                blocks.get(buffers.fresh()).not(),
                blocks.get(NrLlrLocator.REPEATS),
                Value.of(buffers.llr().width() >= buffers.softBits())));
        return NrLlrLocator.of(
                blocks.with(NrLlrLocator.WATCHED, watched),
                symbols,
                form,
                sizes.shape().queues());
    }

    @Override
    public Stream decoded(Stream blocks, Stream sums) {
        return new NrSchDecoder(decoder, buffers.llr().width(), sizes).decoded(blocks, sums);
    }

    @Override
    public Stream delivered(Stream bytes) {
        int lanes = sizes.shape().byteLanes();
        // A code block's payload may end in the middle of a beat.
        Stream packed = lanes == 1 ? bytes : Gearbox.convert("packer", bytes.slice("payload"), Byte.SIZE, lanes);
        return packed.with(Stream.COUNT, packed.count().appendZeros(Integer.numberOfTrailingZeros(Byte.SIZE)));
    }

    private Stream blockJobs(Stream frames) {
        Stream blocks = GroupPlanner.codeBlocks(frames).hold("shared");
        var steps = new Calculation("plan", blocks);
        Value lastPlace = steps.let("last_place", blocks.get(NrSchPlanner.NCB).minus(1));
        Stream planned = NrLlrLocator.planned(steps, blocks, form, sizes.shape().lanes());
        Value reach = NrLlrLocator.reach(steps, planned, lastPlace);
        Value sent = GroupPlanner.isSent(blocks);
        Stream finished = steps.finish();
        return sch.cbg()
                .flatMap(GroupSettings::combines)
                .map(cbgfi -> finished.with(
                        BlockReceiver.CLEARS, sent.and(blocks.get(cbgfi).not())))
                .orElse(finished)
                .with(planned.fields())
                .with(BlockReceiver.LAST_PLACE, lastPlace)
                .with(BlockReceiver.REACH, reach.onlyIf(sent))
                .with(
                        ProcessGate.SIZE,
                        Value.concat(blocks.get(sch.a()), blocks.get(sch.graph()), blocks.get(NrSchPlanner.NCB)));
    }
}
