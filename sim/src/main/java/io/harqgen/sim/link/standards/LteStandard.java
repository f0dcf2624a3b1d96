package io.harqgen.sim.link.standards;

import io.harqgen.model.bits.GoldSequence;
import io.harqgen.model.lte.LteCodeBlocks;
import io.harqgen.model.lte.LteTransmission;
import io.harqgen.model.lte.LteTurboEncoder;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.receiver.CodeFamily;
import io.harqgen.sim.link.receiver.CodeQueues;
import io.harqgen.sim.link.receiver.SoftwareDecoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** LTE's downlink shared channel. */
record LteStandard() implements SharedChannel {
    @Override
    public List<String> sizeOptions() {
        return List.of(
                GivenSizes.LENGTH,
                GivenSizes.LAYERS,
                GivenSizes.NIR,
                NrSizes.MCS,
                NrSizes.TABLE,
                NrSizes.RESOURCE_BLOCKS,
                NrSizes.DATA_SYMBOLS);
    }

    @Override
    public LinkSizes sizes(GivenSizes given) {
        given.refuseBeside(NrSizes.MCS, GivenSizes.MOD, GivenSizes.BITS);
        given.refuseWithout(NrSizes.MCS, NrSizes.TABLE, NrSizes.RESOURCE_BLOCKS, NrSizes.DATA_SYMBOLS);
        if (given.has(NrSizes.MCS)) {
            LteSizes listed = LteSizes.of(given);
            given.with(GivenSizes.MOD, listed.mod())
                    .with(GivenSizes.BITS, listed.a())
                    .with(GivenSizes.LENGTH, given.text(GivenSizes.LENGTH, Integer.toString(listed.length())));
        }
        Modulation mod = given.mod(Labelling.THREE_GPP.squares());
        int bits = given.number(GivenSizes.BITS, 1, LteCodeBlocks.LARGEST_A, GivenSizes.USUAL_BITS);
        int layers = given.number(GivenSizes.LAYERS, 1, LteTransmission.MOST_LAYERS, 1);
        var sizes = new LinkSizes(
                mod,
                bits,
                SharedChannel.length(given, bits, layers * mod.bits()),
                given.number(GivenSizes.NIR, 0, LteTransmission.LARGEST_NIR, 0),
                Map.of(LAYERS, layers));
        // Refuses those that do not fit together.
        transmission(sizes, 0);
        return sizes;
    }

    @Override
    public Map<String, String> sharedSettings(LinkSetup setup) {
        var settings = new LinkedHashMap<>(SharedChannel.super.sharedSettings(setup));
        settings.put("nir", Integer.toString(setup.sizes().nir()));
        return settings;
    }

    @Override
    public int cInit() {
        return GoldSequence.lteInit(1, 0, 0, 1);
    }

    @Override
    public List<BlockSizes> blockSizes(LinkSetup setup) {
        LteTransmission sent = transmission(setup.sizes(), 0);
        return IntStream.range(0, sent.blocks().count())
                .mapToObj(block -> new BlockSizes(
                        LteTurboEncoder.codedBits(sent.blocks().size(block)),
                        sent.rateMatching(block).ncb(),
                        sent.rateMatching(block).length(),
                        sent.mostCopies(block)))
                .toList();
    }

    @Override
    public int[] select(LinkSetup setup, int rv, int block, int[] word) {
        return transmission(setup.sizes(), rv).select(block, word);
    }

    @Override
    public IntPredicate systematic(LinkSetup setup) {
        return position -> position % LteTurboEncoder.STREAMS == 0;
    }

    @Override
    public CodeFamily family() {
        return CodeFamily.TURBO;
    }

    @Override
    public int[] encode(LinkSetup setup, int[] block) {
        return Words.joined(new LteCodeBlocks(setup.bits())
                .cut(block).stream().map(LteTurboEncoder::encode).toList());
    }

    @Override
    public SoftwareDecoder newDecoder(LinkSetup setup, CodeQueues queues) {
        return new LteSoftwareDecoder(new LteCodeBlocks(setup.bits()), queues);
    }

    @Override
    public String toString() {
        return "lte";
    }

    private static LteTransmission transmission(LinkSizes sizes, int rv) {
        return new LteTransmission(
                new LteCodeBlocks(sizes.bits()), sizes.mod(), sizes.get(LAYERS), sizes.length(), rv, sizes.nir());
    }
}
