package io.harqgen.hdlgen.cores.qam;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.model.frame.Field;
import io.harqgen.model.qam.Labelling;
import java.util.Optional;

/** The definition of {@code qam-mapper}. */
public final class QamMapperCore implements Core {
    private static final Field IN = Field.bits("in");

    private final SymbolMapper mapping;
    private final Modulations mods;
    private final Port input;
    private final Port output;

    public QamMapperCore(Declarations core) {
        mapping = SymbolMapper.declare(core, Modulations.labelling(core, Labelling.values()));
        mods = Modulations.declare(core, mapping.modulations());
        input = core.input(mods.symbolPort(IN));
        output = core.output(mapping.port());
    }

    @Override
    public Model model() {
        return frame -> mapping.model(frame.get(IN), frame.get(mods.setting()));
    }

    @Override
    public void build(CoreIo io) {
        io.output(output, mapping.build(new Framer(io.settingsEveryClock()).attach("framed", io.input(input)), mods));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.fill(IN, stimulus.choose(mods.setting()).bits() * stimulus.size(1, 600, 1));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(
                TypicalFrame.named("9600 bits, 16QAM").with("mod", "16qam").withRandom(9600, IN));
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

                Our choices: `8psk` puts label `k ^ (k >> 1)` at k * 45 degrees. The `ring` labelling of 16QAM takes the
                signs of I and Q from bits 0 and 1, and (|I|, |Q|) from bits 2 and 3: 00 is (1,3), 10 is (3,1), 01 is
                (1,1) and 11 is (3,3).""",
                "mod=16qam in=00011110",
                new Notes.Clocks("a clock for each symbol", frame -> input.beats(frame, frame.get(IN).length)),
                Notes.Clocks.fixed(5));
    }

    @Override
    public boolean isBeatForBeat() {
        return true;
    }
}
