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
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.Rearrangement;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The definition of {@code rearranger}. */
public final class RearrangerCore implements Core {
    private static final Field IN = Field.bits("in");
    private static final Field OUT = Field.bits("out");
    private static final int LONGEST = (1 << 20) - 1;

    private final Modulations mods;
    private final Rearrangements rearrange;
    private final Setting<Boolean> inverse;
    private final Optional<Setting<Integer>> length;
    private final Port input;
    private final Port output;

    public RearrangerCore(Declarations core) {
        core.follows("mod");
        mods = Modulations.declareWithPsk(core, Modulation.USUAL);
        boolean pads = core.parameter(
                "pad", "1 fills a frame's last symbol with zeros, and adds `length`", Domain.flag(), false);
        rearrange = Rearrangements.declare(core);
        inverse = core.setting(Setting.of("inverse", "1 undoes the rearrangement", Domain.flag())
                .orElse(false));
        length = pads
                ? Optional.of(core.setting(Setting.of("length", "Bits in the frame", Domain.range(1, LONGEST))
                        .fromData(frame -> frame.get(IN).length)))
                : Optional.empty();
        input = core.input(mods.symbolPort(IN));
        output = core.output(mods.symbolPort(OUT));
        List.of("mod", "labelling").forEach(key -> core.arriving(key).ifPresent(value -> core.gives(key, value)));
    }

    @Override
    public Model model() {
        return frame -> {
            Rearrangement chosen = frame.get(rearrange.setting());
            Modulation mod = frame.get(mods.setting());
            int[] bits = frame.get(IN);
            int lacking = Math.floorMod(-bits.length, mod.bits());
            if (lacking > 0 && length.isEmpty()) {
                throw new InputException(
                        "a length of %d is not a whole number of %s symbols; use a multiple of %d, or build with pad=1"
                                .formatted(bits.length, mod, mod.bits()));
            }
            int[] whole = Arrays.copyOf(bits, bits.length + lacking);
            return Frame.of(OUT, frame.get(inverse) ? chosen.undo(whole, mod) : chosen.apply(whole, mod));
        };
    }

    @Override
    public void build(CoreIo io) {
        Stream symbols = length.isPresent()
                ? SymbolPadder.of(io.settingsEveryClock(), io.input(input), mods)
                : new Framer(io.settingsEveryClock()).attach("framed", io.input(input));
        Value code = symbols.get(rearrange.setting());
        Stream checked = symbols.refusedIf(BitCrossbar.lacksPattern(symbols, mods, rearrange.all(), code));
        io.output(output, BitCrossbar.of("bits", checked, mods, rearrange.all(), code, symbols.get(inverse)));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.choose(inverse);
        int bits = rearrange.draw(stimulus, mods).bits();
        stimulus.fill(
                IN,
                length.map(setting -> stimulus.set(setting, stimulus.size(1, 300 * bits, bits)))
                        .orElseGet(() -> bits * stimulus.size(1, 300, 1)));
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
                are HSDPA's constellation versions. A frame is any number of symbols. One that ends inside a symbol
                needs `pad=1`, which fills the symbol before it is rearranged.

                Our choices: the fill is zeros. For `8psk`, whose last bit is the weak one, `b1` is `1,2,0`, `b2` is
                `2,0,1` and `b3` is `0,1,~2`.

                """ + Rearrangements.NOTES,
                "mod=16qam rearrange=c2 in=10110000",
                new Notes.Clocks("a clock for each symbol", frame -> input.beats(frame, frame.get(IN).length)),
                Notes.Clocks.fixed(5 + (length.isPresent() ? SymbolPadder.DELAYS : 0)));
    }

    @Override
    public boolean isBeatForBeat() {
        return true;
    }
}
