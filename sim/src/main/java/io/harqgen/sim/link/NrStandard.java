package io.harqgen.sim.link;

import io.harqgen.model.bits.GoldSequence;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.NrTransmission;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** 5G NR's shared channel. */
record NrStandard() implements SharedChannel {
    private static final String GRAPH = "bg";
    private static final String NREF = "nref";

    @Override
    public List<String> sizeOptions() {
        return NrSizes.OPTIONS;
    }

    @Override
    public Sizes sizes(GivenSizes given) {
        NrTransmission first = NrSizes.transmission(given);
        int graph = first.blocks().graph() == BaseGraph.ONE ? 1 : 2;
        return new Sizes(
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
    public List<Integer> codedBits(LinkSetup setup) {
        return Collections.nCopies(blocks(setup).count(), blocks(setup).code().codedBits());
    }

    @Override
    public int[] select(LinkSetup setup, int rv, int block, int[] word) {
        Sizes sizes = setup.sizes();
        return new NrTransmission(blocks(setup), sizes.mod(), sizes.get(LAYERS), sizes.length(), rv, sizes.get(NREF))
                .rateMatching(block)
                .apply(word);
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
        return new NrSoftwareDecoder(blocks(setup), queues);
    }

    @Override
    public String toString() {
        return "nr";
    }

    private static CodeBlocks blocks(LinkSetup setup) {
        return new CodeBlocks(setup.sizes().get(GRAPH) == 1 ? BaseGraph.ONE : BaseGraph.TWO, setup.bits());
    }
}
