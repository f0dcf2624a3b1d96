package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Pipelines;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.conversion.ChannelEstimator;
import io.harqgen.model.conversion.Conversion;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The estimator's second half: each symbol over its channel, with the gain, the SINR and the frame's variation. */
final class Equalizer {
    static final StreamField<Value> POWER = StreamField.bits("power");
    private static final StreamField<Value> DRIFT = StreamField.bits("drift");
    private static final StreamField<Value> MEAN_VARIATION = StreamField.bits("mean_variation");
    private static final StreamField<Value> SIGNAL = StreamField.bits("signal");
    private static final StreamField<Value> INTERFERENCE = StreamField.bits("interference");
    private static final StreamField<Value> CHANGE = StreamField.bits("change");
    static final StreamField<Value> SINR = StreamField.bits("sinr");
    static final StreamField<Value> VARIATION = StreamField.bits("variation");
    static final StreamField<Value> GAIN = StreamField.bits("gain");
    private static final StreamField<Value> FOLLOWS = StreamField.flag("follows");
    private static final StreamField<Value> AXIS = StreamField.flag("axis");
    static final StreamField<Value> MATCHED = StreamField.bits("matched");
    private static final StreamField<Value> SIZE = StreamField.bits("size");
    private static final StreamField<Value> NEGATIVE = StreamField.flag("negative");
    private static final StreamField<Value> TOO_LARGE = StreamField.flag("too_large");
    private static final StreamField<Value> MAGNITUDE = StreamField.bits("magnitude");
    private static final StreamField<Value> LOG_TURN = StreamField.bits("log_turn");
    private static final StreamField<Value> VALUE = StreamField.bits("value");
    private static final StreamField<Value> OCTAVE = StreamField.bits("octave");
    private static final StreamField<Value> MOVED = StreamField.bits("moved");
    private static final StreamField<Value> TERM = StreamField.bits("term");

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
    static Stream of(Stream estimated, EstimatorShape shape) {
        var copies = new Fork(data(estimated, shape));
        Stream toDivide = copies.branch("to_divide");
        Stream toWeigh = copies.branch("to_weigh");
        Stream toKeep = copies.branch("to_keep");
        return rated(toWeigh, toKeep, QUEUED, shape.mods()).join("both", divided(toDivide, shape.mods()));
    }

    /** The same with {@code noise} measured and not given, for which each frame waits until its end. */
    static Stream withMeasuredNoise(Stream estimated, EstimatorShape shape) {
        var copies = new Fork(data(estimated, shape));
        Stream toDivide = copies.branch("to_divide");
        Stream toWeigh = copies.branch("to_weigh");
        Stream toKeep = copies.branch("to_keep");
        Stream toGauge = copies.branch("to_gauge");
        var noises = new Fork(estimated.circuit().scope("noise", () -> NoiseGauge.of(toGauge, shape)));
        Stream noiseToWeigh = noises.branch("noise_to_weigh");
        Stream noiseToReport = noises.branch("noise_to_report");
        int depth = Modes.queueDepth(shape.count(), QUEUED);
        Stream waiting = Fifo.of(
                "unweighed", toWeigh.only(POWER.name(), DRIFT.name(), MEAN_VARIATION.name(), Stream.LAST), depth);
        return rated(waiting.during("with_noise", noiseToWeigh.hold("frame_noise")), toKeep, depth, shape.mods())
                .join("both", Fifo.of("quotients", divided(toDivide, shape.mods()), depth))
                .during("reported", noiseToReport.hold("used_noise").hold("reported_noise"));
    }

    private static Stream data(Stream estimated, EstimatorShape shape) {
        Stream symbols = measured(products(estimated, shape));
        Stream data = symbols.filter(symbols.get(ChannelInterpolator.IS_PILOT).not());
        // The gauge takes a beat only in every fourth clock, and must always find one waiting.
        return shape.measuresNoise() ? data.stage("data") : data.hold("data");
    }

