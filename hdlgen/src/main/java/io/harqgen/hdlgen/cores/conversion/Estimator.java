package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.conversion.ChannelEstimator;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.qam.Labelling;

/** The channel estimator as a whole, from its inputs to the words of its outputs. */
final class Estimator {
    private static final StreamField<Value> AFTER_PILOT = StreamField.flag("after_pilot");

    private Estimator() {}

    /** Exactly a pilot and the symbols, with received, mode and index. The conversions have {@code mod} if that can vary. */
    static Stream framed(Stream received, Stream conversions, EstimatorShape shape, Labelling labelling) {
        Circuit m = received.circuit();
        int count = shape.count();
        Stream counted =
                conversions.cutTo("modes", Modes.places(m, "mode_place", count)).hold("counted");
        Stream checked = Modes.checked(counted.with(Modes.MODE, counted.data()), labelling, shape.mods());
        Value first = checked.get(Modes.INDEX).eq(0);
        Stream withPilot = Serial.repeatUpTo(AFTER_PILOT, checked, first);
        Stream all = withPilot
                .only(shape.mods().withOwn(Stream.BAD))
                .with(
                        Modes.MODE,
                        first.and(withPilot.get(AFTER_PILOT).not())
                                .choose(Modes.code(Conversion.PILOT), checked.get(Modes.MODE)));

        Stream exact =
                received.cutTo("received", Modes.places(m, "place", count + 1)).hold("exact");
        int width = ChannelEstimator.INPUT_BITS;
        return exact.join("moded", all)
                .with(Stream.BAD, exact.bad().or(all.bad()))
                .with(new Phasor(exact.data().low(width), exact.data().dropLow(width))
                        .map(Value::asSigned)
                        .as(ChannelInterpolator.RECEIVED))
                .hold("framed");
    }

    /** The results of {@link Equalizer}, for {@link #framed} symbols and a beat of settings a frame. */
    static Stream of(Stream symbols, Stream settings, EstimatorShape shape) {
        Circuit m = symbols.circuit();
        Stream estimated = m.module(
                "anchors",
                "Decides the converted symbols, and draws the channel through them.",
                () -> ChannelInterpolator.of(symbols, shape));
        return m.module("correction", "Corrects and measures each symbol.", () -> {
            Stream framed = estimated.during("framed", settings);
            return shape.measuresNoise() ? Equalizer.withMeasuredNoise(framed, shape) : Equalizer.of(framed, shape);
        });
    }

    /** The beats of {@link EstimatorSettings#symbols}. */
    static Stream symbols(Stream results, ConvertedMods mods) {
        Phasor channel = Phasor.of(results, ChannelInterpolator.CHANNEL).map(value -> value.extend(Short.SIZE));
        Value erased = mods.mask(results, "erased");
        return results.with(
                Stream.DATA,
                Value.concat(
                        results.data(),
                        results.get(Equalizer.GAIN),
                        erased,
                        results.get(Equalizer.SINR),
                        channel.i(),
                        channel.q()));
    }

    /** The beats of {@link EstimatorSettings#report}. */
    static Stream report(Stream results, boolean measuresNoise) {
        Value variation = results.get(Equalizer.VARIATION);
        return results.filter(results.last())
                .with(Stream.DATA, measuresNoise ? Value.concat(variation, results.get(NoiseGauge.NOISE)) : variation);
    }
}
