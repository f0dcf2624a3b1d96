package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.qam.Labelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** The definition of {@code channel-estimator}. */
public final class ChannelEstimatorCore implements Core {
    /** The frames whose settings wait for the second half of the estimator, at most. */
    private static final int FRAMES_UNDER_WAY = 8;

    private final Labelling labelling;
    private final int count;
    private final EstimatorSettings estimator;
    private final ConvertedMods mods;
    private final Port input;
    private final Port modes;
    private final Port output;
    private final Port report;

    public ChannelEstimatorCore(Declarations core) {
        labelling = Modes.labelling(core);
        count = Modes.symbols(core);
        estimator = new EstimatorSettings(core, count, false, ConvertedMods::declare);
        mods = estimator.shape().mods();
        mods.refuseIf(labelling == Labelling.RING, "labelling=ring");
        input = core.input(EstimatorSettings.SAMPLES);
        modes = core.input(Port.of(Modes.FIELD).named("modes"));
        output = core.output(estimator.symbols());
        report = core.output(estimator.report());
    }

    @Override
    public Model model() {
        BiFunction<Frame, List<Conversion>, Frame> estimate = estimator.model();
        return frame -> {
            List<Conversion> conversions = Modes.of(frame);
            estimator.checkLengths(frame, conversions.size(), count + " modes");
            Conversion.check(conversions, labelling, mods.of(frame));
            return estimate.apply(frame, conversions);
        };
    }

    @Override
    public void build(CoreIo io) {
        Stream settings = io.settings().stage("waiting");
        Stream conversions = io.input(modes);
        if (mods.vary()) {
            var jobs = new Fork(settings);
            conversions =
                    conversions.during("with_mod", jobs.branch("early_job").only(mods.withOwn()));
            Stream late = jobs.branch("late_job");
            settings = Fifo.of("jobs", estimator.only(late).with(Stream.BAD, late.bad()), FRAMES_UNDER_WAY)
                    .stage("late");
        }
        Stream results = Estimator.of(
                Estimator.framed(io.input(input), conversions, estimator.shape(), labelling),
                settings,
                estimator.shape());
        var copies = new Fork(results);
        Stream symbol = copies.branch("symbol");
        Stream frame = copies.branch("frame");
        io.output(output, Estimator.symbols(symbol, mods));
        io.output(report, Estimator.report(frame, estimator.measuresNoise()));
    }

    @Override
    public void draw(Stimulus stimulus) {
        estimator.drawSettings(stimulus);
        Modes.draw(stimulus, count, labelling, mods.draw(stimulus));
        estimator.drawSamples(stimulus);
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(TypicalFrame.named("a pilot and " + count + " symbols, the last in mode 2")
                .with("modes", "0".repeat(count - 1) + "2")
                .withRandom(count + 1, EstimatorSettings.RECEIVED_I, EstimatorSettings.RECEIVED_Q));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                Estimates the channel over a frame from its pilot and its converted symbols, and corrects the symbols for
                `qam-demapper`. The input is the pilot, which is sent as (-3, -3), and then `symbols` 16QAM symbols; at a
                channel of 1 the points lie at 64 times the odd integers. `modes` are the conversions that were made:
                a converted symbol is one that `bit-converter` has made easy to decide, so that it can serve as a pilot.

                With `max-mod` the symbols may also be 64QAM or 256QAM, in modes 0, 2, 3 and 4. The pilot is then that
                constellation's corner of all ones, and the points lie at 32 or 16 times the odd integers, so the power is
                about the same. The noise must then be given.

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
                Otherwise it is that from the pilot to the last symbol. A refused frame changes no state.

                With `noise-from=symbols` the core measures the noise, and `noise` is an output beside `variation` and no
                setting. A frame's figure is the mean of |received - estimate * nearest point|^2 over its symbols of mode
                0, so it includes the estimate's own error. Figures are averaged over frames with a weight of 1/8. Our
                choices: each coordinate of the difference is clamped to 10 bits; the first figure starts the average,
                which is 400 until then; a frame with no symbol of mode 0 leaves it alone; and a frame is rated with the
                average that includes it, so its results come a frame later.""",
                "modes=00000002 rx-i=-192,64,190,-70,-196,52,180,-84,160 rx-q=-192,66,-56,188,-80,-186,88,-56,220",
                estimator.period(),
                estimator.latency(1, 66));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("symbols", "2");
    }
}
