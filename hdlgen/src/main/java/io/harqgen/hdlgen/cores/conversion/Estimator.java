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

    /** Exactly a pilot and the symbols, with received, mode and index. */
    static Stream framed(Stream received, Stream conversions, int count, Labelling labelling) {
        Circuit m = received.circuit();
        Stream counted =
                conversions.cutTo("modes", Modes.places(m, "mode_place", count)).hold("counted");
        Stream checked = Modes.checked(counted.with(Modes.MODE, counted.data()), labelling);
        Value first = checked.get(Modes.INDEX).eq(0);
        Stream withPilot = Serial.repeatUpTo(AFTER_PILOT, checked, first);
        Stream all = withPilot
                .only(Stream.BAD)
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
                .stage("framed");
    }

    /** The results of {@link Equalizer}, for {@link #framed} symbols and a beat of settings a frame. */
    static Stream of(Stream symbols, Stream settings, int count, boolean measuresNoise) {
        Circuit m = symbols.circuit();
        Stream estimated = m.module(
                "anchors",
                "Decides the converted symbols, and draws the channel through them.",
                () -> ChannelInterpolator.of(symbols, count));
        return m.module("correction", "Corrects and measures each symbol.", () -> {
            Stream framed = estimated.during("framed", settings);
            return measuresNoise ? Equalizer.withMeasuredNoise(framed, count) : Equalizer.of(framed);
        });
    }

    /** The beats of {@link EstimatorSettings#SYMBOLS}. */
    static Stream symbols(Stream results) {
        Phasor channel = Phasor.of(results, ChannelInterpolator.CHANNEL).map(value -> value.extend(Short.SIZE));
        Value erased = Modes.figure(
                results.circuit(), "erased", results.get(Modes.MODE), Conversion.SYMBOL_BITS, Conversion::mask);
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
