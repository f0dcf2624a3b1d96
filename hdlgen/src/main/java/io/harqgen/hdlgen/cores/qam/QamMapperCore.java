package io.harqgen.hdlgen.cores.qam;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;

/** The definition of {@code qam-mapper}. */
public final class QamMapperCore implements Core {
    private static final Field IN = Field.bits("in");
    private static final Field DTX = Field.bits("dtx");

    private final SymbolMapper mapping;
    private final Modulations mods;
    private final boolean takesMarks;
    private final Port input;
    private final Port output;

    public QamMapperCore(Declarations core) {
        Labelling labelling = Modulations.labelling(core, Labelling.values());
        mapping = SymbolMapper.declare(core, labelling);
        var possible = new LinkedHashSet<>(mapping.modulations());
        possible.add(Modulation.PSK8);
        core.follows("mod");
        mods = Modulations.declareWithExtras(
                core, labelling, mapping.modulations(), List.copyOf(possible), "build with iq-bits=8 or more");
        takesMarks = core.parameter("dtx", "1 adds the input `dtx`, for DTX marks", Domain.flag(), false);
        input = core.input(mods.bySymbol(takesMarks ? Port.of(IN, DTX) : Port.of(IN)));
        output = core.output(mapping.port());
        mapping.give(core, mods);
        Content.passes(core);
    }

    @Override
    public Model model() {
        return frame -> takesMarks
                ? mapping.model(frame.get(IN), frame.get(DTX), frame.get(mods.setting()))
                : mapping.model(frame.get(IN), frame.get(mods.setting()));
    }

    @Override
    public void build(CoreIo io) {
        Stream symbols = new Framer(io.settingsEveryClock()).attach("framed", io.input(input));
        if (takesMarks) {
            Vec fields = Vec.split(symbols.data(), 2);
            symbols = symbols.with(Stream.DATA, fields.get(0)).with(SymbolMapper.MARKS, fields.get(1));
        }
        io.output(output, mapping.build(symbols, mods));
    }

    @Override
    public void draw(Stimulus stimulus) {
        int bits = stimulus.choose(mods.setting()).bits() * stimulus.size(1, 600, 1);
        stimulus.fill(IN, bits);
        if (takesMarks) {
            // Mostly marks, so that whole axes of the large constellations are silent too.
            stimulus.put(
                    DTX, stimulus.random().ints(bits, 0, 3).map(Integer::signum).toArray());
        }
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(TypicalFrame.named("9600 bits, 16QAM")
                .with("mod", "16qam")
                .withRandom(9600, input.fields().toArray(Field[]::new)));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                Turns each symbol's bits into I and Q. A labelling says which bits belong to which point.
                With the `3gpp` labelling even bits give I and odd bits give Q;
                with `wimax` the first half gives I. On each axis the first bit is the sign, 0 for positive. The labels
                match those of py3gpp and of the Coded Modulation Library. `256qam` needs `3gpp`, and `8psk` needs
                `iq-bits`. `bpsk` puts 0 at I = +1. A frame is any number of symbols.

                `extra-mods` adds 5G NR's `1024qam` and `pi2bpsk`, whose points match MATLAB's 5G Toolbox. `pi2bpsk` puts 0 at
                1 + j in a frame's even symbols, counted from 0, and at -1 + j in its odd ones.

                Our choices: `8psk` puts label `k ^ (k >> 1)` at k * 45 degrees. The `ring` labelling of 16QAM takes the
                signs of I and Q from bits 0 and 1, and (|I|, |Q|) from bits 2 and 3: 00 is (1,3), 10 is (3,1), 01 is
                (1,1) and 11 is (3,3).

                With `dtx=1`, a 1 in the input `dtx` makes the bit beside it a DTX mark, as `packet-mux` gives them. An
                axis is 0 if all the bits that it depends on are marks. Our choice: on any other axis a mark counts as
                its bit in `in`.""",
                "mod=16qam in=00011110" + (takesMarks ? " dtx=10100000" : ""),
                new Notes.Clocks("a clock for each symbol", frame -> input.beats(frame, frame.get(IN).length)),
                Notes.Clocks.fixed(5));
    }

    @Override
    public boolean isBeatForBeat() {
        return true;
    }
}
