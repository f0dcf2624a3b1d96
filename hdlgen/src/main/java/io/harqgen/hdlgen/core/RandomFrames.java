package io.harqgen.hdlgen.core;

import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** An endless sequence of legal frames, which passes through one model. */
public final class RandomFrames {
    private static final int ATTEMPTS = 500;
    private static final int FRAMES_REMEMBERED = 4;

    private final Core core;
    private final FrameFormat format;
    private final Model model;
    private final long seed;
    private final List<Frame> latest = new ArrayList<>();
    private long index;

    RandomFrames(Core core, FrameFormat format, Model model, long seed, long first) {
        this.core = core;
        this.format = format;
        this.model = model;
        this.seed = seed;
        index = first;
    }

    /** The model, which has seen every frame so far. */
    public Model model() {
        return model;
    }

    public Exchange next() {
        return next(Stimulus.Manner.DEALT);
    }

    /** The next frame, with each setting that the core chooses freely at its first or last value, if that is legal. */
    @Internal
    public Exchange nextAtExtremes() {
        return next(Stimulus.Manner.EXTREME);
    }

    private Exchange next(Stimulus.Manner manner) {
        SplittableRandom random = Stimulus.generator(seed, index);
        for (int attempt = 1; ; attempt++) {
            try {
                // The cards or extremes may fit no legal frame, so the later attempts do without them.
                var stimulus = new Stimulus(
                        random, seed, index, attempt <= ATTEMPTS / 10 ? manner : Stimulus.Manner.DRAWN, latest);
                core.draw(stimulus);
                Frame frame = format.complete(stimulus.frame());
                var exchange = new Exchange(frame, model.apply(frame));
                latest.add(frame);
                if (latest.size() > FRAMES_REMEMBERED) {
                    latest.remove(0);
                }
                index++;
                return exchange;
            } catch (InputException e) {
                if (attempt == ATTEMPTS) {
                    throw e.at("these parameters and pins seem to leave no legal frame; the last of " + ATTEMPTS
                            + " random ones was refused");
                }
            }
        }
    }
}
