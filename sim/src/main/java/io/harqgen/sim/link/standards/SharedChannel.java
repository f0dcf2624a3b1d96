package io.harqgen.sim.link.standards;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.cores.harq.ChannelSettings;
import io.harqgen.model.bits.GoldSequence;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.harq.ScaledSums;
import io.harqgen.model.harq.Sources;
import io.harqgen.model.qam.Modulation;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.air.LlrScale;
import io.harqgen.sim.link.receiver.SumBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the shared channels of LTE and 5G NR have in common: redundancy versions, scrambling, and one core that decodes. */
public interface SharedChannel extends Standard {
    String LAYERS = "layers";
    String RV = "rv";

    /** The seed of the scrambling, which is always on. */
    int cInit();

    /**
     * The sizes of a code block.
     *
     * @param codedBits those of its word; the soft buffer is those, one block after another
     * @param places N_cb
     * @param length E
     * @param copies no bit is sent more often in one transmission
     */
    record BlockSizes(int codedBits, int places, int length, int copies) {}

    List<BlockSizes> blockSizes(LinkSetup setup);

    default List<ScaledSums> scaledSums(LinkSetup setup) {
        var all = new ArrayList<ScaledSums>();
        int firstSum = 0;
        int firstLlr = 0;
        for (BlockSizes block : blockSizes(setup)) {
            all.add(new ScaledSums(
                    firstSum,
                    block.codedBits(),
                    block.places(),
                    firstLlr,
                    block.length(),
                    setup.mod().bits()));
            firstSum += block.codedBits();
            firstLlr += block.length();
        }
        return all;
    }

    @Override
    default boolean mayHalveSums(LinkSetup setup) {
        long copies =
                blockSizes(setup).stream().mapToLong(BlockSizes::copies).max().orElseThrow() * setup.transmissions();
        return !setup.floatingPoint()
                && (setup.llrGain().isPresent()
                        || copies * LlrScale.following(family()).largest() > SumBuffer.CORES_LIMIT);
    }

    /** What a transmission sends of the items of one code block's word. */
    int[] select(LinkSetup setup, int rv, int block, int[] word);

    /** G, unless it is given: for rate 1/3, or the nearest that fills whole symbols. */
    static int length(GivenSizes given, int bits, int unit) {
        int usual = Math.min(3 * bits + unit - 1, ChannelSettings.LONGEST) / unit * unit;
        return given.number(GivenSizes.LENGTH, 1, ChannelSettings.LONGEST, usual);
    }

    @Override
    default String corePrefix() {
        return this + "-sch";
    }

    @Override
    default Map<String, String> schemes(Modulation mod) {
        return Map.of("ir", "rv:0/rv:2/rv:3/rv:1");
    }

    @Override
    default List<String> scheduledSettings() {
        return List.of(RV);
    }

    @Override
    default Map<String, String> sharedSettings(LinkSetup setup) {
        var settings = new LinkedHashMap<String, String>();
        setup.sizes().more().forEach((name, value) -> settings.put(name, value.toString()));
        settings.put("length", Integer.toString(setup.length()));
        settings.put("scramble", "1");
        settings.put("c-init", Integer.toString(cInit()));
        return settings;
    }

    @Override
    default Map<String, String> receiverSettings(LinkSetup setup) {
        return Map.of("a", Integer.toString(setup.bits()));
    }

    /** The default core, and so its build, serves every block that it holds. */
    @Override
    default Map<String, String> receiverParameters(LinkSetup setup) {
        String maxA = "max-a";
        boolean fits = Catalogue.find(corePrefix() + "-rx").configure().parameters().stream()
                .anyMatch(limit -> limit.name().equals(maxA) && setup.bits() <= Integer.parseInt(limit.value()));
        return fits ? Map.of() : Map.of(maxA, Integer.toString(setup.bits()));
    }

    @Override
    default Sources sources(LinkSetup setup, Variant receiver, Frame settings) {
        int rv = settings.code(receiver.format().setting(RV));
        List<Integer> sizes =
                blockSizes(setup).stream().map(BlockSizes::codedBits).toList();
        return Sources.of(sizes.stream().mapToInt(Integer::intValue).sum(), labels -> {
            IntStream.Builder sent = IntStream.builder();
            int start = 0;
            for (int block = 0; block < sizes.size(); block++) {
                int[] word = Arrays.copyOfRange(labels, start, start + sizes.get(block));
                Arrays.stream(select(setup, rv, block, word)).forEach(sent);
                start += word.length;
            }
            return GoldSequence.scramble(sent.build().toArray(), cInit());
        });
    }

    @Override
    default OwnCrc ownCrc() {
        return OwnCrc.BOTH_DECODERS;
    }

    @Override
    default Optional<DecoderCore> decoderCore(LinkSetup setup) {
        return Optional.empty();
    }
}
