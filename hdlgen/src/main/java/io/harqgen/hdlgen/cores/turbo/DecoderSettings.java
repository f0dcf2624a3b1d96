package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.bits.StopSettings;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What all turbo decoder cores declare: the width of an LLR, and when to stop. */
public record DecoderSettings(int llrBits, StopSettings stop) {
    /** The half iterations that a block took. */
    public static final Field PASSES = Field.words("passes", PassScheduler.PASS_BITS);

    /** A paragraph for a data sheet. */
    public static final String NOTES = """
            An LLR is a soft bit: positive for 0, larger the surer it is, and 0 for a bit that was not sent. Scale them so
            that a bit without noise has a quarter to a half of the range.""";

    private static final int USUAL_ITERATIONS = 8;

    /** In a random frame, iterations times LLRs. */
    private static final int MOST_WORK = 20_000;

    /** The clocks that a pass spends filling and emptying the pipeline, at most. */
    public static final int PIPELINE_CLOCKS = 42;

    public static DecoderSettings declare(Declarations core) {
        return declare(core, Short.SIZE);
    }

    /** The same with another limit on {@code llr-bits}. */
    public static DecoderSettings declare(Declarations core, int mostLlrBits) {
        return new DecoderSettings(
                core.parameter(
                        "llr-bits", "Bits in an LLR", Domain.range(4, mostLlrBits), WindowedDesign.USUAL_LLR_BITS),
                StopSettings.declare(core, "The most iterations, of two passes each", USUAL_ITERATIONS));
    }

    public Field llrs(String name) {
        return Field.signedWords(name, llrBits);
    }

    /** The settings with {@link TurboBlock#ITERATIONS} and {@link TurboBlock#EARLY}. */
    public Stream addedTo(Stream settings) {
        return settings.with(TurboBlock.ITERATIONS, settings.get(stop.iterations()))
                .with(TurboBlock.EARLY, settings.get(stop.early()));
    }

    /** The most clocks that the passes over a block of some steps take. */
    public int clocks(Frame frame, WindowedDesign design, int steps) {
        int segment = (steps - 1) / (WindowedDesign.TURNS * design.enginesFor(steps)) + 1;
        int pass = WindowedDesign.TURNS * (segment + Math.min(segment, design.window())) + PIPELINE_CLOCKS;
        return 2 * frame.get(stop.iterations()) * pass;
    }

    /** A frame that runs all of the usual iterations. */
    public static TypicalFrame typical(String size) {
        return TypicalFrame.named(size + ", " + USUAL_ITERATIONS + " full iterations")
                .with("early", 0);
    }

    /** Chooses when to stop, and gives LLRs for a code word: mostly in noise near the threshold, but also hostile ones. */
    public int[] draw(Stimulus stimulus, int[] word) {
        RandomGenerator random = stimulus.random();
        List<Reception> all = List.of(Reception.values());
        Reception reception = all.get(stimulus.deal("reception", all.size()));
        // Many passes over a long block take long to simulate, and show nothing that those over a short one do not.
        boolean costly = (long) stimulus.choose(stop.iterations()) * word.length > MOST_WORK;
        boolean hurried = costly && random.nextInt(4) > 0;
        stimulus.set(stop.early(), costly || random.nextInt(4) > 0);
        if (hurried) {
            stimulus.set(stop.iterations(), random.nextInt(1, USUAL_ITERATIONS / 2 + 1));
        }
        return (costly && !hurried ? Reception.FAIR : reception).of(word, llrBits, random);
    }

    /** The LLRs of a code word for a data sheet's example, as a list: every seventh is wrong. */
    public static String example(int[] bits) {
        return IntStream.range(0, bits.length)
                .mapToObj(at -> Integer.toString((1 - 2 * bits[at]) * (at % 7 == 6 ? -2 : 5)))
                .collect(Collectors.joining(","));
    }
}
