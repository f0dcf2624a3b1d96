package io.harqgen.hdlgen.cores.lte.control;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.cores.bits.GoldRegisters;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.lte.control.LteBch;
import java.util.List;
import java.util.function.IntFunction;

/** The settings that both ends of LTE's broadcast channel have. */
record LteBchSettings(Setting<Integer> cell, Setting<Boolean> extended) {
    /** D. */
    static final int BITS = LteBch.BITS + LteDownlink.CRC.width();

    static final int LONGEST = LteBch.QUARTERS * LteBch.quarterBits(false);

    static LteBchSettings declare(Declarations core) {
        return new LteBchSettings(
                core.setting(Setting.of(
                                "cell",
                                "The cell's identity, which seeds the scrambler",
                                Domain.range(0, LteBch.LAST_CELL))
                        .orElse(0)),
                core.setting(Setting.of(
                                "cp",
                                "The cyclic prefix",
                                Domain.choice(List.of(false, true), isLong -> isLong ? "extended" : "normal"))
                        .orElse(false)));
    }

    LteBch channel(Frame frame) {
        return new LteBch(frame.get(cell), frame.get(extended));
    }

    /** The settings as {@link ControlJob}s of some length. */
    Stream jobs(Stream settings, Value length) {
        return LteDownlink.jobs(settings, Value.constant(LteBch.BITS, Value.bitsFor(LteBch.BITS)), length, BITS);
    }

    GoldRegisters registers(Stream jobs) {
        return GoldRegisters.of(jobs.get(cell));
    }

    /** A function of the bits in a quarter. */
    Value byPrefix(Stream jobs, IntFunction<Value> figure) {
        return jobs.get(extended)
                .choose(figure.apply(LteBch.quarterBits(true)), figure.apply(LteBch.quarterBits(false)));
    }

    void draw(Stimulus stimulus) {
        stimulus.choose(cell);
        stimulus.choose(extended);
    }
}
