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
import io.harqgen.model.qam.Constellation;
import io.harqgen.model.qam.Demapper;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.PskDemapper;
import io.harqgen.model.qam.Symbols;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** The definition of {@code qam-demapper}. */
public final class QamDemapperCore implements Core {

    private final Labelling labelling;
    private final SampleUnit unit;
    private final Field i;
    private final Field q;
    private final Field llr;
    private final Modulations mods;
    private final Setting<Integer> gain;
    private final Port input;
    private final Port output;

    public QamDemapperCore(Declarations core) {
        labelling = Modulations.labelling(core, Labelling.values());
        unit = SampleUnit.declare(core);
        llr = Llrs.declare(core);
        int width = core.parameter("iq-bits", "Bits in I and in Q", Domain.range(4, Short.SIZE), Short.SIZE);
        if (unit.isRms() && unit.size() >= 1 << (width - 1)) {
            throw new InputException(
                    "unit=%s does not fit %d bits; raise iq-bits, or lower unit".formatted(unit, width));
        }
        i = Field.signedWords("i", width);
        q = Field.signedWords("q", width);
        var offered = new ArrayList<>(labelling.squares());
        offered.add(Modulation.BPSK);
        core.follows("mod");
        mods = Modulations.declareWithPsk(
                core,
                offered,
                (usual, possible, fix) -> Modulations.declareWithExtras(core, labelling, usual, possible, fix));
        mods.requireShared(core);
        mods.giveDemapped(core);
        gain = core.setting(Setting.of("gain", "What D is multiplied by, in sixteenths", Domain.range(0, 255))
                .orElse(Demapper.UNIT_GAIN));
        input = core.input(Port.of(i, q));
        output = core.output(mods.symbolPort(llr));
        Content.passes(core);
    }

    @Override
    public Model model() {
        var demappers = new EnumMap<Modulation, Demapper>(Modulation.class);
        return frame -> {
            var samples = new Symbols(frame.get(i), frame.get(q));
            Modulation mod = frame.get(mods.setting());
            Symbols symbols =
                    unit.scale().map(scale -> scale.apply(samples, mod)).orElse(samples);
            return Frame.of(
                    llr,
                    mod == Modulation.PSK8
                            ? PskDemapper.llrs(symbols, frame.get(gain), llr.width())
                            : demappers
                                    .computeIfAbsent(
                                            mod, key -> new Demapper(new Constellation(labelling, key), unit.step()))
                                    .llrs(symbols, frame.get(gain), llr.width()));
        };
    }

    @Override
    public void build(CoreIo io) {
        Stream symbols = new Framer(io.settingsEveryClock()).attach("framed", io.input(input));
        Stream known = gain.pin()
                .map(pin -> symbols.with(
                        LlrDemapper.GAIN, Value.constant(pin, gain.domain().width())))
                .orElse(symbols);
        Stream scaled =
                unit.scale().map(scale -> SampleScaler.of(known, mods, scale)).orElse(known);
        io.output(output, new LlrDemapper(mods, labelling, unit.step(), llr.width()).build(scaled));
    }

    @Override
    public void draw(Stimulus stimulus) {
        int axisBits = stimulus.choose(mods.setting()).bits() / 2;
        int reach = unit.size() << ((unit.isRms() ? 0 : axisBits) + stimulus.between(0, 3));
        stimulus.set(gain, stimulus.size(0, 255, 1));
        int count = stimulus.size(1, 400, 1);
        RandomGenerator random = stimulus.random();
        for (Field axis : List.of(i, q)) {
            stimulus.fill(axis, count);
            if (random.nextInt(4) > 0) {
                stimulus.put(
                        axis,
                        random.ints(count, -reach, reach + 1).map(axis::item).toArray());
            }
        }
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(
                TypicalFrame.named("2400 symbols, 16QAM").with("mod", "16qam").withRandom(2400, i, q));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                Exact max-log soft bits, for every labelling of `qam-mapper`. For each bit, D is the least squared
                distance to a point whose bit is 1, less the same for 0, divided by 4 * `unit`: a whole number, positive
                for 0. `llr` is D * `gain` / 16, rounded toward zero and clamped to +-(2^(llr-bits - 1) - 1). The results
                match IT++.

                A frame is any number of symbols. For a gain that changes with each symbol, send frames of one symbol;
                they too pass at one a clock. Pinning `gain` removes the multipliers.

                `8psk` needs to be among `mods`. Its points lie on a circle of radius `unit`, and its D does not depend
                on that radius. Our choice: D is worked out in sixteenths, with 181/256 for the cosine of 45 degrees.

                `1024qam` and `pi2bpsk` need `extra-mods`. For `pi2bpsk` D is I + Q in a frame's even symbols and Q - I in its
                odd ones, so start each frame on an even symbol.

                `unit=rms:N` takes samples with a mean power of N^2 in every modulation; `qam-mapper` gives
                N = 2^(iq-bits - 2). They are first multiplied by a constant for each modulation and rounded, and then
                demapped as with `unit=8`. Our choice: 8PSK is brought to a radius of 32. Behind a mapper in a chain,
                `unit` and `labelling` are the mapper's.""",
                "mod=16qam i=-20,7 q=3,30",
                new Notes.Clocks("a clock for each symbol", frame -> frame.get(i).length),
                Notes.Clocks.fixed(18
                        + LlrDemapper.extraDelays(mods)
                        + (unit.isRms() ? SampleScaler.DELAYS : 0)
                        + (mods.supported().contains(Modulation.PSK8) ? PskProjector.DELAYS : 0)));
    }

    @Override
    public boolean isBeatForBeat() {
        return true;
    }
}
