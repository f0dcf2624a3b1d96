package io.harqgen.hdlgen.cores.lte.control;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.bits.GoldSettings;
import io.harqgen.hdlgen.cores.control.ControlEnd;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.convolutional.TerminatedCode;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.lte.control.LteControlCode;

/** The settings that both ends of LTE's downlink control channel have. */
record LteDciSettings(Setting<Integer> a, Setting<Integer> length, GoldSettings gold, Setting<Integer> cce, int mostA) {
    private static final int LEAPS_A_CCE = LteControlCode.CCE_BITS / LteDownlink.LEAP;

    static LteDciSettings declare(Declarations core, ControlEnd end) {
        int maxA = core.parameter(
                "max-a", "The most bits in a message", Domain.range(1, LteControlCode.MOST_DCI_BITS), 112);
        Setting<Integer> a = end.messageBits(core, maxA);
        return new LteDciSettings(
                a,
                end.length(core, 1, LteControlCode.LONGEST_DCI),
                GoldSettings.declare(core),
                core.setting(Setting.of(
                                "cce",
                                "The first control channel element, where the scrambling sequence starts",
                                Domain.range(0, LteControlCode.LAST_CCE))
                        .orElse(0)),
                a.pin().orElse(maxA));
    }

    LteControlCode code(Frame frame) {
        return LteControlCode.dci(frame.get(a), frame.get(length), gold.seed(frame), frame.get(cce));
    }

    /** The largest D. */
    int mostBits() {
        return mostA + LteDownlink.CRC.width();
    }

    /** A frame's D. */
    int bits(Frame frame) {
        return frame.get(a) + LteDownlink.CRC.width();
    }

    Stream jobs(Stream settings) {
        Value leaps = Arithmetic.scaled(
                settings.get(cce), LEAPS_A_CCE, Value.bitsFor((long) LEAPS_A_CCE * LteControlCode.LAST_CCE));
        return LteDownlink.jobs(settings, settings.get(a), settings.get(length), mostBits())
                .with(LteDownlink.LEAPS, leaps.onlyIf(settings.get(gold.scramble())));
    }

    /** The clocks that the scrambler takes to reach a frame's first bit. */
    int skipping(Frame frame) {
        return frame.get(gold.scramble()) ? LEAPS_A_CCE * frame.get(cce) : 0;
    }

    void draw(Stimulus stimulus) {
        int bits = stimulus.set(a, stimulus.between(1, mostA)) + LteDownlink.CRC.width();
        stimulus.set(
                length,
                switch (stimulus.deal("length", 4)) {
                    case 0 -> LteControlCode.CCE_BITS << stimulus.between(0, 4);
                    case 1 ->
                        TerminatedCode.LTE.outputs() * bits + stimulus.random().nextInt(-1, 2);
                    default -> stimulus.size(1, LteControlCode.LONGEST_DCI, 2);
                });
        gold.draw(stimulus);
        stimulus.choose(cce);
    }

    TypicalFrame typical(ControlEnd end, Field data) {
        return end.typical(
                data, a.pin().orElse(Math.min(27, mostA)), length.pin().orElse(288));
    }
}
