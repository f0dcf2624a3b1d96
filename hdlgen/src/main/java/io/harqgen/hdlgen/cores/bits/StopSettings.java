package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.turbo.Stopping;

/** When an iterative decoder stops: the settings {@code iterations} and {@code early}. */
public record StopSettings(Setting<Integer> iterations, Setting<Boolean> early) {
    public static final int MOST_ITERATIONS = 32;

    /** In a random frame, iterations times coded bits. */
    private static final int MOST_WORK = 30_000;

    /** Declares both, with the meaning of an iteration and their usual number. */
    public static StopSettings declare(Declarations core, String meaning, int usual) {
        return new StopSettings(
                core.setting(Setting.of("iterations", meaning, Domain.range(1, MOST_ITERATIONS))
                        .orElse(usual)),
                core.setting(Setting.of("early", "1 to stop as soon as the block is good", Domain.flag())
                        .orElse(true)));
    }

    public Stopping of(Frame frame) {
        return new Stopping(frame.get(iterations), frame.get(early));
    }

    /** Chooses both. Many iterations over many coded bits take long to simulate, and show nothing more. */
    public void draw(Stimulus stimulus, int codedBits) {
        stimulus.set(iterations, Math.min(Math.max(2, MOST_WORK / codedBits), stimulus.choose(iterations)));
        stimulus.set(early, stimulus.random().nextInt(4) > 0);
    }
}
