package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.InputException;
import io.harqgen.model.conversion.ChannelEstimator;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.conversion.ConversionController;
import io.harqgen.model.conversion.ModeLadder;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;

/** The definition of {@code conversion-controller}. */
public final class ConversionControllerCore implements Core {

    static final Field SINR = Field.words("sinr", Value.bitsFor(ChannelEstimator.LARGEST_DB));

    private final int count;
    private final ConvertedMods mods;
    private final Field marks;
    private final ConversionController rule;
    private final Setting<Integer> variation;
    private final SettleTimer settle;
    private final Optional<Setting<Boolean>> follows;
    private final Port input;
    private final Port output;

    public ConversionControllerCore(Declarations core) {
        count = Modes.symbols(core);
        rule = ControllerParameters.declare(core);
        variation =
                core.setting(Setting.of("variation", "The estimator's figure, in dB", ControllerParameters.DECIBELS));
        settle = SettleTimer.declare(core);
        follows = settle.isUsed() ? Optional.of(EstimatorSettings.declareFollows(core)) : Optional.empty();
        mods = ConvertedMods.declare(core);
        mods.refuseIf(rule.ladder() != ModeLadder.CORNERS, "ladder=" + rule.ladder());
        marks = Field.words("protect", mods.lanes());
        input = core.input(Port.of(SINR, marks));
        output = core.output(Port.of(Modes.FIELD));
    }

    @Override
    public Model model() {
        SettleTimer.Counter counter = settle.new Counter();
        return frame -> {
            int[] protect = frame.has(marks) && frame.get(marks).length > 0 ? frame.get(marks) : new int[count];
            if (frame.get(SINR).length != count || protect.length != count) {
                throw new InputException(
                        "a frame has %d symbols; give that many values in sinr and in protect, or set symbols="
                                .formatted(count));
            }
            int figure = counter.variation(
                    frame.get(variation), follows.map(frame::get).orElse(false), rule);
            return Frame.of(Modes.FIELD, Modes.codes(rule.choose(figure, frame.get(SINR), protect, mods.of(frame))));
        };
    }

    @Override
    public void build(CoreIo io) {
        Stream settings = io.settings();
        Value wanted = ConversionScheduler.wanted(settings.get(variation), rule, count);
        Stream places = Walk.indices(
                "place",
                settings.with(SettleTimer.WANTED, wanted).hold("job"),
                Modes.INDEX,
                Value.constant(count - 1L, Value.bitsFor(count - 1L)),
                2);
        Stream exact = io.input(input).cutTo("arriving", places).slice("exact");
        Stream symbols = settle.isUsed() ? settle.build(exact) : exact;
        io.output(
                output,
                ConversionScheduler.of(
                        symbols.with(Equalizer.SINR, symbols.data().low(SINR.width()))
                                .with(ConversionScheduler.PROTECT, asOf16Qam(symbols)),
                        rule,
                        count));
    }

    /** Modes 2 to 4 all overwrite every bit from the third on, so one mark can stand for those. */
    private Value asOf16Qam(Stream symbols) {
        Value all = symbols.data().dropLow(SINR.width());
        return mods.select(
                symbols,
                mod -> Value.concat(
                        all.low(Conversion.SYMBOL_BITS - 1),
                        all.low(mod.bits()).dropLow(Conversion.SYMBOL_BITS - 1).ne(0)));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.choose(variation);
        mods.draw(stimulus);
        follows.ifPresent(stimulus::choose);
        int reach = Collections.max(rule.sinrsDb()) * 3 / 2 + 2;
        stimulus.put(
                SINR, stimulus.random().ints(count, 0, reach).map(SINR::item).toArray());
        int share = stimulus.between(0, 4);
        stimulus.put(
                marks,
                stimulus.random()
                        .ints(count, 0, 64)
                        .map(draw -> draw / 16 < share
                                ? (draw % 16) << stimulus.random().nextInt(mods.lanes() - Conversion.SYMBOL_BITS + 1)
                                : 0)
                        .toArray());
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(TypicalFrame.named(count + " symbols, 20 dB of variation")
                .with("variation", 20)
                .withRandom(count, SINR, marks));
    }

    @Override
    public Notes notes() {
        int latency = settle.isUsed() ? 15 : 14;
        return new Notes(
                """
                Turns the figures of `channel-estimator` into the `modes` of a later frame: more symbols the more the
                channel varies, and more bits of a symbol the worse its SINR. `protect` marks each symbol's systematic
                bits, the first lowest, and may be left out.

                `ladder` names the modes to choose from, that for the best SINR first. `1234` needs the `ring` labelling,
                and `qb` needs `3gpp`; both need 16QAM. With `234`, a symbol gets mode 4 below the first of `sinr-db`, mode 3 below the
                second, and otherwise mode 2.

                Our choices: only symbols that can take the ladder's first mode count, and a symbol gets a weaker mode if
                its own would overwrite a protected bit. With `qb` only every second symbol counts, from the last
                backwards and never the first, so each has a plain one to copy. `even` spaces the converted symbols evenly among those that count, the
                last included. With `away` their density grows in proportion to the distance from the pilot.""",
                "variation=31 sinr=35,33,32,31,29,27,25,23",
                new Notes.Clocks("a clock for each symbol, and at least 8", frame -> Math.max(8, count)),
                new Notes.Clocks("a frame and " + latency + " clocks", frame -> count + latency));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("symbols", "2");
    }
}
