package io.harqgen.sim.rounds;

import io.harqgen.hdlgen.beats.BeatCodec;
import io.harqgen.hdlgen.core.RandomFrames;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/**
 * Random frames for the aimed rounds, which need many starts and ends for few clocks. A frame's chance of being picked
 * falls faster than its length grows, so that the short ones get most of the time.
 */
final class FramePool {
    private static final int FEWEST = 40;
    private static final int MOST = 256;
    private static final long MOST_BEATS = 200_000;

    /** Frames shorter than this are all as likely. */
    private static final int SHORT = 24;

    private final Variant variant;
    private final long seed;
    private final List<Trial> drawn = new ArrayList<>();
    private double[] weights = {};

    FramePool(Variant variant, long seed) {
        this.variant = variant;
        this.seed = seed;
    }

    /** The frames in the order of drawing. In another order a core with state may answer otherwise, or refuse one. */
    synchronized List<Trial> all() {
        if (weights.length == 0) {
            RandomGenerator random = Stimulus.generator(seed, -1);
            RandomFrames source = variant.randomFrames(random.nextLong(), 0);
            var trials = new Trials(variant, new BeatCodec(variant), source.model(), random);
            drawn.clear();
            for (long beats = 0; drawn.size() < FEWEST || (drawn.size() < MOST && beats < MOST_BEATS); ) {
                Trial trial = trials.legal(source.next());
                drawn.add(trial);
                beats += trial.beats();
            }
            weights = drawn.stream()
                    .mapToDouble(trial -> Math.pow((double) Math.max(SHORT, trial.beats()), -1.5))
                    .toArray();
        }
        return drawn;
    }

    /** For each code of a setting that has come up, the shortest frame with a packet on every input. */
    NavigableMap<Integer, Frame> shortestByCode(Setting<?> setting) {
        var byCode = new TreeMap<Integer, Frame>();
        all().stream()
                .sorted(Comparator.comparingLong(Trial::beats))
                .map(Trial::frame)
                .filter(frame -> variant.inputs().stream().allMatch(port -> port.carries(frame)))
                .forEach(frame -> byCode.putIfAbsent(frame.code(setting), frame));
        return byCode;
    }

    Frame pick(RandomGenerator random) {
        return pick(random, trial -> true).orElseThrow();
    }

    /** One of the frames that suit, if any does. */
    Optional<Frame> pick(RandomGenerator random, Predicate<Trial> suits) {
        List<Trial> trials = all();
        double[] sums = new double[trials.size()];
        double sum = 0;
        for (int index = 0; index < sums.length; index++) {
            sum += suits.test(trials.get(index)) ? weights[index] : 0;
            sums[index] = sum;
        }
        double point = random.nextDouble() * sum;
        for (int index = 0; index < sums.length; index++) {
            if (point < sums[index]) {
                return Optional.of(trials.get(index).frame());
            }
        }
        return Optional.empty();
    }
}