    /** The figures in dB from one copy of the symbols, joined to what is kept of another in a queue of this depth. */
    private static Stream rated(Stream weighed, Stream symbols, int depth, ConvertedMods mods) {
        Value noise = weighed.get(NoiseGauge.NOISE).extend(DRIFT_BITS + 4);
        Function<StreamField<Value>, Value> atMeanPower =
                field -> Arithmetic.scaled(weighed.get(field), ChannelEstimator.SYMBOL_POWER, noise.width());
        Stream powers = weighed.with(SIGNAL, atMeanPower.apply(POWER))
                .with(INTERFERENCE, atMeanPower.apply(DRIFT).plus(noise))
                .with(CHANGE, atMeanPower.apply(MEAN_VARIATION))
                .with(NoiseGauge.NOISE, noise)
                .stage("powers");
        Stream ratios = Fifo.of("ratios", inDecibels(powers).only(SINR, VARIATION), QUEUED);
        Stream kept = symbols.only(mods.withOwn(
                        Modes.MODE.name(),
                        ChannelInterpolator.CHANNEL.part("i").name(),
                        ChannelInterpolator.CHANNEL.part("q").name(),
                        Stream.LAST,
                        Stream.BAD))
                .with(GAIN, Arithmetic.saturated(symbols.get(POWER).dropLow(POWER_SHIFT), Byte.SIZE));
        return Fifo.of("kept", kept, depth).join("rated", ratios);
    }

    /** The pilot's drift is from the pilot before, and a symbol's from its own pilot. */
    private static Stream products(Stream estimated, EstimatorShape shape) {
        Circuit m = estimated.circuit();
        Phasor channel = Phasor.of(estimated, ChannelInterpolator.CHANNEL);
        Value isPilot = estimated.get(ChannelInterpolator.IS_PILOT);
        Phasor pilot = channel.held(m, "pilot", estimated.fire().and(isPilot));
        Phasor pilotBefore = pilot.held(
                m,
                "pilot_before",
                estimated.fire().and(estimated.last()).and(estimated.bad().not()));
        Stream moved = estimated
                .with(channel.minus(pilotBefore.with(pilot, isPilot::choose)).as(MOVED))
                .stage("moved");

        var sums = new ArrayList<>(Phasor.of(moved, ChannelInterpolator.RECEIVED)
                .times(Phasor.of(moved, ChannelInterpolator.CHANNEL), true));
        sums.addAll(List.of(
                Phasor.of(moved, ChannelInterpolator.CHANNEL).power(),
                Phasor.of(moved, MOVED).power()));
        Stream products = shape.multiplied(TERM.name(), moved, sums);
        return products.with(Phasor.product(products, TERM)
                        .map(value -> value.low(MATCHED_BITS + 1))
                        .as(MATCHED))
                .with(POWER, products.get(TERM.at(2)).slice(POWER_SHIFT, POWER_BITS))
                .with(DRIFT, products.get(TERM.at(3)).slice(POWER_SHIFT, DRIFT_BITS));
    }

    private static Stream measured(Stream summed) {
        Circuit m = summed.circuit();
        Signal mean = m.reg("mean_variation", DRIFT_BITS).init(0);
        Value step = summed.get(DRIFT)
                .extend(DRIFT_BITS + 1)
                .minus(mean.extend(DRIFT_BITS + 1))
                .asSigned()
                .dropLow(3);
        Value pull = m.reg(
                "pull",
                step.extend(DRIFT_BITS).asUnsigned(),
                summed.fire().and(summed.get(ChannelInterpolator.IS_PILOT)));
        Value next = m.wire("next_variation", summed.get(FOLLOWS).choose(mean.plus(pull), summed.get(DRIFT)));
        m.when(summed.fire().and(summed.last()).and(summed.bad().not()), () -> mean.set(next));
        return summed.with(MEAN_VARIATION, next);
    }

