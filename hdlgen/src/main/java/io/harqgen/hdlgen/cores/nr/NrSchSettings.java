package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.cores.bits.GoldSettings;
import io.harqgen.hdlgen.cores.harq.ChannelSettings;
import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.hdlgen.cores.ldpc.LiftingSettings;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.model.InputException;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.harq.SoftLayout;
import io.harqgen.model.nr.BlockGroups;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.NrReceiver;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.model.qam.Labelling;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * What both ends of the shared channel declare.
 *
 * @param codes those that a transport block within the parameters and pins can need
 * @param largest the largest transport block on each graph that has one
 */
record NrSchSettings(
        Setting<BaseGraph> graph,
        ChannelSettings channel,
        Setting<Integer> nref,
        GoldSettings gold,
        Setting<Integer> a,
        Optional<GroupSettings> cbg,
        LdpcCodes codes,
        List<CodeBlocks> largest) {
    /** A paragraph for a data sheet. */
    static final String NOTES = """
            The settings are what a scheduler knows; the core works out the code blocks, Zc, the fillers and each block's
            share of `length`. A frame is refused if `a` and its CRC do not make equal code blocks of whole bytes, which
            every size of TS 38.214 does; if they need a Zc above `max-zc`; or if `length` is not whole symbols on every
            layer, or gives some code block none.""";

    /** Above the N_ref of the largest transport block. */
    private static final int LARGEST_NREF = (1 << 21) - 1;

    /** One code block of this size or less needs each lifting size that any transport block does. */
    private static final int LARGEST_SINGLE = 8424;

    /** The last sizes before a rule changes: Kb, the CRC, and segmentation on each graph. */
    private static final List<Integer> EDGES = List.of(176, 544, 624, 3824, LARGEST_SINGLE);

    /** For a transmitter, whose input has the {@code a} bits. */
    static NrSchSettings forBlocks(Declarations core, Field in) {
        return declare(
                core, CodeBlocks.LARGEST_A, a -> a.fromData(frame -> frame.get(in).length), length -> length, false);
    }

    /** For a receiver, whose input has the {@code length} LLRs. */
    static NrSchSettings forLlrs(Declarations core, int usualMaxA) {
        return declare(core, usualMaxA, a -> a, length -> length.fromData(frame -> frame.get(Llrs.NAME).length), true);
    }

    private static NrSchSettings declare(
            Declarations core,
            int usualMaxA,
            UnaryOperator<Setting<Integer>> size,
            UnaryOperator<Setting<Integer>> length,
            boolean receives) {
        List<Integer> sizes = LiftingSettings.sizes(core);
        int maxA = core.parameter(
                "max-a",
                "The largest transport block",
                Domain.range(Byte.SIZE, CodeBlocks.LARGEST_A_OF_1024QAM),
                usualMaxA);
        Setting<BaseGraph> graph = LiftingSettings.graph(core);
        ChannelSettings channel = ChannelSettings.declare(
                core, Modulations.declareWithExtras(core, Labelling.THREE_GPP.squares()), length);
        Setting<Integer> nref = core.setting(Setting.of(
                        "nref",
                        "The most places of a code block's circular buffer; 0 for all",
                        Domain.range(0, LARGEST_NREF))
                .orElse(0));
        GoldSettings gold = GoldSettings.declare(core);
        Setting<Integer> a =
                core.setting(size.apply(Setting.of("a", "Bits in the transport block", Domain.range(Byte.SIZE, maxA))));

        int least = a.pin().orElse(Byte.SIZE);
        int most = a.pin().orElse(maxA);
        List<BaseGraph> graphs = LiftingSettings.graphs(graph);
        List<CodeBlocks> largest = graphs.stream()
                .flatMap(base -> fitting(base, least, most, sizes).limit(1))
                .toList();
        if (largest.isEmpty()) {
            throw new InputException(
                    "no transport block fits: a must make equal code blocks of whole bytes, with a Zc of "
                            + sizes.get(sizes.size() - 1) + " or less; change a, or raise max-zc");
        }
        List<Integer> needed = graphs.stream()
                .flatMap(base -> fitting(base, least, Math.max(least, Math.min(most, LARGEST_SINGLE)), sizes))
                .map(blocks -> blocks.code().zc())
                .distinct()
                .sorted()
                .toList();
        return new NrSchSettings(
                graph,
                channel,
                nref,
                gold,
                a,
                GroupSettings.declare(core, receives),
                new LdpcCodes(graphs, needed),
                largest);
    }

    /** The legal transport blocks in a range, from the largest down. */
    private static java.util.stream.Stream<CodeBlocks> fitting(
            BaseGraph graph, int least, int most, List<Integer> sizes) {
        return IntStream.iterate(most - most % Byte.SIZE, bits -> bits >= least, bits -> bits - Byte.SIZE)
                .filter(bits -> CodeBlocks.isLegal(graph, bits))
                .mapToObj(bits -> new CodeBlocks(graph, bits))
                .filter(blocks -> sizes.contains(blocks.code().zc()));
    }

    Modulations mods() {
        return channel.mods();
    }

    /** The largest of a figure that grows with the transport block, such as the number of code blocks. */
    int most(ToIntFunction<CodeBlocks> figure) {
        return largest.stream().mapToInt(figure).max().orElseThrow();
    }

    /** The most clocks that a frame's plan takes beyond {@link NrSchPlanner#CLOCKS}. */
    int extraPlanClocks() {
        return cbg.isPresent() || mods().evenBits() == 0 ? NrSchPlanner.EXTRA_CLOCKS : 0;
    }

    /** All legal transport blocks. */
    List<CodeBlocks> all() {
        return largest.stream()
                .flatMap(limit -> fitting(limit.graph(), a.pin().orElse(Byte.SIZE), limit.a(), codes.sizes()))
                .toList();
    }

    /** What a receiver keeps of each of them, at most. */
    List<SoftLayout> layouts() {
        int limit = nref.pin().filter(places -> places > 0).orElse(LARGEST_NREF);
        return all().stream()
                .map(blocks -> NrReceiver.layoutOf(
                        blocks, Math.min(limit, blocks.code().codedBits())))
                .toList();
    }

    /** A frame's transport block; it throws {@link InputException} for one that the core refuses. */
    CodeBlocks blocks(Frame frame) {
        var blocks = new CodeBlocks(frame.get(graph), frame.get(a));
        int zc = blocks.code().zc();
        if (zc > codes.largestZc()) {
            throw new InputException("a transport block of %d bits on bg=%s needs Zc = %d; raise max-zc to that"
                    .formatted(blocks.a(), blocks.graph(), zc));
        }
        return blocks;
    }

    /** A frame's transmission; it throws {@link InputException} for one that the core refuses. */
    NrTransmission transmission(Frame frame) {
        return new NrTransmission(
                blocks(frame),
                frame.get(mods().setting()),
                frame.get(channel.layers()),
                frame.get(channel.length()),
                frame.get(channel.rv()),
                frame.get(nref),
                cbg.map(own -> own.of(frame)).orElse(BlockGroups.ALL));
    }

    /** Chooses what a retransmission keeps: {@code bg}, {@code a} and {@code nref}. Most blocks are small. */
    CodeBlocks drawBlocks(Stimulus stimulus) {
        BaseGraph chosen = stimulus.choose(graph);
        CodeBlocks limit = largest.stream()
                .filter(blocks -> blocks.graph() == chosen)
                .findFirst()
                .orElse(largest.get(0));
        BaseGraph base = stimulus.set(graph, limit.graph());
        int single = base.informationColumns() * codes.largestZc();
        int wanted = switch (stimulus.deal("transport block", 12)) {
            case 0 -> EDGES.get(stimulus.random().nextInt(EDGES.size())) + Byte.SIZE * stimulus.between(0, 1);
            case 1 -> stimulus.between(single, 2 * single);
            case 2 -> stimulus.between(single, 4 * single);
            case 3 -> stimulus.between(Byte.SIZE, single);
            default -> stimulus.size(Byte.SIZE, single / 2, 1);
        };
        CodeBlocks blocks = fitting(base, Byte.SIZE, Math.min(wanted, limit.a()), codes.sizes())
                .findFirst()
                .filter(found -> a.pin().isEmpty())
                .orElse(limit);
        stimulus.set(a, blocks.a());
        int whole = blocks.code().codedBits();
        stimulus.set(
                nref,
                switch (stimulus.deal("limit", 6)) {
                    case 0 -> stimulus.size(1, whole, Byte.SIZE);
                    case 1, 2 -> stimulus.between(whole / 4, whole);
                    case 3 -> stimulus.size(whole, LARGEST_NREF, 1);
                    default -> 0;
                });
        return blocks;
    }

    /** Chooses the rest, and returns G. */
    int drawTransmission(Stimulus stimulus, CodeBlocks blocks) {
        gold.draw(stimulus);
        return channel.draw(
                stimulus,
                cbg.map(own -> own.draw(stimulus, blocks.count())).orElse(blocks.count()),
                blocks.code().codedBits());
    }
}
