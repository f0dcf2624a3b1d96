package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.stream.SharedMultipliers;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.InputException;
import io.harqgen.model.conversion.ChannelEstimator;
import io.harqgen.model.conversion.Complex;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.conversion.NoiseMeter;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.qam.Modulation;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What the cores that estimate the channel share: its settings, ports, model and random frames. */
final class EstimatorSettings {
    static final Field RECEIVED_I = Field.signedWords("rx-i", ChannelEstimator.INPUT_BITS);
    static final Field RECEIVED_Q = Field.signedWords("rx-q", ChannelEstimator.INPUT_BITS);
    static final Field VARIATION = Field.words("variation", ConversionControllerCore.SINR.width());
    private static final Field NOISE = Field.words("noise", NoiseGauge.NOISE_BITS);

    static final Port SAMPLES = Port.of(RECEIVED_I, RECEIVED_Q);

    private static final int LOUDEST_NOISE = (1 << NoiseGauge.NOISE_BITS) - 1;
    private static final int OVERDRIVEN_LEVELS = 4;

    private final int count;
    private final ConvertedMods mods;
    private final List<Field> results;
    private final boolean wholeMultipliers;
    /** Empty if the noise is measured. */
    private final Optional<Setting<Integer>> noise;

    private final Setting<Boolean> follows;

    EstimatorSettings(
            Declarations core,
            int count,
            boolean measuresByDefault,
            Function<Declarations, ConvertedMods> declareMods) {
        this.count = count;
        boolean measures = core.parameter(
                "noise-from",
                "Whether the noise power is given with each frame, or measured on its symbols",
                Domain.choice(List.of(false, true), measured -> measured ? "symbols" : "setting"),
                measuresByDefault);
        noise = measures
                ? Optional.empty()
                : Optional.of(core.setting(Setting.of(
                                "noise",
                                "A symbol's noise power, in squared input steps",
                                Domain.range(1, LOUDEST_NOISE))
                        .orElse(NoiseMeter.ASSUMED)));
        follows = declareFollows(core);
        mods = declareMods.apply(core);
        mods.refuseIf(measures, "noise-from=symbols");
        if (!mods.vary()) {
            core.expects("mod", Modulation.QAM16.toString());
        }
        // The core that measures by default fits no device without DSP blocks.
        wholeMultipliers = core.parameter(
                "dsp",
                "1 leaves each multiplier whole, which is smaller where there are DSP blocks and slower where there are none",
                Domain.flag(),
                measuresByDefault);
        results = List.of(
                Field.signedWords("i", Byte.SIZE),
                Field.signedWords("q", Byte.SIZE),
                Field.words("gain", Byte.SIZE),
                Field.words("erased", mods.lanes()),
                ConversionControllerCore.SINR,
                Field.signedWords("channel-i", Short.SIZE),
                Field.signedWords("channel-q", Short.SIZE));
    }

    static Setting<Boolean> declareFollows(Declarations core) {
        return core.setting(Setting.of("follows", "1 if the frame comes directly after the one before", Domain.flag())
                .orElse(false));
    }

    Setting<Boolean> follows() {
        return follows;
    }

    boolean measuresNoise() {
        return noise.isEmpty();
    }

    /** What its hardware is built for. */
    EstimatorShape shape() {
        return new EstimatorShape(count, mods, measuresNoise(), wholeMultipliers);
    }

    /** The output with each symbol's results. */
    Port symbols() {
        return Port.of(results.toArray(Field[]::new));
    }

    /** The output with a frame's figures. */
    Port report() {
        return (measuresNoise() ? Port.of(VARIATION, NOISE) : Port.of(VARIATION)).named("report");
    }

    /** Refuses a frame unless its samples, and the {@code symbols} that another input has, are a frame's. */
    void checkLengths(Frame frame, int symbols, String otherInput) {
        if (frame.get(RECEIVED_I).length != count + 1
                || frame.get(RECEIVED_Q).length != count + 1
                || symbols != count) {
            throw new InputException(
                    "a frame is a pilot and %d symbols; give %d values in rx-i and in rx-q, and %s, or set symbols="
                            .formatted(count, count + 1, otherInput));
        }
    }

    /** The results for a frame of the right length and its legal modes. It keeps state from frame to frame. */
    BiFunction<Frame, List<Conversion>, Frame> model() {
        var estimator = new ChannelEstimator();
        var meter = new NoiseMeter();
        return (frame, modes) -> {
            List<Complex> received = IntStream.rangeClosed(0, count)
                    .mapToObj(k -> new Complex(frame.get(RECEIVED_I)[k], frame.get(RECEIVED_Q)[k]))
                    .toList();
            int power = noise.map(frame::get).orElseGet(() -> meter.measure(received, modes));
            Frame found = results(
                    estimator.estimate(received, modes, power, frame.get(follows), mods.of(frame)),
                    modes,
                    mods.of(frame));
            return measuresNoise() ? found.with(NOISE, power) : found;
        };
    }

    /** A stream of settings with only the estimator's. */
    Stream only(Stream settings) {
        String kept = Stream.fieldOf(follows);
        return noise.map(given -> settings.only(mods.withOwn(kept, Stream.fieldOf(given))))
                .orElseGet(() -> settings.only(kept));
    }

    void drawSettings(Stimulus stimulus) {
        noise.ifPresent(setting -> stimulus.set(setting, stimulus.size(1, LOUDEST_NOISE, 1)));
        stimulus.choose(follows);
    }

    void drawSamples(Stimulus stimulus) {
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

    Notes.Clocks period() {
        int least = measuresNoise() ? NoiseGauge.PERIOD : 0;
        return new Notes.Clocks(
                "4 clocks for the pilot and for each symbol" + (measuresNoise() ? ", and at least " + least : ""),
                frame -> Math.max(least, frameClocks()));
    }

    /** A latency of some frames and clocks, with what measuring the noise adds. */
    Notes.Clocks latency(int frames, int clocks) {
        int allFrames = frames + (measuresNoise() ? 1 : 0);
        int allClocks = clocks + (measuresNoise() ? NoiseGauge.LATENCY : 0);
        return new Notes.Clocks(
                (allFrames == 1 ? "a frame" : allFrames + " frames") + " and " + allClocks + " clocks",
                frame -> allFrames * frameClocks() + allClocks);
    }

    private int frameClocks() {
        return SharedMultipliers.TURNS * (count + 1);
    }

    private Frame results(ChannelEstimator.Estimate estimate, List<Conversion> modes, Modulation mod) {
        int[][] columns = new int[results.size()][count];
        for (int k = 0; k < count; k++) {
            ChannelEstimator.Symbol symbol = estimate.symbols().get(k);
            long[] row = {
                symbol.corrected().re(),
                symbol.corrected().im(),
                symbol.gain(),
                modes.get(k).mask(mod),
                symbol.sinrDb(),
                symbol.channel().re(),
                symbol.channel().im()
            };
            for (int column = 0; column < row.length; column++) {
                columns[column][k] = (int) row[column];
            }
        }
        return Frame.of(results, columns).with(VARIATION, estimate.variationDb());
    }
}
