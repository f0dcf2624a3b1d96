package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.SharedMultipliers;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.conversion.ChannelEstimator;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.conversion.NoiseMeter;
import java.util.List;
import java.util.function.Function;

/** Measures the noise by how far each plain symbol lies from its nearest point, and averages that over frames. */
final class NoiseGauge {
    private static final StreamField<Value> PLAIN = StreamField.bits("plain");
    private static final StreamField<Value> SUM = StreamField.bits("sum");
    static final StreamField<Value> NOISE = StreamField.bits("noise");
    private static final StreamField<Value> OUTER = StreamField.bits("outer");
    private static final StreamField<Value> NEGATIVE = StreamField.bits("negative");
    private static final StreamField<Value> ONCE = StreamField.bits("once");
    private static final StreamField<Value> THRICE = StreamField.bits("thrice");
    private static final StreamField<Value> BY_I = StreamField.bits("by_i");
    private static final StreamField<Value> BY_Q = StreamField.bits("by_q");
    private static final StreamField<Value> EXPECTED = StreamField.bits("expected");
    private static final StreamField<Value> ERROR = StreamField.bits("error");
    private static final StreamField<Value> SQUARE = StreamField.bits("square");

    static final int NOISE_BITS = 2 * NoiseMeter.ERROR_BITS;

    /** The clocks that a frame's division takes, with its handover. */
    static final int PERIOD = NOISE_BITS + 4;

    /** The clocks from a frame's last symbol to its figure. */
    static final int LATENCY = PERIOD + 12;

    /** Fraction bits of the channel on the input's scale. */
    private static final int FRACTION_BITS =
            Integer.numberOfTrailingZeros(ChannelEstimator.ONE / ChannelEstimator.INPUT_UNIT);

    private NoiseGauge() {}

    /** A beat with {@code noise} for each frame of symbols with received, channel, matched, power and mode. */
    static Stream of(Stream symbols, EstimatorShape shape) {
        return averaged(totals(errors(expected(symbols)), shape));
    }

    /** Adds {@code expected}, the channel times the nearest point, whose coordinates are +-1 or +-3. */
    private static Stream expected(Stream symbols) {
        Phasor matched = Phasor.of(symbols, Equalizer.MATCHED);
        Phasor outer = matched.map(value -> {
            // Inverting in place of negating sends a tie up, and saves an adder.
            Value size =
                    value.asUnsigned().xor(value.top().repeat(value.width())).dropLow(FRACTION_BITS + 1);
            return size.ge(symbols.get(Equalizer.POWER).extend(size.width()));
        });
        Phasor channel = Phasor.of(symbols, ChannelInterpolator.CHANNEL).map(value -> value.extend(value.width() + 3));
        Stream decided = symbols.with(outer.as(OUTER))
                .with(matched.map(Value::top).as(NEGATIVE))
                .with(channel.as(ONCE))
                .with(channel.map(value -> value.plus(value.shiftLeft(1))).as(THRICE))
                .delay("decided");
        Function<String, Phasor> timesLevel = axis -> Phasor.of(decided, THRICE)
                .with(Phasor.of(decided, ONCE), decided.get(OUTER.part(axis))::choose)
                .map(value -> Arithmetic.negatedIf(value.asUnsigned(), decided.get(NEGATIVE.part(axis)))
                        .asSigned());
        Stream scaled = decided.with(timesLevel.apply("i").as(BY_I))
                .with(timesLevel.apply("q").as(BY_Q))
                .delay("scaled");
        Phasor byI = Phasor.of(scaled, BY_I);
        Phasor byQ = Phasor.of(scaled, BY_Q);
        return scaled.with(new Phasor(byI.i().minus(byQ.q()), byI.q().plus(byQ.i()))
                        .map(value -> value.dropLow(FRACTION_BITS))
                        .as(EXPECTED))
                .delay("turned");
    }

    /** Adds {@code plain}, and {@code error}, which is 0 for a converted symbol. */
    private static Stream errors(Stream symbols) {
        Value plain = symbols.get(Modes.MODE).eq(Modes.code(Conversion.NONE));
        return symbols.with(PLAIN, plain)
                .with(Phasor.of(symbols, ChannelInterpolator.RECEIVED)
                        .minus(Phasor.of(symbols, EXPECTED))
                        .map(value ->
                                Arithmetic.clamped(value, NoiseMeter.ERROR_BITS).onlyIf(plain))
                        .as(ERROR))
                .stage("compared");
    }

    /** For each frame, the {@code sum} of its errors' squares and the number of its {@code plain} symbols. */
    private static Stream totals(Stream errors, EstimatorShape shape) {
        int count = shape.count();
        Phasor error = Phasor.of(errors, ERROR);
        Stream squares = shape.multiplied(
                SQUARE.name(),
                errors,
                List.of(
                        SharedMultipliers.Sum.of(error.i(), error.i()),
                        SharedMultipliers.Sum.of(error.q(), error.q())));
        Phasor parts = Phasor.product(squares, SQUARE).map(value -> value.slice(0, NOISE_BITS));
        Stream powers = squares.with(Equalizer.POWER, parts.i().plus(parts.q())).stage("squared");
        Value power = powers.get(Equalizer.POWER).extend(NOISE_BITS + Value.bitsFor(count));
        Value plain = powers.get(PLAIN).extend(Value.bitsFor(count));
        return powers.filter(powers.last())
                .only(Stream.BAD)
                .with(SUM, powers.tally("sum_before", power).plus(power))
                .with(PLAIN, powers.tally("plain_before", plain).plus(plain))
                .stage("summed")
                .hold("totals");
    }

    private static Stream averaged(Stream totals) {
        Circuit m = totals.circuit();
        var steps = new Calculation("mean", totals);
        Value mean = steps.divide("mean", totals.get(SUM), totals.get(PLAIN), NOISE_BITS)
                .quotient()
                .resize(NOISE_BITS);
        Value counts = totals.get(PLAIN).ne(0).and(totals.bad().not());
        Stream frames = steps.finish();

        int fraction = NoiseMeter.WEIGHT_BITS;
        Signal average = m.reg("average", NOISE_BITS + fraction).init(NoiseMeter.ASSUMED << fraction);
        Signal started = m.reg("started", 1).init(0);
        // It has the whole of a division to follow the average.
        Value kept = m.reg("kept", average.minus(average.shiftRight(fraction)));
        m.when(frames.fire().and(counts), () -> {
            average.set(started.choose(kept.plus(mean.extend(average.width())), mean.appendZeros(fraction)));
            started.set(Value.TRUE);
        });
        // The average stands still while its beat waits here, since no other frame can enter.
        return frames.only().hold("averaged").with(NOISE, average.dropLow(fraction));
    }
}
