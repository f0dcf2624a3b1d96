package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.qam.Labelling;
import java.util.function.UnaryOperator;

/** What a scheduler says about one transmission on LTE's or 5G NR's shared channel. */
public record ChannelSettings(Modulations mods, Setting<Integer> layers, Setting<Integer> length, Setting<Integer> rv) {
    /** More than 275 resource blocks carry in four layers of 256QAM. */
    public static final int LONGEST = (1 << 21) - 1;

    private static final int MOST_LAYERS = 4;

    /**
     * Declares {@code mod}, {@code layers}, {@code length} and {@code rv}.
     *
     * @param length completes that setting, as with {@code fromData}
     */
    public static ChannelSettings declare(Declarations core, UnaryOperator<Setting<Integer>> length) {
        return new ChannelSettings(
                Modulations.declare(core, Labelling.THREE_GPP.squares()),
                core.setting(Setting.of("layers", "The layers that carry the block", Domain.range(1, MOST_LAYERS))
                        .orElse(1)),
                core.setting(length.apply(
                        Setting.of("length", "G, the bits of the transmission", Domain.range(1, LONGEST)))),
                BitSelectionSettings.rv(core));
    }

    /** Chooses them for some code blocks, each with a circular buffer of {@code size} places, and returns G. */
    public int draw(Stimulus stimulus, int blocks, int size) {
        stimulus.choose(rv);
        int unit = stimulus.choose(mods.setting()).bits() * stimulus.choose(layers);
        int most = Math.max(blocks, Math.min(LONGEST, blocks * size) / unit);
        int units = switch (stimulus.deal("code rate", 8)) {
            case 0 -> stimulus.size(blocks, most, blocks);
            case 1 -> stimulus.between(most, Math.min(LONGEST / unit, 3 * most));
            default -> stimulus.between(Math.max(blocks, most / 4), most);
        };
        return stimulus.set(length, unit * units);
    }
}
