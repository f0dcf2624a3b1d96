package io.harqgen.hdlgen.cores.qam;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The end of a transmitter: each symbol's bits, or its I and Q, as the parameter {@code output} says. */
public final class SymbolOutput {
    private static final Field OUT = Field.bits("out");

    private final Optional<SymbolMapper> mapping;
    private final SymbolBeats beats;

    private SymbolOutput(Optional<SymbolMapper> mapping, SymbolBeats beats) {
        this.mapping = mapping;
        this.beats = beats;
    }

    /** Bits, with no choice. */
    public static SymbolOutput bits(Modulations mods) {
        return new SymbolOutput(Optional.empty(), SymbolBeats.single(mods));
    }

    /** Declares {@code output} and {@code iq-bits}. */
    public static SymbolOutput declare(Declarations core, Modulations mods, Labelling labelling) {
        return declare(core, SymbolBeats.single(mods), labelling);
    }

    /** The same for beats that may have several symbols. */
    public static SymbolOutput declare(Declarations core, SymbolBeats beats, Labelling labelling) {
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
            mapping.give(core, beats.mods());
        }
        return new SymbolOutput(form.equals("iq") ? Optional.of(mapping) : Optional.empty(), beats);
    }

    /** Whether it gives I and Q. */
    public boolean maps() {
        return mapping.isPresent();
    }

    public Port port() {
        return mapping.map(present -> present.port().withLanes(beats.symbols())).orElseGet(() -> beats.port(OUT));
    }

    public Frame model(int[] bits, Modulation mod) {
        return mapping.map(present -> present.model(bits, mod)).orElseGet(() -> Frame.of(OUT, bits));
    }

    /** The beats of {@link #port}, with a count, for {@link SymbolBeats} that have {@code mod} and a count of bits. */
    public Stream build(Stream symbols) {
        return mapping.map(present -> mapped(present, symbols)).orElse(symbols);
    }

    /** A mapper is only delays, so one for each symbol of a beat moves in step with the others. */
    private Stream mapped(SymbolMapper mapper, Stream symbols) {
        if (beats.symbols() == 1) {
            return mapper.build(symbols, beats.mods()).with(Stream.COUNT, Value.TRUE);
        }
        Stream spaced = new SymbolPacker(beats).spaced(symbols).delay("spaced");
        Vec labels = Vec.split(spaced.data(), beats.symbols());
        List<Stream> points = IntStream.range(0, beats.symbols())
                .mapToObj(k -> symbols.circuit()
                        .scope(
                                "symbol" + k,
                                () -> mapper.build(
                                        spaced.with(Stream.DATA, labels.get(k))
                                                .with(SymbolMapper.ODD, Value.of(k % 2 == 1)),
                                        beats.mods())))
                .toList();
        Stream first = points.get(0);
        int axes = mapper.port().fields().size();
        return first.with(
                Stream.DATA,
                Value.concat(
                        axes,
                        axis -> Value.concat(
                                points.size(),
                                k -> Vec.split(points.get(k).data(), axes)
                                        .get(axis)
                                        .onlyIf(
                                                k == 0
                                                        ? Value.TRUE
                                                        : first.count().gt(k)))));
    }
}
