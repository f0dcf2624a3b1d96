package io.harqgen.hdlgen.cores.qam;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.Rearrangement;
import java.util.Optional;

/** The definition of {@code rearranger}. */
public final class RearrangerCore implements Core {
    private static final Field IN = Field.bits("in");
    private static final Field OUT = Field.bits("out");

    private final Modulations mods;
    private final Rearrangements rearrange;
    private final Setting<Boolean> inverse;
    private final Port input;
    private final Port output;

    public RearrangerCore(Declarations core) {
        mods = Modulations.declare(core, Modulation.USUAL);
        rearrange = Rearrangements.declare(core);
        inverse = core.setting(Setting.of("inverse", "1 undoes the rearrangement", Domain.flag())
                .orElse(false));
        input = core.input(mods.symbolPort(IN));
        output = core.output(mods.symbolPort(OUT));
    }

    @Override
    public Model model() {
        return frame -> {
            Rearrangement chosen = frame.get(rearrange.setting());
            Modulation mod = frame.get(mods.setting());
            return Frame.of(
                    OUT, frame.get(inverse) ? chosen.undo(frame.get(IN), mod) : chosen.apply(frame.get(IN), mod));
        };
    }

    @Override
    public void build(CoreIo io) {
        Stream symbols = new Framer(io.settingsEveryClock()).attach("framed", io.input(input));
        Value code = symbols.get(rearrange.setting());
        Stream checked = symbols.refusedIf(BitCrossbar.lacksPattern(symbols, mods, rearrange.all(), code));
        io.output(output, BitCrossbar.of("bits", checked, mods, rearrange.all(), code, symbols.get(inverse)));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.choose(inverse);
        stimulus.fill(IN, rearrange.draw(stimulus, mods).bits() * stimulus.size(1, 300, 1));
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
                Reorders and inverts the bits of each symbol, so that a retransmission puts other bits in the weak
                positions while the mapper stays fixed. `reverse`, `pairs` and `ends` go with the wimax labelling, the
                others with 3gpp. A `c` schedule sends `none` and then `c2`, `c3` and `c4` in any order; `b1` to `b3`
                are HSDPA's constellation versions. A frame is any number of symbols.

                """ + Rearrangements.NOTES,
                "mod=16qam rearrange=c2 in=10110000",
                new Notes.Clocks("a clock for each symbol", frame -> input.beats(frame, frame.get(IN).length)),
                Notes.Clocks.fixed(5));
    }

    @Override
    public boolean isBeatForBeat() {
        return true;
    }
}
