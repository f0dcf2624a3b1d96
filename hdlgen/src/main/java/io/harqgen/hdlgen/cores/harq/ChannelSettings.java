package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.qam.Modulation;
import java.util.function.UnaryOperator;

/** What a scheduler says about one transmission on LTE's or 5G NR's shared channel. */
public record ChannelSettings(Modulations mods, Setting<Integer> layers, Setting<Integer> length, Setting<Integer> rv) {
    /** More than 275 resource blocks carry in four layers of 1024QAM. */
    public static final int LONGEST = (1 << 21) - 1;

    /** Some random frames are up to this long. A small block then repeats until its sums overflow and are halved. */
    private static final int REPEATED_BITS = 1 << 14;

    private static final int MOST_LAYERS = 4;

    /**
     * Declares {@code layers}, {@code length} and {@code rv}.
     *
     * @param length completes that setting, as with {@code fromData}
     */
    public static ChannelSettings declare(Declarations core, Modulations mods, UnaryOperator<Setting<Integer>> length) {
        return new ChannelSettings(
                mods,
                core.setting(Setting.of("layers", "The layers that carry the block", Domain.range(1, MOST_LAYERS))
                        .orElse(1)),
                core.setting(length.apply(
                        Setting.of("length", "G, the bits of the transmission", Domain.range(1, LONGEST)))),
                BitSelectionSettings.rv(core));
    }

    /** The settings that send some bits at a code rate near 2/3, in the first of the modulations. */
    public Frame grant(int bits) {
        Modulation mod = mods.supported().get(0);
        int count = layers.pin().orElse(1);
        int unit = mod.bits() * count;
        return Frame.EMPTY.with(mods.setting(), mod).with(layers, count).with(length, (bits * 3 / 2 / unit + 1) * unit);
    }

    /** Chooses them for the code blocks that are sent, each with a circular buffer of {@code size} places, and returns G. */
    public int draw(Stimulus stimulus, int blocks, int size) {
        stimulus.choose(rv);
        int unit = stimulus.choose(mods.setting()).bits() * stimulus.choose(layers);
        int most = Math.max(blocks, Math.min(LONGEST, blocks * size) / unit);
        int units = switch (stimulus.deal("code rate", 8)) {
            case 0 -> stimulus.size(blocks, most, blocks);
            case 1 -> stimulus.between(most, Math.min(LONGEST / unit, 3 * most));
            case 2 -> stimulus.between(most, Math.max(most, REPEATED_BITS / unit));
            default -> stimulus.between(Math.max(blocks, most / 4), most);
        };
        return stimulus.set(length, unit * units);
    }
}
