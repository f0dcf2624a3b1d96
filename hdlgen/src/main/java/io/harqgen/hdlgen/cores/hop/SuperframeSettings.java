package io.harqgen.hdlgen.cores.hop;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.hop.HopBand;
import io.harqgen.model.hop.HopPermutation;
import io.harqgen.model.hop.HopSeeds;
import io.harqgen.model.hop.HopSequence;
import io.harqgen.model.hop.Hopping;
import io.harqgen.model.hop.Superframe;
import java.util.ArrayList;
import java.util.List;

/** The settings of {@code hop-sequencer}, and the parameters of its permutations. */
final class SuperframeSettings {
    private static final int LARGEST_COUNT = 255;
    private static final int MOST_RUNS = 4;
    private static final int USUAL_BLOCK = 16;

    /** Random superframes have about this many words at most, unless pins ask for more. */
    private static final int WORDS_DRAWN = 1024;

    /** The most subcarriers that a frame can ask for. */
    final int widest;

    final HopPermutation shuffle;
    final Setting<Hopping> hopping;
    final Setting<Integer> sector;
    final Setting<Integer> carrier;
    final Setting<Integer> subcarriers;
    final Setting<Integer> guard;
    final Setting<Integer> block;
    final Setting<Integer> preamble;
    final Setting<Integer> symbols;
    final Setting<Integer> frames;
    final Setting<Integer> forward;
    final Setting<Integer> reverse;
    final Setting<Integer> start;

    /** Whether the preamble carries words. */
    final boolean preambleHasWords;

    /** The settings of each pair of runs; the first has the three above. */
    final List<RunSettings> runs = new ArrayList<>();

    record RunSettings(Setting<Integer> symbols, Setting<Integer> forward, Setting<Integer> reverse) {}

    SuperframeSettings(Declarations core) {
        int maxM = HopSettings.declareMaxM(core, "The most subcarriers in an OFDM symbol, the guard included");
        shuffle = HopSettings.declareTaps(core);
        hopping = core.setting(Setting.of(
                        "hopping",
                        "Whether subcarriers hop with each symbol, or blocks with each frame",
                        Domain.choice(Hopping.class))
                .orElse(Hopping.SYMBOL));
        sector = core.setting(seedPart("sector", "The sector's number", HopSeeds.SECTOR_BITS));
        carrier = core.setting(seedPart("carrier", "The carrier's number", HopSeeds.CARRIER_BITS));
        subcarriers = core.setting(
                Setting.of("subcarriers", "Words in an OFDM symbol, which is the FFT's size", Domain.range(1, maxM)));
        guard = core.setting(
                Setting.of("guard", "Unused subcarriers, half at each edge, so even", Domain.range(0, maxM - 1))
                        .orElse(0));
        block = core.setting(Setting.of(
                        "block",
                        "Subcarriers that hop together with hopping=block",
                        Domain.range(1, Math.max(USUAL_BLOCK, maxM)))
                .orElse(USUAL_BLOCK));
        preamble = core.setting(count("preamble", "OFDM symbols before the first frame", 0));
        symbols = core.setting(count("symbols", "OFDM symbols in a frame", 1));
        frames = core.setting(count("frames", "Frames in the superframe, forward and reverse", 1));
        forward = core.setting(count("forward", "Frames in a forward run", 1));
        reverse = core.setting(count("reverse", "Frames in a reverse run, or 0 for FDD", 0));
        start = core.setting(seedPart("start", "The time t of the first permutation", HopSeeds.TIME_BITS));
        widest = subcarriers.pin().orElse(maxM);
        preambleHasWords = core.parameter(
                "preamble-words",
                "1 gives each symbol of the preamble a word for every port, which does not hop",
                Domain.flag(),
                false);
        runs.add(new RunSettings(symbols, forward, reverse));
        int pairs = core.parameter(
                "runs",
                "The pairs of a forward and a reverse run that take turns; each after the first adds three settings",
                Domain.range(1, MOST_RUNS),
                1);
        for (int pair = 2; pair <= pairs; pair++) {
            runs.add(new RunSettings(
                    core.setting(asFirst(symbols, pair)),
                    core.setting(asFirst(forward, pair)),
                    core.setting(asFirst(reverse, pair))));
        }
    }

