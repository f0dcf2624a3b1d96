package io.harqgen.hdlgen.cores.qam;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import java.util.List;
import java.util.Optional;

/** The end of a transmitter: each symbol's bits, or its I and Q, as the parameter {@code output} says. */
public final class SymbolOutput {
    private static final Field OUT = Field.bits("out");

    private final Optional<SymbolMapper> mapping;
    private final Modulations mods;

    private SymbolOutput(Optional<SymbolMapper> mapping, Modulations mods) {
        this.mapping = mapping;
        this.mods = mods;
    }

    /** Bits, with no choice. */
    public static SymbolOutput bits(Modulations mods) {
        return new SymbolOutput(Optional.empty(), mods);
    }

    /** Declares {@code output} and {@code iq-bits}. */
    public static SymbolOutput declare(Declarations core, Modulations mods, Labelling labelling) {
        String form = core.parameter(
                "output",
                "Each symbol's bits, or its I and Q with the " + labelling + " labelling",
                Domain.choice(List.of("bits", "iq"), name -> name),
                "bits");
        SymbolMapper mapping = SymbolMapper.declare(core, labelling);
        if (form.equals("bits") && mapping.isScaled()) {
            throw new InputException("iq-bits: it has no effect on bits; add output=iq or leave it out");
        }
        if (form.equals("iq")) {
            mapping.give(core, mods);
        }
        return new SymbolOutput(form.equals("iq") ? Optional.of(mapping) : Optional.empty(), mods);
    }

    /** Whether it gives I and Q. */
    public boolean maps() {
        return mapping.isPresent();
    }

    public Port port() {
        return mapping.map(SymbolMapper::port).orElseGet(() -> mods.symbolPort(OUT));
    }

    public Frame model(int[] bits, Modulation mod) {
        return mapping.map(present -> present.model(bits, mod)).orElseGet(() -> Frame.of(OUT, bits));
    }

    /** The beats of {@link #port}, with a count, for those of {@link BitCrossbar}. */
    public Stream build(Stream symbols) {
        return mapping.map(present -> present.build(symbols, mods).with(Stream.COUNT, Value.TRUE))
                .orElse(symbols);
    }
}
