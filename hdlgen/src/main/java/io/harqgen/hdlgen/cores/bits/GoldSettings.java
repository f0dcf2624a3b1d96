package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.bits.GoldSequence;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.OptionalInt;

/** The settings {@code scramble} and {@code c-init} of the LTE and NR chains, and their model. */
public record GoldSettings(Setting<Boolean> scramble, Setting<Integer> cInit) {
    public static GoldSettings declare(Declarations core) {
        return new GoldSettings(
                core.setting(Setting.of("scramble", "1 to scramble with the Gold sequence", Domain.flag())
                        .orElse(false)),
                core.setting(Setting.of("c-init", "The sequence's seed", Domain.range(0, Integer.MAX_VALUE))
                        .orElse(0)));
    }

    /** A transmission's bits as they are sent. */
    public int[] scrambled(Frame frame, int[] bits) {
        return frame.get(scramble) ? GoldSequence.scramble(bits, frame.get(cInit)) : bits;
    }

    /** A transmission's LLRs with the scrambling undone. The lowest two's complement value leaves its range. */
    public int[] descrambled(Frame frame, int[] llrs) {
        return frame.get(scramble) ? GoldSequence.descramble(llrs, frame.get(cInit)) : llrs;
    }

    /** The seed, or none without {@code scramble}. */
    public OptionalInt seed(Frame frame) {
        return frame.get(scramble) ? OptionalInt.of(frame.get(cInit)) : OptionalInt.empty();
    }

    /** The registers at the start of some jobs. */
    public GoldRegisters registers(Stream jobs) {
        return GoldRegisters.of(jobs.get(cInit)).onlyIf(jobs.get(scramble));
    }

    public void draw(Stimulus stimulus) {
        stimulus.choose(scramble);
        stimulus.choose(cInit);
    }
}
