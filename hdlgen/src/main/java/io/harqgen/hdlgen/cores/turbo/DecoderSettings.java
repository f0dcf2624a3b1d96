package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.random.RandomGenerator;

/** What all turbo decoder cores declare: the width of an LLR, and when to stop. */
public record DecoderSettings(int llrBits, Setting<Integer> iterations, Setting<Boolean> early) {
    static final int MOST_ITERATIONS = 32;

    /** The half iterations that a block took. */
    public static final Field PASSES = Field.words("passes", PassScheduler.PASS_BITS);

    /** A paragraph for a data sheet. */
    public static final String NOTES = """
            An LLR is a soft bit: positive for 0, larger the surer it is, and 0 for a bit that was not sent. Scale them so
            that a bit without noise has a quarter to a half of the range. [Turbo decoders](../turbo.md) explains the
            algorithm and gives the error rates.""";

    private static final int USUAL_ITERATIONS = 8;

    /** The clocks that a pass spends filling and emptying the pipeline, at most. */
    private static final int PIPELINE_CLOCKS = 40;

    public static DecoderSettings declare(Declarations core) {
        return new DecoderSettings(
                core.parameter("llr-bits", "Bits in an LLR", Domain.range(4, Short.SIZE), Byte.SIZE),
                core.setting(Setting.of(
                                "iterations",
                                "The most iterations, of two passes each",
                                Domain.range(1, MOST_ITERATIONS))
                        .orElse(USUAL_ITERATIONS)),
                core.setting(Setting.of("early", "1 to stop as soon as the block is good", Domain.flag())
                        .orElse(true)));
    }

    public Field llrs(String name) {
        return Field.signedWords(name, llrBits);
    }

    public Stopping stopping(Frame frame) {
        return new Stopping(frame.get(iterations), frame.get(early));
    }

    /** The settings with {@link Block#ITERATIONS} and {@link Block#EARLY}. */
    public Stream addedTo(Stream settings) {
        return settings.with(Block.ITERATIONS, settings.get(iterations)).with(Block.EARLY, settings.get(early));
    }

    /** The most clocks that the passes over a block of some steps take. */
    public int clocks(Frame frame, WindowedDesign design, int steps) {
        int segment = (steps - 1) / (WindowedDesign.TURNS * design.enginesFor(steps)) + 1;
        int pass = WindowedDesign.TURNS * (segment + Math.min(segment, design.window())) + PIPELINE_CLOCKS;
        return 2 * frame.get(iterations) * pass;
    }

    /** A frame that runs all of the usual iterations. */
    public static TypicalFrame typical(String size) {
        return TypicalFrame.named(size + ", " + USUAL_ITERATIONS + " full iterations")
                .with("early", 0);
    }

    /** Chooses when to stop, and gives LLRs for a code word: mostly in noise near the threshold, but also hostile ones. */
    public int[] draw(Stimulus stimulus, int[] word) {
        RandomGenerator random = stimulus.random();
        int kind = stimulus.deal("reception", Reception.values().length);
        // Many iterations of a long block take long to simulate, and show nothing that those of a short one do not.
        boolean isShort = word.length < 1000;
        stimulus.set(iterations, stimulus.size(1, isShort ? MOST_ITERATIONS : USUAL_ITERATIONS - 2, 1));
        stimulus.set(early, random.nextInt(4) > 0);
        return Reception.values()[kind].of(word, llrBits, random);
    }
}
