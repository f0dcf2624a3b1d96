package io.harqgen.hdlgen.cores.nr.control;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.nr.control.NrUci;

/** The two ends of a control channel. Each is told one of the two sizes, and finds the other in its data. */
enum ControlEnd {
    SENDER,
    RECEIVER;

    static final Field IN = Field.bits("in");
    static final Field OUT = Field.bits("out");

    /** Declares {@code a}. */
    Setting<Integer> messageBits(Declarations core, int most) {
        Setting<Integer> a = Setting.of("a", "A, the bits in the message", Domain.range(1, most));
        return core.setting(this == SENDER ? a.fromData(frame -> frame.get(IN).length) : a);
    }

    /** Declares {@code length}. */
    Setting<Integer> length(Declarations core, int least, int most) {
        Setting<Integer> length = Setting.of("length", "The bits that are sent", Domain.range(least, most));
        return core.setting(this == RECEIVER ? length.fromData(frame -> frame.get(Llrs.NAME).length) : length);
    }

    /** Declares the uplink's {@code mod}, which a chain shares with the mapper or the demapper. */
    Modulations modulations(Declarations core) {
        if (this == RECEIVER) {
            return Modulations.declareBehindDemapper(core, NrUci.MODULATIONS);
        }
        Modulations mods = Modulations.declare(core, NrUci.MODULATIONS);
        mods.give(core);
        return mods;
    }

    /** A frame with both sizes, and random data. */
    TypicalFrame typical(Field data, int a, int length) {
        TypicalFrame frame = TypicalFrame.named("%d bits in %d".formatted(a, length));
        return this == SENDER
                ? frame.with("length", length).withRandom(a, data)
                : frame.with("a", a).withRandom(length, data);
    }
}
