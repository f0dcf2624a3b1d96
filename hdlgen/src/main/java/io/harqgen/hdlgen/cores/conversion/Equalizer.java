package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Pipelines;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.SharedMultipliers;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.conversion.ChannelEstimator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The estimator's second half: each symbol over its channel, with the gain, the SINR and the frame's variation. */
final class Equalizer {
    /** A channel's squared size less these bits is in squared input steps. */
    private static final int POWER_SHIFT = 8;

    private static final int POWER_BITS = 20;

    /** Two channels can lie on opposite sides of 0. */
    private static final int DRIFT_BITS = POWER_BITS + 1;

    private static final int MATCHED_BITS = 26;
    private static final int QUOTIENT_BITS = 8;

    /** The rows of results that wait for their quotients. */
    private static final int QUEUED = 16;

    private Equalizer() {}

    /** The data symbols of {@link ChannelInterpolator} with i, q, gain and sinr, and on the last the variation. */
    static Stream of(Stream estimated) {
        List<Stream> copies = data(estimated).fork("to_divide", "to_weigh", "to_keep");
        return rated(copies.get(1), copies.get(2), QUEUED).join("both", divided(copies.get(0)));
    }

    /** The same with {@code noise} measured and not given, for which each frame waits until its end. */
    static Stream withMeasuredNoise(Stream estimated, int count) {
        List<Stream> copies = data(estimated).fork("to_divide", "to_weigh", "to_keep", "to_gauge");
        List<Stream> noises = estimated
                .circuit()
                .scope("noise", () -> NoiseGauge.of(copies.get(3), count))
                .fork("noise_to_weigh", "noise_to_report");
        int depth = Modes.queueDepth(count, QUEUED);
        Stream waiting =
                Fifo.of("unweighed", copies.get(1).only("power", "drift", "mean_variation", Stream.LAST), depth);
        return rated(waiting.during("with_noise", noises.get(0).hold("frame_noise")), copies.get(2), depth)
                .join("both", Fifo.of("quotients", divided(copies.get(0)), depth))
                .during("reported", noises.get(1).hold("used_noise").hold("reported_noise"));
    }

    private static Stream data(Stream estimated) {
        Stream symbols = measured(products(estimated));
        return symbols.filter(symbols.get("is_pilot").not()).stage("data");
    }

    /** The figures in dB from one copy of the symbols, joined to what is kept of another in a queue of this depth. */
    private static Stream rated(Stream weighed, Stream symbols, int depth) {
        Value noise = weighed.get("noise").extend(DRIFT_BITS + 4);
        Function<String, Value> atMeanPower =
                field -> Arithmetic.scaled(weighed.get(field), ChannelEstimator.SYMBOL_POWER, noise.width());
        Stream powers = weighed.with("signal", atMeanPower.apply("power"))
                .with("interference", atMeanPower.apply("drift").plus(noise))
                .with("change", atMeanPower.apply("mean_variation"))
                .with("noise", noise)
                .stage("powers");
        Stream ratios = Fifo.of("ratios", inDecibels(powers).only("sinr", "variation"), QUEUED);
        Stream kept = symbols.only("mode", "channel_i", "channel_q", Stream.LAST, Stream.BAD)
                .with("gain", Arithmetic.saturated(symbols.get("power").dropLow(POWER_SHIFT), Byte.SIZE));
        return Fifo.of("kept", kept, depth).join("rated", ratios);
    }

    /** The pilot's drift is from the pilot before, and a symbol's from its own pilot. */
    private static Stream products(Stream estimated) {
        Circuit m = estimated.circuit();
        Phasor channel = Phasor.of(estimated, "channel");
        Value isPilot = estimated.get("is_pilot");
        Phasor pilot = channel.held(m, "pilot", estimated.fire().and(isPilot));
        Phasor pilotBefore = pilot.held(
                m,
                "pilot_before",
                estimated.fire().and(estimated.last()).and(estimated.bad().not()));
        Stream moved = estimated.with(
                channel.minus(pilotBefore.with(pilot, isPilot::choose)).as("moved"));

        var sums = new ArrayList<>(Phasor.of(moved, "received").times(channel, true));
        sums.addAll(List.of(channel.power(), Phasor.of(moved, "moved").power()));
        Stream products = SharedMultipliers.of("term", moved, sums);
        return products.with(Phasor.product(products, "term")
                        .map(value -> value.low(MATCHED_BITS + 1))
                        .as("matched"))
                .with("power", products.get("term2").slice(POWER_SHIFT, POWER_BITS))
                .with("drift", products.get("term3").slice(POWER_SHIFT, DRIFT_BITS));
    }

