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
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.FrameQueue;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.InputException;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.conversion.ConversionController;
import io.harqgen.model.conversion.ConversionReport;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The definition of {@code conversion-rx}. */
public final class ConversionRxCore implements Core {

    private static final int BITS = Conversion.SYMBOL_BITS;

    /** The list to send back; {@code list} is the one that has come into force. */
    private static final Field FEEDBACK = Field.bits("feedback");

    /** Symbols that arrive while a frame's last passes through the planner, and through the estimator. */
    private static final int PLANNER_SYMBOLS = 8;

    private static final int ESTIMATOR_SYMBOLS = 32;

    private final PlannerSettings planner;
    private final int count;
    private final EstimatorSettings estimator;
    private final ConversionController rule;
    private final SettleTimer settle;
    private final Port input;
    private final Port protect;
    private final Port list;
    private final Port output;
    private final Port feedback;
    private final Port report;

    public ConversionRxCore(Declarations core) {
        planner = new PlannerSettings(core);
        count = planner.count();
        estimator = new EstimatorSettings(core, count, true, unused -> ConvertedMods.QAM16_ALONE);
        rule = ControllerParameters.declare(core);
        settle = SettleTimer.declare(core);
        if (!rule.ladder().modes().stream().allMatch(mode -> mode.suits(planner.labelling()))) {
            throw new InputException("ladder=%s does not suit the %s labelling; change one of them"
                    .formatted(rule.ladder(), planner.labelling()));
        }
        input = core.input(EstimatorSettings.SAMPLES);
        protect = core.input(Port.of(PlannerSettings.PROTECT).withLanes(BITS).named("protect"));
        list = core.input(planner.listPort());
        output = core.output(estimator.symbols());
        feedback = core.output(Port.of(FEEDBACK)
                .withLanes(ConversionReport.ENTRY_BITS)
                .named("feedback")
                .orEmpty());
        report = core.output(estimator.report());
    }

    @Override
    public Model model() {
        Function<Frame, List<Conversion>> plan = planner.model();
        BiFunction<Frame, List<Conversion>, Frame> estimate = estimator.model();
        SettleTimer.Counter counter = settle.new Counter();
        return frame -> {
            int[] marks = planner.protect(frame);
            estimator.checkLengths(frame, marks.length / BITS, marks.length + " bits in protect");
            Frame results = estimate.apply(frame, plan.apply(frame));
            int[] masks = IntStream.range(0, count)
                    .map(symbol -> IntStream.range(0, BITS)
                            .map(bit -> marks[BITS * symbol + bit] << bit)
                            .sum())
                    .toArray();
            int variation = counter.variation(
                    results.get(EstimatorSettings.VARIATION)[0], frame.get(estimator.follows()), rule);
            List<Conversion> wanted = rule.choose(variation, results.get(ConversionControllerCore.SINR), masks);
            return results.with(FEEDBACK, ConversionReport.write(wanted));
        };
    }

    @Override
    public void build(CoreIo io) {
        Circuit m = io.circuit();
        var settings = new Fork(io.settings());
        Stream plannerJob = settings.branch("planner_job");
        Stream estimatorJob = settings.branch("estimator_job");
        Optional<Stream> controllerJob =
                settle.isUsed() ? Optional.of(settings.branch("controller_job")) : Optional.empty();
        var samples = new Fork(io.input(input)
                .cutTo("sampled", Modes.places(m, "sample_place", count + 1))
                .hold("sample"));
        Stream toCount = samples.branch("to_count");
        Stream toEstimate = samples.branch("to_estimate");
        var planned = new Fork(planner.planned(marks(io.input(protect), toCount), plannerJob, io.input(list))
                .stage("planned"));
        Stream mode = planned.branch("mode");
        Stream marks = planned.branch("marks");

        Stream waiting =
                Fifo.of("samples", toEstimate.only(Stream.DATA, Stream.LAST), Modes.queueDepth(count, PLANNER_SYMBOLS));
        Stream modes = mode.with(Stream.DATA, mode.get(Modes.MODE));
        Stream results = m.scope("estimator", () -> estimated(waiting, modes, estimatorJob));
        var copies = new Fork(results);
        Stream symbol = copies.branch("symbol");
        Stream frame = copies.branch("frame");
        Stream toRate = copies.branch("to_rate");
        io.output(output, Estimator.symbols(symbol, estimator.shape().mods()));
        io.output(report, Estimator.report(frame, estimator.measuresNoise()));

        UnaryOperator<Stream> settled =
                wanting -> controllerJob.map(job -> settled(wanting, job)).orElse(wanting);
        Stream chosen = m.module("controller", "Chooses the modes to ask for.", () -> chosen(toRate, marks, settled));
        io.output(feedback, m.module("writer", "Writes them as a list.", () -> ReportWriter.of(chosen.slice("asked"))));
    }

