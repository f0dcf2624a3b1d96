package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.SharedMultipliers;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.InputException;
import io.harqgen.model.conversion.ChannelEstimator;
import io.harqgen.model.conversion.Complex;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.qam.Labelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The definition of {@code channel-estimator}. */
public final class ChannelEstimatorCore implements Core {
    private static final Field RECEIVED_I = Field.signedWords("rx-i", ChannelEstimator.INPUT_BITS);
    private static final Field RECEIVED_Q = Field.signedWords("rx-q", ChannelEstimator.INPUT_BITS);
    private static final List<Field> RESULTS = List.of(
            Field.signedWords("i", Byte.SIZE),
            Field.signedWords("q", Byte.SIZE),
            Field.words("gain", Byte.SIZE),
            Field.words("erased", Conversion.SYMBOL_BITS),
            ConversionControllerCore.SINR,
            Field.signedWords("channel-i", Short.SIZE),
            Field.signedWords("channel-q", Short.SIZE));
    private static final Field VARIATION = Field.words("variation", ConversionControllerCore.SINR.width());

    /** The rows of results that wait for their quotients. */
    private static final int RESULTS_QUEUED = 16;

    private static final int OVERDRIVEN_LEVELS = 4;

    private final Labelling labelling;
    private final int count;
    private final Setting<Integer> noise;
    private final Setting<Boolean> follows;
    private final Port input;
    private final Port modes;
    private final Port output;
    private final Port report;

    public ChannelEstimatorCore(Declarations core) {
        labelling = Modes.labelling(core);
        count = Modes.symbols(core);
        noise = core.setting(
                Setting.of("noise", "A symbol's noise power, in squared input steps", Domain.range(1, (1 << 20) - 1))
                        .orElse(400));
        follows =
                core.setting(Setting.of("follows", "1 if the frame comes directly after the one before", Domain.flag())
                        .orElse(false));
        input = core.input(Port.of(RECEIVED_I, RECEIVED_Q));
        modes = core.input(Port.of(Modes.FIELD).named("modes"));
        output = core.output(Port.of(RESULTS.toArray(Field[]::new)));
        report = core.output(Port.of(VARIATION).named("report"));
    }

    @Override
    public Model model() {
        var estimator = new ChannelEstimator();
        return frame -> {
            int[] i = frame.get(RECEIVED_I);
            int[] q = frame.get(RECEIVED_Q);
            List<Conversion> conversions = Modes.of(frame);
            if (i.length != count + 1 || q.length != count + 1 || conversions.size() != count) {
                throw new InputException(
                        "a frame is a pilot and %d symbols; give %d values in rx-i and in rx-q, and %d modes, or set symbols="
                                .formatted(count, count + 1, count));
            }
            Conversion.check(conversions, labelling);
            ChannelEstimator.Estimate estimate = estimator.estimate(
                    IntStream.range(0, i.length)
                            .mapToObj(k -> new Complex(i[k], q[k]))
                            .toList(),
                    conversions,
                    frame.get(noise),
                    frame.get(follows));
            int[][] columns = new int[RESULTS.size()][count];
            for (int k = 0; k < count; k++) {
                ChannelEstimator.Symbol symbol = estimate.symbols().get(k);
                long[] row = {
                    symbol.corrected().re(),
                    symbol.corrected().im(),
                    symbol.gain(),
                    conversions.get(k).mask(),
                    symbol.sinrDb(),
                    symbol.channel().re(),
                    symbol.channel().im()
                };
                for (int column = 0; column < row.length; column++) {
                    columns[column][k] = (int) row[column];
                }
            }
            return Frame.of(RESULTS, columns).with(VARIATION, estimate.variationDb());
        };
    }

