package io.harqgen.hdlgen.cores.qam;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.qam.Modulation;

/**
 * The parameter {@code beat-symbols}. The items of a beat's symbols follow each other with no gap, the earliest lowest,
 * so the second symbol of QPSK starts in lane 2. Only a frame's last beat may have fewer symbols.
 *
 * @param symbols in a full beat
 */
public record SymbolBeats(Modulations mods, int symbols) {
    private static final int MOST = 2;

    /** One symbol a beat, with no choice. */
    public static SymbolBeats single(Modulations mods) {
        return new SymbolBeats(mods, 1);
    }

    /** Declares the parameter, with its meaning for a data sheet. */
    public static SymbolBeats declare(Declarations core, Modulations mods, String meaning) {
        return new SymbolBeats(mods, core.parameter("beat-symbols", meaning, Domain.range(1, MOST), 1));
    }

    /** The most items in a beat. */
    public int lanes() {
        return symbols * mods.lanes();
    }

    /** The items in a full beat of some modulation. */
    public int items(Modulation mod) {
        return symbols * mod.bits();
    }

    /** A port with such beats. */
    public Port port(Field field) {
        return symbols == 1
                ? mods.symbolPort(field)
                : Port.of(field).withLanes(lanes()).usingUpTo(symbols + " symbols", mods.setting(), this::items);
    }
}
