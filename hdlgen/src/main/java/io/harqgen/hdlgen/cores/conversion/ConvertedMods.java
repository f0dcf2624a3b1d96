package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.InputException;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.qam.Modulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The parameter {@code max-mod}, and above 16QAM the setting {@code mod}. */
record ConvertedMods(Optional<Modulations> mods) {
    static final ConvertedMods QAM16_ALONE = new ConvertedMods(Optional.empty());

    static ConvertedMods declare(Declarations core) {
        Modulation highest = core.parameter(
                "max-mod",
                "The largest modulation; above `16qam` it adds the setting `mod`",
                Domain.choice(Conversion.MODULATIONS, String::valueOf),
                Modulation.QAM16);
        return highest == Modulation.QAM16
                ? QAM16_ALONE
                : new ConvertedMods(Optional.of(Modulations.declare(
                        core, Conversion.MODULATIONS.subList(0, Conversion.MODULATIONS.indexOf(highest) + 1))));
    }

    boolean vary() {
        return mods.isPresent();
    }

    /** Refuses another choice that has a meaning only for 16QAM, unless that is the one modulation. */
    void refuseIf(boolean chosen, String choice) {
        if (chosen && vary()) {
            throw new InputException("max-mod: %s works only with 16qam; leave out one of them".formatted(choice));
        }
    }

    /** The most bits in a symbol. */
    int lanes() {
        return mods.map(Modulations::lanes).orElse(Conversion.SYMBOL_BITS);
    }

    /** A port with one symbol's bits of each field in a beat. */
    Port bySymbol(Port port) {
        return mods.map(some -> some.bySymbol(port)).orElseGet(() -> port.withLanes(lanes()));
    }

    Modulation of(Frame frame) {
        return mods.map(some -> frame.get(some.setting())).orElse(Modulation.QAM16);
    }

    Modulation draw(Stimulus stimulus) {
        return mods.map(some -> stimulus.choose(some.setting())).orElse(Modulation.QAM16);
    }

    /** The modulation of a frame that names none. */
    Modulation usual() {
        return mods.map(some -> some.supported().get(0)).orElse(Modulation.QAM16);
    }

    /** What some beats' modulation selects. */
    Value select(Stream beats, Function<Modulation, Value> choice) {
        return mods.map(some -> some.select(beats, choice)).orElseGet(() -> choice.apply(Modulation.QAM16));
    }

    /** The bits that some beats' {@link Modes#MODE} overwrites. */
    Value mask(Stream beats, String name) {
        return select(
                beats,
                mod -> Modes.figure(
                        beats.circuit(),
                        name + (vary() ? "_" + mod : ""),
                        beats.get(Modes.MODE),
                        lanes(),
                        mode -> mode.mask(mod)));
    }

    /** The names of some fields, and of the one that carries {@code mod}. */
    String[] withOwn(String... fields) {
        var all = new ArrayList<>(List.of(fields));
        mods.ifPresent(some -> all.add(Stream.fieldOf(some.setting())));
        return all.toArray(String[]::new);
    }
}