    /** The marks, refused also if the samples' length is wrong, so that such a frame's list is not kept. */
    private Stream marks(Stream marks, Stream samples) {
        Stream data =
                samples.filter(samples.get(Modes.INDEX).ne(0)).only(Stream.BAD).stage("data_sample");
        Stream exact = planner.exact(marks).hold("exact_marks");
        return exact.join("counted", data).with(Stream.BAD, exact.bad().or(data.bad()));
    }

    /** The planner gives a frame's modes in a burst, so they too wait in a queue. */
    private Stream estimated(Stream samples, Stream modes, Stream settings) {
        Stream queued = Fifo.of("modes", modes.only(Stream.DATA, Stream.LAST, Stream.BAD), Modes.queueDepth(count, 0));
        Stream jobs = Fifo.of("jobs", estimator.only(settings), ESTIMATOR_SYMBOLS);
        return Estimator.of(
                Estimator.framed(samples, queued, estimator.shape(), planner.labelling()), jobs, estimator.shape());
    }

    private Stream settled(Stream wanting, Stream settings) {
        Stream jobs = Fifo.of("restarts", settings.only(Stream.fieldOf(estimator.follows())), 2 * ESTIMATOR_SYMBOLS);
        return settle.build(wanting.during("restarting", jobs).stage("restarted"));
    }

    /** A frame's SINRs wait for its variation, which comes with the last of them, and its marks for both. */
    private Stream chosen(Stream results, Stream marks, UnaryOperator<Stream> settled) {
        Stream waiting = Fifo.of("marks", marks.only(Stream.DATA), Modes.queueDepth(4 * count, ESTIMATOR_SYMBOLS));
        Stream rated = results.only(Equalizer.SINR.name(), Equalizer.VARIATION.name(), Stream.LAST, Stream.BAD)
                .hold("result")
                .join("marked", waiting);
        Stream whole = FrameQueue.of(
                        "frames",
                        settled.apply(rated.with(Stream.DATA, Value.concat(rated.get(Equalizer.SINR), rated.data()))
                                .with(
                                        SettleTimer.WANTED,
                                        ConversionScheduler.wanted(rated.get(Equalizer.VARIATION), rule, count))
                                .stage("wanting")),
                        count)
                .slice("whole");
        int width = ConversionControllerCore.SINR.width();
        return ConversionScheduler.of(
                whole.with(Modes.INDEX, whole.tally("index", Value.constant(1, Value.bitsFor(count))))
                        .with(Equalizer.SINR, whole.data().low(width))
                        .with(ConversionScheduler.PROTECT, whole.data().dropLow(width)),
                rule,
                count);
    }

    @Override
    public void draw(Stimulus stimulus) {
        planner.draw(stimulus);
        estimator.drawSettings(stimulus);
        estimator.drawSamples(stimulus);
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(planner.typicalFrame()
                .withRandom(count + 1, EstimatorSettings.RECEIVED_I, EstimatorSettings.RECEIVED_Q));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                The receiver's end of the [conversion loop](../conversion.md#the-loop-in-hardware): `conversion-planner`,
                `channel-estimator`, `conversion-controller` and `conversion-report` as one core. Their pages describe
                its parameters, settings and fields, and the estimator sets its clock rate.

                A packet is one pilot frame. Give it the `protect`, `report` and `list` that `conversion-tx` had for that
                frame; the planner then finds the modes that were really used. `erased` marks the bits that those
                overwrote, whose LLRs must be set to 0. `feedback` is the list to send back, one for each frame.

                Our choice: `feedback` keeps clear of the bits that this frame protects. If a later frame protects
                others, both ends skip the same conversions.""",
                "protect=11111111111111110000000000000000 rx-i=-192,64,190,-70,-196,52,180,-84,-160 rx-q=-192,66,-56,188,-80,-186,88,-56,-220",
                estimator.period(),
                estimator.latency(2, 80));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("symbols", "2");
    }
}