    private static Setting<Integer> seedPart(String name, String meaning, int bits) {
        return Setting.of(name, meaning, Domain.range(0, (1 << bits) - 1)).orElse(0);
    }

    private static Setting<Integer> count(String name, String meaning, int least) {
        return Setting.of(name, meaning, Domain.range(least, LARGEST_COUNT)).orElse(least);
    }

    private static Setting<Integer> asFirst(Setting<Integer> first, int pair) {
        return Setting.of(first.name() + pair, "`%s` for pair %d".formatted(first.name(), pair), first.domain())
                .orElse("`" + first.name() + "`", frame -> frame.get(first));
    }

    HopSequence sequence(Frame frame) {
        int together = frame.get(hopping) == Hopping.BLOCK ? frame.get(block) : 1;
        return new HopSequence(
                shuffle,
                new HopSeeds(frame.get(sector), frame.get(carrier), frame.get(start)),
                frame.get(hopping),
                new HopBand(frame.get(subcarriers), frame.get(guard), together),
                new Superframe(
                        frame.get(preamble),
                        frame.get(symbols),
                        frame.get(frames),
                        frame.get(forward),
                        frame.get(reverse),
                        laterRuns(frame),
                        preambleHasWords));
    }

    private List<Superframe.Runs> laterRuns(Frame frame) {
        return runs.stream()
                .skip(1)
                .map(pair ->
                        new Superframe.Runs(frame.get(pair.symbols), frame.get(pair.forward), frame.get(pair.reverse)))
                .toList();
    }

    /** Chooses every setting. */
    HopSequence draw(Stimulus stimulus) {
        Hopping kind = stimulus.choose(hopping);
        HopBand band = drawBand(stimulus, kind);
        Superframe superframe = drawSuperframe(stimulus, Math.max(2, WORDS_DRAWN / band.subcarriers()));
        int lastTime = (1 << HopSeeds.TIME_BITS) - 1;
        boolean nearWrap = stimulus.deal("wrap", 3) == 0;
        int first = stimulus.set(start, nearWrap ? lastTime - stimulus.size(0, 8, 1) : stimulus.between(0, lastTime));
        var seeds = new HopSeeds(stimulus.choose(sector), stimulus.choose(carrier), first);
        return new HopSequence(shuffle, seeds, kind, band, superframe);
    }

    private HopBand drawBand(Stimulus stimulus, Hopping kind) {
        int guarded = guard.pin().orElse(2 * stimulus.size(0, (widest - 1) / 2, 1));
        int room = Math.max(1, widest - guarded);
        int size = stimulus.set(block, stimulus.size(1, room, 1));
        int together = kind == Hopping.BLOCK ? size : 1;
        int ports = together * stimulus.size(1, Math.max(1, room / together), 1);
        int all = stimulus.set(subcarriers, Math.min(widest, ports + guarded));
        return new HopBand(all, stimulus.set(guard, all - ports), together);
    }

    private Superframe drawSuperframe(Stimulus stimulus, int symbolsAtMost) {
        int most = Math.min(LARGEST_COUNT, symbolsAtMost);
        int each = stimulus.set(symbols, stimulus.size(1, most, 1));
        int count = stimulus.set(frames, stimulus.size(1, Math.min(most, Math.max(2, symbolsAtMost / each)), 1));
        // Mostly runs that alternate within the superframe.
        int longestRun = stimulus.deal("runs", 4) == 0 ? LARGEST_COUNT : count;
        for (RunSettings pair : runs.subList(1, runs.size())) {
            stimulus.set(pair.symbols, stimulus.between(1, Math.min(LARGEST_COUNT, each + 1)));
            stimulus.set(pair.forward, stimulus.size(1, longestRun, 1));
            stimulus.set(pair.reverse, stimulus.size(0, longestRun, 1));
        }
        return new Superframe(
                stimulus.set(preamble, stimulus.size(0, most, 1)),
                each,
                count,
                stimulus.set(forward, stimulus.size(1, longestRun, 1)),
                stimulus.set(reverse, stimulus.size(0, longestRun, 1)),
                laterRuns(stimulus.frame()),
                preambleHasWords);
    }
}
