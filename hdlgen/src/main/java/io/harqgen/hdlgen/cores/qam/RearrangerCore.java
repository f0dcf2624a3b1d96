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
import io.harqgen.model.bits.BitPattern;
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
    /** One of these two is there. */
    private final Optional<Rearrangements> rearrange;

    private final Optional<SentPattern> pattern;
    private final Setting<Boolean> inverse;
    private final Optional<Setting<Integer>> length;
    private final Port input;
    private final Port output;

    public RearrangerCore(Declarations core) {
        core.follows("mod");
        mods = Modulations.declareWithPsk(core, Modulation.USUAL);
        boolean pads = core.parameter(
                "pad", "1 fills a frame's last symbol with zeros, and adds `length`", Domain.flag(), false);
        boolean spelled = core.parameter(
                "patterns",
                "Whether a frame names its pattern in `rearrange`, or spells it out in `pattern`",
                Domain.choice(List.of(false, true), sent -> sent ? "settings" : "table"),
                core.pinOf("pattern").isPresent());
        rearrange = spelled ? Optional.empty() : Optional.of(Rearrangements.declare(core));
        pattern = spelled ? Optional.of(SentPattern.declare(core, mods.lanes())) : Optional.empty();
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
            Modulation mod = frame.get(mods.setting());
            int[] bits = frame.get(IN);
            int lacking = Math.floorMod(-bits.length, mod.bits());
            if (lacking > 0 && length.isEmpty()) {
                throw new InputException(
                        "a length of %d is not a whole number of %s symbols; use a multiple of %d, or build with pad=1"
                                .formatted(bits.length, mod, mod.bits()));
            }
            int[] whole = Arrays.copyOf(bits, bits.length + lacking);
            if (pattern.isPresent()) {
                BitPattern sent = pattern.get().of(frame, mod);
                return Frame.of(
                        OUT,
                        (frame.get(inverse) ? sent.inverse() : sent)
                                .apply(whole, 0, mod.bits() * mod.symbols(whole.length)));
            }
            Rearrangement chosen = frame.get(rearrange.orElseThrow().setting());
            return Frame.of(OUT, frame.get(inverse) ? chosen.undo(whole, mod) : chosen.apply(whole, mod));
        };
    }

    @Override
    public void build(CoreIo io) {
        Stream symbols = length.isPresent()
                ? SymbolPadder.of(io.settingsEveryClock(), io.input(input), mods)
                : new Framer(io.settingsEveryClock()).attach("framed", io.input(input));
        io.output(
                output,
                rearrange
                        .map(named -> fromTable(symbols, named))
                        .orElseGet(() -> pattern.orElseThrow().applied(symbols, mods, symbols.get(inverse))));
    }

    private Stream fromTable(Stream symbols, Rearrangements named) {
        Value code = symbols.get(named.setting());
        Stream checked = symbols.refusedIf(BitCrossbar.lacksPattern(symbols, mods, named.all(), code));
        return BitCrossbar.of("bits", checked, mods, named.all(), code, symbols.get(inverse));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.choose(inverse);
        Modulation mod =
                rearrange.map(named -> named.draw(stimulus, mods)).orElseGet(() -> stimulus.choose(mods.setting()));
        pattern.ifPresent(sent -> sent.draw(stimulus, mod));
        int bits = mod.bits();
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
                are HSDPA's constellation versions. With `patterns=settings` there are no names. Each frame spells its pattern out in `pattern`, as a sender might tell it
                to a receiver. It is refused unless it permutes just the modulation's bits; positions that it leaves out stay.

                A frame is any number of symbols. One that ends inside a symbol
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
