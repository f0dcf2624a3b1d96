package io.harqgen.hdlgen.cores.control;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.qam.Modulation;
import java.util.List;

/** The two ends of a control channel. Each is told one of the two sizes, and finds the other in its data. */
public enum ControlEnd {
    SENDER,
    RECEIVER;

    public static final Field IN = Field.bits("in");
    public static final Field OUT = Field.bits("out");

    /** Declares {@code a}. */
    public Setting<Integer> messageBits(Declarations core, int most) {
        Setting<Integer> a = Setting.of("a", "A, the bits in the message", Domain.range(1, most));
        return core.setting(this == SENDER ? a.fromData(frame -> frame.get(IN).length) : a);
    }

    /** Declares {@code length}. */
    public Setting<Integer> length(Declarations core, int least, int most) {
        return length(core, Domain.range(least, most));
    }

    /** The same for any lengths. */
    public Setting<Integer> length(Declarations core, Domain<Integer> lengths) {
        Setting<Integer> length = Setting.of("length", "The bits that are sent", lengths);
        return core.setting(this == RECEIVER ? length.fromData(frame -> frame.get(Llrs.NAME).length) : length);
    }

    /** Declares {@code mod}, which a chain shares with the mapper or the demapper. */
    public Modulations modulations(Declarations core, List<Modulation> offered) {
        if (this == RECEIVER) {
            return Modulations.declareBehindDemapper(core, offered);
        }
        Modulations mods = Modulations.declare(core, offered);
        mods.give(core);
        return mods;
    }

    /** A frame with both sizes, and random data. */
    public TypicalFrame typical(Field data, int a, int length) {
        TypicalFrame frame = TypicalFrame.named("%d bits in %d".formatted(a, length));
        return this == SENDER
                ? frame.with("length", length).withRandom(a, data)
                : frame.with("a", a).withRandom(length, data);
    }
}
