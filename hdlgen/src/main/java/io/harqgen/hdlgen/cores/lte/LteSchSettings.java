package io.harqgen.hdlgen.cores.lte;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.cores.bits.GoldSettings;
import io.harqgen.hdlgen.cores.harq.ChannelSettings;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.harq.SoftLayout;
import io.harqgen.model.lte.LteCodeBlocks;
import io.harqgen.model.lte.LteReceiver;
import io.harqgen.model.lte.LteTransmission;
import io.harqgen.model.lte.LteTurboEncoder;
import io.harqgen.model.lte.QppInterleaver;
import io.harqgen.model.qam.Labelling;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * What both ends of the shared channel declare.
 *
 * @param largest the largest transport block within the parameters and pins
 * @param largestK the largest code block that one of them needs
 */
record LteSchSettings(
        ChannelSettings channel,
        Setting<Integer> nir,
        GoldSettings gold,
        Setting<Integer> a,
        LteCodeBlocks largest,
        int largestK) {
    /** A paragraph for a data sheet. */
    static final String NOTES = """
            The settings are what a scheduler knows; the core works out the code blocks, the fillers, and each block's
            share of `length` and of `nir`. `a` may be any size, not only those of TS 36.213. A frame is refused if it
            needs a code block above `max-k`; if `length` is not whole symbols on every layer, or gives some code block
            none; or if `nir` leaves each under 4 places.""";

    /** The last sizes before a rule changes: the smallest block, the distance between sizes, and segmentation. */
    private static final List<Integer> EDGES = List.of(16, 488, 1000, 2024, 6120, 12_216);

    /** For a transmitter, whose input has the {@code a} bits. */
    static LteSchSettings forBlocks(Declarations core, Field in) {
        return declare(core, LteCodeBlocks.LARGEST_A, a -> a.fromData(frame -> frame.get(in).length), length -> length);
    }

    /** For a receiver, whose input has the {@code length} LLRs. */
    static LteSchSettings forLlrs(Declarations core, int usualMaxA) {
        return declare(core, usualMaxA, a -> a, length -> length.fromData(frame -> frame.get(Llrs.NAME).length));
    }

    private static LteSchSettings declare(
            Declarations core,
            int usualMaxA,
            UnaryOperator<Setting<Integer>> size,
            UnaryOperator<Setting<Integer>> length) {
        int maxK = BlockSizeSettings.maxK(core);
        int maxA = core.parameter(
                "max-a", "The largest transport block", Domain.range(1, LteCodeBlocks.LARGEST_A), usualMaxA);
        ChannelSettings channel =
                ChannelSettings.declare(core, Modulations.declare(core, Labelling.THREE_GPP.squares()), length);
        Setting<Integer> nir = core.setting(Setting.of(
                        "nir",
                        "N_IR, the places of all code blocks' circular buffers; 0 for no limit",
                        Domain.range(0, LteTransmission.LARGEST_NIR))
                .orElse(0));
        GoldSettings gold = GoldSettings.declare(core);
        Setting<Integer> a =
                core.setting(size.apply(Setting.of("a", "Bits in the transport block", Domain.range(1, maxA))));
        List<LteCodeBlocks> all =
                fitting(a.pin().orElse(1), a.pin().orElse(maxA), maxK).toList();
        if (all.isEmpty()) {
            throw tooLarge(new LteCodeBlocks(a.pin().orElseThrow()));
        }
        int largestK = all.stream().mapToInt(LteCodeBlocks::largerSize).max().orElseThrow();
        return new LteSchSettings(channel, nir, gold, a, all.get(0), largestK);
    }

    /** The legal transport blocks in a range, from the largest down, with one for all those of the same number of bytes. */
    private static java.util.stream.Stream<LteCodeBlocks> fitting(int least, int most, int maxK) {
        return IntStream.iterate(most, bits -> bits >= least, bits -> (bits - 1) / Byte.SIZE * Byte.SIZE)
                .mapToObj(LteCodeBlocks::new)
                .filter(blocks -> blocks.largerSize() <= maxK);
    }

    private static InputException tooLarge(LteCodeBlocks blocks) {
        return new InputException("a transport block of %d bits needs code blocks of %d; raise max-k to that"
                .formatted(blocks.a(), blocks.largerSize()));
    }

    Modulations mods() {
        return channel.mods();
    }

    /** The code blocks' sizes. */
    List<QppInterleaver> sizes() {
        return QppTable.upTo(largestK);
    }

    /** The most bits in one of a code word's streams. */
    int longestStream() {
        return largestK + LteTurboEncoder.TAIL;
    }

    /** A legal transport block of each number of bytes. */
    List<LteCodeBlocks> all() {
        return fitting(a.pin().orElse(1), largest.a(), largestK).toList();
    }

    /** A frame's transmission; it throws {@link InputException} for one that the core refuses. */
    LteTransmission transmission(Frame frame) {
        var blocks = new LteCodeBlocks(frame.get(a));
        if (blocks.largerSize() > largestK) {
            throw tooLarge(blocks);
        }
        return new LteTransmission(
                blocks,
                frame.get(mods().setting()),
                frame.get(channel.layers()),
                frame.get(channel.length()),
                frame.get(channel.rv()),
                frame.get(nir));
    }

    /** Chooses what a retransmission keeps: {@code a} and {@code nir}. Most blocks are small, and half are whole bytes. */
    LteCodeBlocks drawBlocks(Stimulus stimulus) {
        RandomGenerator random = stimulus.random();
        int wanted = switch (stimulus.deal("transport block", 12)) {
            case 0 -> EDGES.get(random.nextInt(EDGES.size())) + stimulus.between(0, Byte.SIZE);
            case 1 -> stimulus.between(largestK, 2 * largestK);
            case 2 -> stimulus.between(largestK, 4 * largestK);
            case 3 -> stimulus.between(1, largestK);
            default -> stimulus.size(1, largestK / 2, Byte.SIZE);
        };
        int bits = Math.min(largest.a(), random.nextBoolean() ? wanted : wanted + Math.floorMod(-wanted, Byte.SIZE));
        var blocks = new LteCodeBlocks(stimulus.set(
                a, fitting(1, bits, largestK).findFirst().orElse(largest).a()));
        int least = LteTransmission.FEWEST_PLACES * blocks.count();
        int whole = blocks.count() * LteTransmission.ncb(blocks, 0, blocks.count() - 1);
        stimulus.set(
                nir,
                switch (stimulus.deal("limit", 8)) {
                    case 0 -> stimulus.size(least, whole, Byte.SIZE);
                    case 1, 2 -> stimulus.between(whole / 3, whole);
                    // Between the buffers of the two sizes of code block.
                    case 3 -> whole - stimulus.between(0, Math.min(whole / 2, 192 * blocks.count()));
                    case 4 -> stimulus.size(whole, LteTransmission.LARGEST_NIR, 1);
                    default -> 0;
                });
        return blocks;
    }

    /** Chooses the rest. */
    void drawTransmission(Stimulus stimulus, LteCodeBlocks blocks) {
        gold.draw(stimulus);
        channel.draw(stimulus, blocks.count(), LteTurboEncoder.codedBits(blocks.largerSize()));
    }

    /** What a receiver keeps of each legal transport block, at most. */
    List<SoftLayout> layouts() {
        return all().stream()
                .map(blocks -> LteReceiver.layoutOf(blocks, nir.pin().orElse(0)))
                .toList();
    }
}
