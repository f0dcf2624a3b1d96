package io.harqgen.sim.link.standards;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.GoldSequence;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.model.qam.Modulation;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.receiver.CodeFamily;
import io.harqgen.sim.link.receiver.CodeQueues;
import io.harqgen.sim.link.receiver.SoftwareDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** 5G NR's shared channel. */
record NrStandard() implements SharedChannel {
    private static final String GRAPH = "bg";
    private static final String NREF = "nref";

    @Override
    public List<String> sizeOptions() {
        return NrSizes.OPTIONS;
    }

    @Override
    public LinkSizes sizes(GivenSizes given) {
        NrTransmission first = NrSizes.transmission(given);
        if (first.mod() == Modulation.PI2_BPSK) {
            throw new InputException(
                    "a link has no pi2bpsk, whose bits fare as those of qpsk do with 3 dB more Es/N0; use qpsk, or --pi2bpsk 0");
        }
        int graph = first.blocks().graph() == BaseGraph.ONE ? 1 : 2;
        return new LinkSizes(
                first.mod(),
                first.blocks().a(),
                first.length(),
                0,
                Map.of(GRAPH, graph, LAYERS, first.layers(), NREF, first.nref()));
    }

    @Override
    public int cInit() {
        return GoldSequence.nrInit(1, 0, 1);
    }

    @Override
    public Map<String, String> receiverParameters(LinkSetup setup) {
        var parameters = new HashMap<>(SharedChannel.super.receiverParameters(setup));
        parameters.put("rule", setup.rule().toString());
        return parameters;
    }

    @Override
    public List<BlockSizes> blockSizes(LinkSetup setup) {
        NrTransmission sent = transmission(setup, 0);
        return IntStream.range(0, sent.blocks().count())
                .mapToObj(block -> new BlockSizes(
                        sent.blocks().code().codedBits(),
                        sent.ncb(),
                        sent.rateMatching(block).length(),
                        sent.mostCopies(block)))
                .toList();
    }

    @Override
    public int[] select(LinkSetup setup, int rv, int block, int[] word) {
        return transmission(setup, rv).rateMatching(block).apply(word);
    }

    @Override
    public IntPredicate systematic(LinkSetup setup) {
        var code = blocks(setup).code();
        return position ->
                position % code.codedBits() < code.informationBits() - BaseGraph.PUNCTURED_COLUMNS * code.zc();
    }

    @Override
    public CodeFamily family() {
        return CodeFamily.LDPC;
    }

    @Override
    public int[] encode(LinkSetup setup, int[] block) {
        CodeBlocks blocks = blocks(setup);
        return Words.joined(
                blocks.cut(block).stream().map(blocks.code()::encode).toList());
    }

    @Override
    public SoftwareDecoder newDecoder(LinkSetup setup, CodeQueues queues) {
        return new NrSoftwareDecoder(blocks(setup), setup.rule(), queues);
    }

    @Override
    public String toString() {
        return "nr";
    }

    private static NrTransmission transmission(LinkSetup setup, int rv) {
        LinkSizes sizes = setup.sizes();
        return new NrTransmission(blocks(setup), sizes.mod(), sizes.get(LAYERS), sizes.length(), rv, sizes.get(NREF));
    }

    private static CodeBlocks blocks(LinkSetup setup) {
        return new CodeBlocks(setup.sizes().get(GRAPH) == 1 ? BaseGraph.ONE : BaseGraph.TWO, setup.bits());
    }
}