    private static Stream measured(Stream summed) {
        Circuit m = summed.circuit();
        Signal mean = m.reg("mean_variation", DRIFT_BITS).init(0);
        Value step = summed.get("drift")
                .extend(DRIFT_BITS + 1)
                .minus(mean.extend(DRIFT_BITS + 1))
                .asSigned()
                .dropLow(3);
        Value pull = m.reg(
                "pull", step.extend(DRIFT_BITS).asUnsigned(), summed.fire().and(summed.get("is_pilot")));
        Value next = m.wire("next_variation", summed.get("follows").choose(mean.plus(pull), summed.get("drift")));
        m.when(summed.fire().and(summed.last()).and(summed.bad().not()), () -> mean.set(next));
        return summed.with("mean_variation", next);
    }

    /** One divider serves I and then Q. Its quotient is twice the result, which gives the bit to round by. */
    private static Stream divided(Stream symbols) {
        Stream axes = Serial.repeat("axis", symbols.only("matched_i", "matched_q", "power", Stream.LAST), 2);
        Stream chosen = axes.with("matched", axes.get("axis").choose(axes.get("matched_q"), axes.get("matched_i")))
                .delay("chosen");
        Value matched = chosen.get("matched");
        Stream sized = chosen.with("size", Arithmetic.negatedIf(matched.asUnsigned(), matched.top()))
                .with("negative", matched.top())
                .delay("sized");
        Stream judged = sized.with(
                "too_large",
                sized.get("size").dropLow(QUOTIENT_BITS).extend(POWER_BITS).ge(sized.get("power")));
        Stream done = Pipelines.divided("division", judged, "size", "power", QUOTIENT_BITS);
        Value rounded = done.get("quotient").extend(QUOTIENT_BITS + 1).plus(1).dropLow(1);
        Value magnitude = Arithmetic.saturated(Value.concat(rounded, done.get("too_large")), Byte.SIZE - 1)
                .extend(Byte.SIZE);
        Stream limited = done.with("magnitude", magnitude).delay("limited");
        Stream both = Serial.collect(
                "corrected",
                limited.with(Stream.DATA, Arithmetic.negatedIf(limited.get("magnitude"), limited.get("negative"))),
                2);
        return both.only(Stream.DATA);
    }

    /** One logarithm serves the four powers in turn. */
    private static Stream inDecibels(Stream powers) {
        Circuit m = powers.circuit();
        List<String> names = List.of("signal", "interference", "change", "noise");
        Stream turns = Serial.repeat("log_turn", powers, names.size());
        Stream chosen = turns.with(
                        "value",
                        turns.get("log_turn")
                                .select(names.stream().map(turns::get).toList()))
                .delay("log_chosen");
        Stream found = chosen.with("octave", Arithmetic.highestBit(chosen.get("value")))
                .delay("log_found");
        Value fraction = m.wire("log_shifted", found.get("value").appendZeros(3).shiftRight(found.get("octave")))
                .low(3);
        Stream logs = Serial.collect(
                "logs", found.with(Stream.DATA, Value.concat(fraction, found.get("octave"))), names.size());
        int width = logs.data().width() / names.size();
        IntFunction<Value> difference = first -> logs.data()
                .slice(first * width, width)
                .extend(width + 3)
                .minus(logs.data().slice((first + 1) * width, width).extend(width + 3));
        Stream octaves = logs.with("sinr", difference.apply(0))
                .with("variation", difference.apply(2))
                .hold("octaves");
        Function<String, Value> decibels = field -> {
            Value eighths = m.wire(
                    field + "_eighths",
                    Arithmetic.scaled(octaves.get(field), 3, width + 3).plus(4));
            return Arithmetic.saturated(eighths.slice(3, width - 1), Value.bitsFor(ChannelEstimator.LARGEST_DB))
                    .onlyIf(eighths.top().not());
        };
        return octaves.with("sinr", decibels.apply("sinr")).with("variation", decibels.apply("variation"));
    }
}
