package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import java.util.Optional;

/** The definition of {@code bit-converter}. */
public final class BitConverterCore implements Core {

    private static final Field IN = Field.bits("in");
    private static final Field PROTECT = Field.bits("protect");
    private static final Field OUT = Field.bits("out");

    private final Labelling labelling;
    private final ConvertedMods mods;
    private final Port input;
    private final Port modes;
    private final Port output;

    public BitConverterCore(Declarations core) {
        labelling = Modes.labelling(core);
        mods = ConvertedMods.declare(core);
        mods.refuseIf(labelling == Labelling.RING, "labelling=ring");
        input = core.input(mods.bySymbol(Port.of(IN, PROTECT)));
        modes = core.input(Port.of(Modes.FIELD).named("modes"));
        output = core.output(mods.bySymbol(Port.of(OUT)));
        core.checksLength();
        core.optional(PROTECT);
        mods.mods().ifPresentOrElse(some -> some.give(core), () -> Modes.giveLabels(core, Optional.empty()));
        core.gives("labelling", labelling.toString());
    }

    @Override
    public Model model() {
        return frame -> Frame.of(
                OUT,
                Conversion.apply(
                        frame.get(IN),
                        Modes.of(frame),
                        frame.has(PROTECT) ? frame.get(PROTECT) : new int[0],
                        labelling,
                        mods.of(frame)));
    }

    @Override
    public void build(CoreIo io) {
        Stream modeBeats = io.input(modes);
        Stream joined = modeBeats
                .with(Modes.MODE, modeBeats.data())
                .without(Stream.DATA)
                .joinFrames("pair", io.input(input));
        Stream paired =
                (mods.vary() ? new Framer(io.settingsEveryClock()).attach("framed", joined) : joined).stage("paired");
        io.output(output, BitConverter.of(Modes.checked(paired, labelling, mods), labelling, mods));
    }

    @Override
    public void draw(Stimulus stimulus) {
        int symbols = stimulus.size(1, 300, 1);
        Modulation mod = mods.draw(stimulus);
        stimulus.fill(IN, mod.bits() * symbols);
        Modes.draw(stimulus, symbols, labelling, mod);
        if (stimulus.random().nextBoolean()) {
            stimulus.put(
                    PROTECT,
                    stimulus.random()
                            .ints((long) mod.bits() * symbols, 0, mod.bits() + 1)
                            .map(draw -> draw / mod.bits())
                            .toArray());
        }
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(TypicalFrame.named("2400 symbols, every eighth in mode 2")
                .with("modes", "00000002".repeat(300))
                .withRandom(2400 * mods.usual().bits(), IN));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                Makes chosen QAM symbols easy to decide, so that the receiver can use them as extra pilots. No bit
                moves, and the mapper is unchanged. `modes` has a character for each symbol.

                | mode | the four bits of a 16QAM symbol | the receiver decides by |
                | --- | --- | --- |
                | 0 | unchanged | |
                | 1 | the last becomes 0; `ring` only | the angle, among 8 points |
                | 2 | the last two become 1 | the signs of I and Q |
                | 3 | the last three become 1 | the sign of I |
                | 4 | all become 1 | nothing: it is a pilot |
                | b | the previous symbol, middle bits inverted; `3gpp` only | the sign of I of the pair's sum |
                | q | the previous symbol, all bits inverted; `3gpp` only | the signs of the pair's sum |

                With `max-mod`, 64QAM and 256QAM take modes 2, 3 and 4. Those keep the first two bits, the first, or none, and set the
                rest to 1, which leaves corners as it does for 16QAM.

                `protect` marks systematic bits with 1, and may be left out. A conversion that would overwrite one is
                skipped. A mode that the labelling or the modulation cannot take refuses the frame, as does b or q after any mode but 0,
                or a different number of beats on the two inputs.""",
                "modes=0b23 in=1011000000000100",
                new Notes.Clocks("a clock for each symbol", frame -> frame.get(Modes.FIELD).length),
                Notes.Clocks.fixed(mods.vary() ? 4 : 3));
    }

    @Override
    public boolean isBeatForBeat() {
        return true;
    }
}