    /** One divider serves I and then Q. Its quotient is twice the result, which gives the bit to round by. */
    private static Stream divided(Stream symbols, ConvertedMods mods) {
        Stream axes = Serial.repeat(
                AXIS,
                symbols.only(
                        mods.withOwn(MATCHED.part("i").name(), MATCHED.part("q").name(), POWER.name(), Stream.LAST)),
                2);
        Value axis = axes.get(AXIS).choose(axes.get(MATCHED.part("q")), axes.get(MATCHED.part("i")));
        // Each two more bits in a symbol halve the distance between its points at the input.
        Value wide = axis.extend(axis.width() + (mods.lanes() - Conversion.SYMBOL_BITS) / 2);
        Stream chosen = axes.with(
                        MATCHED, mods.select(axes, mod -> wide.shiftLeft((mod.bits() - Conversion.SYMBOL_BITS) / 2)))
                .delay("chosen");
        Value matched = chosen.get(MATCHED);
        Stream sized = chosen.with(SIZE, Arithmetic.negatedIf(matched.asUnsigned(), matched.top()))
                .with(NEGATIVE, matched.top())
                .delay("sized");
        Stream judged = sized.with(
                TOO_LARGE,
                sized.get(SIZE)
                        .dropLow(QUOTIENT_BITS)
                        .extend(POWER_BITS + 1)
                        .ge(sized.get(POWER).extend(POWER_BITS + 1)));
        Stream done = Pipelines.divided("division", judged, SIZE, POWER, QUOTIENT_BITS);
        Value rounded =
                done.get(Pipelines.QUOTIENT).extend(QUOTIENT_BITS + 1).plus(1).dropLow(1);
        Value magnitude = Arithmetic.saturated(Value.concat(rounded, done.get(TOO_LARGE)), Byte.SIZE - 1)
                .extend(Byte.SIZE);
        Stream limited = done.with(MAGNITUDE, magnitude).delay("limited");
        Stream both = Serial.collect(
                "corrected",
                limited.with(Stream.DATA, Arithmetic.negatedIf(limited.get(MAGNITUDE), limited.get(NEGATIVE))),
                2);
        return both.only(Stream.DATA);
    }

    /** One logarithm serves the four powers in turn. */
    private static Stream inDecibels(Stream powers) {
        Circuit m = powers.circuit();
        List<StreamField<Value>> names = List.of(SIGNAL, INTERFERENCE, CHANGE, NoiseGauge.NOISE);
        Stream turns = Serial.repeat(LOG_TURN, powers, names.size());
        Stream chosen = turns.with(
                        VALUE,
                        turns.get(LOG_TURN)
                                .select(names.stream().map(turns::get).toList()))
                .delay("log_chosen");
        Stream found =
                chosen.with(OCTAVE, Arithmetic.highestBit(chosen.get(VALUE))).delay("log_found");
        Value fraction = m.wire("log_shifted", found.get(VALUE).appendZeros(3).shiftRight(found.get(OCTAVE)))
                .low(3);
        Stream logs = Serial.collect(
                "logs", found.with(Stream.DATA, Value.concat(fraction, found.get(OCTAVE))), names.size());
        int width = logs.data().width() / names.size();
        IntFunction<Value> difference = first -> logs.data()
                .slice(first * width, width)
                .extend(width + 3)
                .minus(logs.data().slice((first + 1) * width, width).extend(width + 3));
        Stream octaves = logs.with(SINR, difference.apply(0))
                .with(VARIATION, difference.apply(2))
                .hold("octaves");
        Function<StreamField<Value>, Value> decibels = field -> {
            Value eighths = m.wire(
                    field.name() + "_eighths",
                    Arithmetic.scaled(octaves.get(field), 3, width + 3).plus(4));
            return Arithmetic.saturated(eighths.slice(3, width - 1), Value.bitsFor(ChannelEstimator.LARGEST_DB))
                    .onlyIf(eighths.top().not());
        };
        return octaves.with(SINR, decibels.apply(SINR)).with(VARIATION, decibels.apply(VARIATION));
    }
}
