package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.InputException;
import io.harqgen.model.bits.GoldSequence;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.OptionalInt;

/** The settings {@code scramble} and {@code c-init} of the LTE and NR chains, and their model. */
public record GoldSettings(Setting<Boolean> scramble, Setting<Integer> cInit) {
    /** Facts for the next core of a chain: this one can scramble; and it does so for the whole uplink. */
    private static final String SCRAMBLES = "scrambles";

    private static final String MULTIPLEXES = "multiplexes";

    public static GoldSettings declare(Declarations core) {
        var settings = new GoldSettings(
                core.setting(Setting.of("scramble", "1 to scramble with the Gold sequence", Domain.flag())
                        .orElse(false)),
                core.setting(Setting.of("c-init", "The sequence's seed", Domain.range(0, Integer.MAX_VALUE))
                        .orElse(0)));
        if (settings.scramble.allows(true)) {
            core.gives(SCRAMBLES, "1");
            refuseBehind(core, MULTIPLEXES, "this core's");
        }
        return settings;
    }

    /** The same for an uplink's multiplexer or demultiplexer. A chain would give the core beside it the same {@code scramble}. */
    public static GoldSettings declareForUplink(Declarations core) {
        refuseBehind(core, SCRAMBLES, "that of the core before it");
        core.gives(MULTIPLEXES, "1");
        return declare(core);
    }

    private static void refuseBehind(Declarations core, String fact, String whose) {
        if (core.arriving(fact).isPresent()) {
            throw new InputException(
                    "scramble: the uplink is scrambled once, with its control bits; pin %s to 0, as with -p CORE.scramble=0"
                            .formatted(whose));
        }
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
