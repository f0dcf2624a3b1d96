package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.cores.bits.BitStreams;
import io.harqgen.hdlgen.cores.qam.BitCrossbar;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.cores.qam.Rearrangements;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.InputException;
import io.harqgen.model.bits.BitPattern;
import io.harqgen.model.bits.Ratio;
import io.harqgen.model.bits.Scrambler;
import io.harqgen.model.ctc.CtcEncoder;
import io.harqgen.model.ctc.CtcSize;
import io.harqgen.model.ctc.CtcSubpacket;
import io.harqgen.model.ctc.CtcTransmitter;
import io.harqgen.model.ctc.SwapPattern;
import io.harqgen.model.ctc.SwapPlan;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.frame.Syntax;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.Rearrangement;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * What the transmitter and the receiver both declare about the steps between encoder and mapper.
 *
 * @param chosenPattern the parameter {@code pattern}, if the user gave it
 */
record CtcSettings(
        CtcSizes sizes,
        Optional<SwapPattern> chosenPattern,
        Ratio ratio,
        Modulations mods,
        Setting<Integer> length,
        Setting<Integer> spid,
        Setting<Boolean> randomize,
        Setting<SwapPlan> swap,
        Setting<Integer> mux,
        Setting<Integer> muxAb,
        Setting<Boolean> reverse,
        Rearrangements rearrange) {

    /** Bits in a word of the codeword. Every sub-block, multiplex group and symbol divides into or fills such words. */
    static final int WORD = 12;

    /** By code. */
    static final List<Integer> GROUPS = List.of(1, 2, 3, 6);

    static final List<Integer> AB_GROUPS = List.of(0, 1, 2, 3, 6);

    private static final SwapPattern USUAL_PATTERN = SwapPattern.always(CtcTransmitter.DEFAULT.pattern());

    /**
     * Declares the parameters and settings.
     *
     * @param lengthOrigin gives {@code length} its default
     * @param varying declares, or keeps back, each setting that may differ between transmissions of a block
     */
    static CtcSettings declare(
            Declarations core,
            CtcSizes sizes,
            Modulations mods,
            UnaryOperator<Setting<Integer>> lengthOrigin,
            Varying varying) {
        Optional<SwapPattern> pattern = core.parameter(
                "pattern",
                "What the partial swap does to each group",
                Syntax.<Optional<SwapPattern>>of(
                        BitStreams.PATTERN.legal() + "; or by-mod, which is 1,0 for 16qam and otherwise 2,1,0",
                        text -> Optional.of(SwapPattern.parse(text)),
                        chosen -> chosen.orElse(USUAL_PATTERN).toString()),
                Optional.empty());
        Ratio ratio = core.parameter(
                "ratio",
                "A sub-block's first part to its second",
                Syntax.of("m:n", Ratio::parse),
                CtcTransmitter.DEFAULT.ratio());
        mods.supported()
                .forEach(mod -> requireWholeGroups(pattern.orElse(USUAL_PATTERN).of(mod), sizes));
        List<Rearrangement> rearrangements = Rearrangements.offered(core);
        return new CtcSettings(
                sizes,
                pattern,
                ratio,
                mods,
                core.setting(lengthOrigin.apply(
                        Setting.of("length", "Bits sent, whole symbols", Domain.range(2, CtcSubpacket.MAX_LENGTH)))),
                varying.declare(
                        Setting.of("spid", "The subpacket; it starts at bit spid * length mod 6N", Domain.range(0, 3))
                                .orElse(0)),
                core.setting(Setting.of("randomize", "1 for a randomized block", Domain.flag())
                        .orElse(false)),
                varying.declare(Setting.of("swap", "Where the pattern acts", SwapPlan.DOMAIN)
                        .orElse(SwapPlan.NONE)),
                varying.declare(Setting.of(
                                "mux",
                                "Bits in turn of Y1 and Y2, and of W1 and W2",
                                Domain.choice(GROUPS, String::valueOf))
                        .orElse(1)),
                varying.declare(Setting.of(
                                "mux-ab",
                                "Bits in turn of A and B; 0 sends all of A first",
                                Domain.choice(AB_GROUPS, String::valueOf))
                        .orElse(0)),
                varying.declare(Setting.of("reverse", "1 sends the selected bits last first", Domain.flag())
                        .orElse(false)),
                new Rearrangements(rearrangements, varying.declare(Rearrangements.settingFor(rearrangements))));
    }

    /** What becomes of a setting. */
    interface Varying {
        <T> Setting<T> declare(Setting<T> setting);
    }

    SwapPattern pattern() {
        return chosenPattern.orElse(USUAL_PATTERN);
    }

    /** The different patterns that frames can have. */
    List<BitPattern> patterns() {
        return mods.supported().stream().map(pattern()::of).distinct().toList();
    }

    /** What the pattern in use for some beats selects. */
    Value byPattern(Stream beats, Function<BitPattern, Value> choice) {
        if (patterns().size() == 1) {
            return choice.apply(patterns().get(0));
        }
        Function<Modulation, Value> scoped = mod -> beats.circuit()
                .scope(
                        "by_" + pattern().of(mod).length(),
                        () -> choice.apply(pattern().of(mod)));
        return mods.is(beats, Modulation.QAM16).choose(scoped.apply(Modulation.QAM16), scoped.apply(Modulation.QAM64));
    }

    /** The bits in the shortest group that a pattern acts on. */
    int shortestGroup() {
        return patterns().stream().mapToInt(BitPattern::length).min().orElseThrow();
    }

    List<Setting<?>> varying() {
        return List.of(spid, swap, mux, muxAb, reverse, rearrange.setting());
    }

    /** The subpacket for a frame's {@link #varying} settings. */
    CtcSubpacket subpacket(Frame frame, Modulation mod, int bits) {
        return new CtcSubpacket(
                mod,
                bits,
                frame.get(spid),
                frame.get(swap),
                frame.get(mux),
                frame.get(muxAb),
                frame.get(reverse),
                frame.get(rearrange.setting()));
    }

    /** The model's bits for a block. */
    int[] send(int[] block, Frame settings) {
        return send(CtcEncoder.encode(settings.get(randomize) ? Scrambler.CTC.apply(block) : block), settings);
    }

    /** The model's bits for the encoder's sub-blocks. */
    int[] send(int[][] subblocks, Frame settings) {
        Modulation mod = settings.get(mods.setting());
        return new CtcTransmitter(pattern().of(mod), ratio)
                .send(subblocks, subpacket(settings, mod, settings.get(length)));
    }

    /** The encoder's output, cut into its sub-blocks. */
    static int[][] subblocks(int[] all) {
        int n = all.length / CtcEncoder.SUBBLOCKS.size();
        return IntStream.range(0, CtcEncoder.SUBBLOCKS.size())
                .mapToObj(k -> Arrays.copyOfRange(all, k * n, (k + 1) * n))
                .toArray(int[][]::new);
    }

    /** Chooses every setting but the size, and returns the length. */
    int draw(Stimulus stimulus, CtcSize size) {
        List.of(spid, randomize, swap, mux, muxAb, reverse).forEach(stimulus::choose);
        return drawLength(stimulus, size, rearrange.draw(stimulus, mods));
    }

    int drawLength(Stimulus stimulus, CtcSize size, Modulation mod) {
        int most = CtcSubpacket.MAX_LENGTH / mod.bits();
        int symbols = stimulus.random().nextInt(8) == 0
                ? stimulus.size(1, most, 1)
                : stimulus.between(1, 8 * size.n() / mod.bits());
        return stimulus.set(length, symbols * mod.bits());
    }

    /** Whether the length or the rearrangement of some settings does not suit their modulation. */
    Value unsuited(Stream settings) {
        return mods.cutsASymbol(settings, "length", settings.get(length))
                .or(BitCrossbar.lacksPattern(settings, mods, rearrange.all(), settings.get(rearrange.setting())));
    }

    /** The number of groups in a sub-block's first part. */
    Value firstGroups(Stream settings) {
        int width = Value.bitsFor(ratio.split(sizes.largest().n(), shortestGroup()) / shortestGroup());
        return byPattern(
                settings,
                pattern -> sizes.lookup(
                        settings.circuit(),
                        "first_groups",
                        settings.get(sizes.setting()),
                        width,
                        size -> ratio.split(size.n(), pattern.length()) / pattern.length()));
    }

    /** The number of words in a sub-block. */
    Value subblockWords(Stream settings) {
        return sizes.lookup(
                settings.circuit(), "subblock_words", settings.get(sizes.setting()), size -> size.n() / WORD);
    }

    /** The group size of a pair of sub-blocks, as a position in {@link #AB_GROUPS}. */
    Value group(Stream settings, Value isAb) {
        return isAb.choose(
                settings.get(muxAb),
                settings.get(mux).extend(muxAb.domain().width()).plus(1));
    }

    /** The words of the largest codeword. */
    int codewordWords() {
        return sizes.largest().n() * CtcEncoder.SUBBLOCKS.size() / WORD;
    }

    private static void requireWholeGroups(BitPattern pattern, CtcSizes sizes) {
        List<CtcSize> uneven = sizes.supported().stream()
                .filter(size -> size.n() % pattern.length() != 0)
                .toList();
        if (!uneven.isEmpty()) {
            throw new InputException(
                    "pattern: its length, %d, does not divide the sizes %s; choose another length, or leave them out with sizes="
                            .formatted(pattern.length(), uneven));
        }
    }
}
