package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.cores.qam.SymbolOutput;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.qam.Labelling;
import java.util.List;

/** The end of a CTC transmitter, and the labelling of the mapper that is in it or follows it. */
record CtcOutput(Labelling labelling, SymbolOutput symbols) {
    /** Declares {@code labelling}, {@code output} and {@code iq-bits}. */
    static CtcOutput declare(Declarations core, Modulations mods) {
        Labelling labelling = core.parameter(
                "labelling",
                "Which bits go with which point; with output=bits it only tells the warnings which mapper follows",
                Domain.choice(List.of(Labelling.WIMAX, Labelling.THREE_GPP, Labelling.RING), String::valueOf),
                Labelling.WIMAX);
        SymbolOutput symbols = SymbolOutput.declare(core, mods, labelling);
        if (symbols.maps() && !labelling.squares().containsAll(mods.supported())) {
            throw new InputException("labelling: %s has only %s; pin mod to one of them, or choose another labelling"
                    .formatted(labelling, labelling.squares()));
        }
        return new CtcOutput(labelling, symbols);
    }
}