    @Override
    public void build(CoreIo io) {
        Circuit m = io.circuit();
        Stream settings = io.settings().stage("waiting");
        Stream symbols = framed(io.input(input), io.input(modes));
        Stream estimated = m.module(
                "anchors",
                "Decides the converted symbols, and draws the channel through them.",
                () -> ChannelInterpolator.of(symbols, count));
        Stream results = m.module(
                "correction",
                "Corrects and measures each symbol.",
                () -> Equalizer.of(estimated.during("framed", settings), RESULTS_QUEUED));
        List<Stream> copies = results.fork("symbol", "frame");
        Phasor channel = Phasor.of(results, "channel").map(value -> value.extend(Short.SIZE));
        Value erased = Modes.figure(m, "erased", results.get("mode"), Conversion.SYMBOL_BITS, Conversion::mask);
        io.output(
                output,
                copies.get(0)
                        .with(
                                Stream.DATA,
                                Value.concat(
                                        results.data(),
                                        results.get("gain"),
                                        erased,
                                        results.get("sinr"),
                                        channel.i(),
                                        channel.q())));
        io.output(report, copies.get(1).filter(results.last()).with(Stream.DATA, results.get("variation")));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.set(noise, stimulus.size(1, (1 << 20) - 1, 1));
        stimulus.choose(follows);
        Modes.draw(stimulus, count, labelling);
        // The loudest levels overdrive the input, so that most samples lie on the rails.
        int quieter = stimulus.deal("level", ChannelEstimator.INPUT_BITS + OVERDRIVEN_LEVELS);
        int rail = 1 << (ChannelEstimator.INPUT_BITS - 1);
        int spread = rail << OVERDRIVEN_LEVELS >> quieter;
        for (Field axis : List.of(RECEIVED_I, RECEIVED_Q)) {
            stimulus.put(
                    axis,
                    stimulus.random()
                            .ints(count + 1L, -spread, spread)
                            .map(value -> Math.max(-rail, Math.min(rail - 1, value)))
                            .toArray());
        }
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(TypicalFrame.named("a pilot and " + count + " symbols, the last in mode 2")
                .with("modes", "0".repeat(count - 1) + "2")
                .withRandom(count + 1, RECEIVED_I, RECEIVED_Q));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                Estimates the channel over a frame from its pilot and its converted symbols, and corrects the symbols for
                `qam-demapper`. The input is the pilot, which is sent as (-3, -3), and then `symbols` 16QAM symbols; at a
                channel of 1 the points lie at 64 times the odd integers. `modes` are the conversions that were made:
                a converted symbol is one that `bit-converter` has made easy to decide, so that it can serve as a pilot.

                Our choices, all in integers: each converted symbol is decided against the pilot. The pilot and each
                decided symbol or pair give an anchor, a point at which the channel is measured. It is what was
                received times the 14-bit reciprocal of what was sent,
                with 1.0 as 1024 and clamped to 14 bits. A pair's anchor lies between its two symbols. The channel is a
                straight line between anchors, and stays put after the last. Shifts round down.

                | output | is |
                | --- | --- |
                | `i`, `q` | the symbol over the channel, with the points at 8 times the odd integers, rounded and clamped to +-127 |
                | `gain` | the channel's power in sixteenths, at most 255 |
                | `erased` | the bits whose LLRs must be set to 0, the first lowest |
                | `sinr` | the signal over `noise` plus what the channel's drift since the pilot adds, in dB |
                | `channel-i`, `channel-q` | the estimate |
                | `variation` | what the channel's change over a frame adds to a symbol, over `noise`, in dB |

                Figures in dB are 0 to 63, at 3 dB an octave and to about 1 dB. With `follows=1` the change is that from
                pilot to pilot, averaged over frames with a weight of 1/8, so it is known even if no symbol is converted.
                Otherwise it is that from the pilot to the last symbol. A refused frame changes no state.""",
                "modes=00000002 rx-i=-192,64,190,-70,-196,52,180,-84,160 rx-q=-192,66,-56,188,-80,-186,88,-56,220",
                new Notes.Clocks(
                        "4 clocks for the pilot and for each symbol", frame -> SharedMultipliers.TURNS * (count + 1)),
                new Notes.Clocks("a frame and 60 clocks", frame -> SharedMultipliers.TURNS * (count + 1) + 60));
    }

    /** Exactly a pilot and the symbols, with received, mode and index. */
    private Stream framed(Stream received, Stream conversions) {
        Circuit m = received.circuit();
        BiFunction<String, Integer, Stream> places = (name, top) -> Walk.indices(
                name, Stream.of(m, name + "_job", Value.TRUE), "index", Value.constant(top, Value.bitsFor(top)), 2);
        Stream counted = conversions
                .cutTo("modes", places.apply("mode_place", count - 1))
                .hold("counted");
        Stream checked = Modes.checked(counted.with("mode", counted.data()), labelling);
        Value first = checked.get("index").eq(0);
        Stream withPilot = Serial.repeatUpTo("after_pilot", checked, first);
        Stream all = withPilot
                .only(Stream.BAD)
                .with(
                        "mode",
                        first.and(withPilot.get("after_pilot").not())
                                .choose(Modes.code(Conversion.PILOT), checked.get("mode")));

        Stream exact = received.cutTo("received", places.apply("place", count)).hold("exact");
        int width = ChannelEstimator.INPUT_BITS;
        return exact.join("moded", all)
                .with(Stream.BAD, exact.bad().or(all.bad()))
                .with(new Phasor(exact.data().low(width), exact.data().dropLow(width))
                        .map(Value::asSigned)
                        .as("received"))
                .stage("framed");
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("symbols", "2");
    }
}
