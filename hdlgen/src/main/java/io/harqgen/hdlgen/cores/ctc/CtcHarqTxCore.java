package io.harqgen.hdlgen.cores.ctc;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.harq.HarqSettings;
import io.harqgen.hdlgen.cores.harq.RetransmissionController;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.InputException;
import io.harqgen.model.ctc.CtcSize;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.harq.HarqController;
import io.harqgen.model.harq.Schedule;
import io.harqgen.model.qam.Modulation;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The definition of {@code ctc-harq-tx}: the controller, a schedule and the transmitter. */
public final class CtcHarqTxCore implements Core {

    /** As many as the transmitter has blocks under way. */
    private static final int ANSWERS_QUEUED = 8;

    private final HarqSettings harq;
    private final CtcSettings ctc;
    private final Map<Modulation, List<Frame>> schedules = new EnumMap<>(Modulation.class);
    private final CtcOutput end;
    private final Port input;
    private final Port status;
    private final Port output;

    public CtcHarqTxCore(Declarations core) {
        harq = HarqSettings.declare(core);
        CtcSchedule schedule = core.parameter(
                "schedule",
                "The settings of each transmission, from spid, swap, mux, mux-ab, reverse and rearrange",
                CtcSchedule.SYNTAX,
                CtcSchedule.parse(CtcSchedule.ORIGINAL));

        CtcSizes sizes = CtcSizes.declare(core, HarqSettings.IN, 2, harq::isNew);
        Modulations mods = Modulations.declare(core, Modulation.USUAL);
        ctc = CtcSettings.declare(
                core,
                sizes,
                mods,
                length -> length.orElse("6N; a nack must give it", frame -> defaultLength(frame, sizes)),
                CtcHarqTxCore::keptBack);
        mods.supported().forEach(mod -> schedules.put(mod, scheduled(schedule.of(mod), ctc)));
        end = CtcOutput.declare(core, mods);
        input = core.input(harq.blockPort(2));
        status = core.output(harq.statusPort());
        output = core.output(end.symbols().port().orEmpty());
    }

    @Override
    public Model model() {
        return harq.model(new HarqSettings.Sender() {
            @Override
            public void check(Frame frame) {
                Modulation mod = frame.get(ctc.mods().setting());
                mod.symbols(frame.get(ctc.length()));
                schedule(mod)
                        .forEach(settings ->
                                settings.get(ctc.rearrange().setting()).apply(new int[mod.bits()], mod));
            }

            @Override
            public Frame send(Frame frame, int[] block, int tx) {
                if (block.length == 0) {
                    return Frame.of(output.fields(), new int[output.fields().size()][0]);
                }
                Modulation mod = frame.get(ctc.mods().setting());
                Frame settings = frame;
                for (Setting<?> setting : ctc.varying()) {
                    settings = settings.withCode(setting, transmission(mod, tx).code(setting));
                }
                return end.symbols().model(ctc.send(block, settings), mod);
            }
        });
    }

    @Override
    public void build(CoreIo io) {
        Circuit m = io.circuit();
        CtcSizes sizes = ctc.sizes();
        Stream settings = io.settings();
        Stream couples = io.input(input);
        Value unscheduled = ctc.mods()
                .select(
                        settings,
                        mod -> Value.of(schedule(mod).stream()
                                .anyMatch(entry -> entry.get(ctc.rearrange().setting())
                                        .pattern(mod)
                                        .isEmpty())));
        Stream events = settings.refusedIf(
                unscheduled.or(ctc.mods().cutsASymbol(settings, "length", settings.get(ctc.length()))));
        RetransmissionController.Outputs outputs = m.module(
                "controller",
                "Keeps each process's block, and answers each event.",
                () -> RetransmissionController.of(
                        events,
                        couples,
                        harq,
                        sizes.largest().n(),
                        sizes.setting(),
                        (name, beats) -> sizes.lookup(m, name, beats.get(sizes.setting()), size -> size.n() - 1)));

        var answers = new Fork(outputs.answers());
        Stream report = answers.branch("report");
        Stream forOrder = answers.branch("order");
        Stream transmit = answers.branch("transmit");
        io.output(status, harq.statusBeats(report));
        Stream jobs = transmit.filter(transmit.get(RetransmissionController.SENDS));
        for (Setting<?> setting : ctc.varying()) {
            jobs = jobs.with(Stream.fieldOf(setting), scheduledCode(jobs, setting));
        }
        Stream scheduled = jobs.with(Stream.BAD, Value.FALSE).hold("transmission");
        Stream blocks = outputs.blocks().only(Stream.DATA, Stream.LAST).skid("replayed");
        Stream sent = m.module(
                "transmitter",
                "The chain of ctc-tx.",
                () -> end.symbols()
                        .build(CtcTxDatapath.of(scheduled, blocks, ctc))
                        .slice("sent"));
        Stream order =
                Fifo.of("waiting", forOrder.only(RetransmissionController.SENDS.name(), Stream.BAD), ANSWERS_QUEUED);
        io.output(output, RetransmissionController.withEmptyPackets(order, sent));
    }

    @Override
    public void draw(Stimulus stimulus) {
        CtcSize size = stimulus.choose(ctc.sizes().setting());
        stimulus.choose(ctc.randomize());
        ctc.drawLength(stimulus, size, stimulus.choose(ctc.mods().setting()));
        if (harq.draw(stimulus)) {
            stimulus.fill(HarqSettings.IN, 2 * size.n());
        }
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        int n = ctc.sizes().largest().n();
        return Optional.of(TypicalFrame.named("N = " + n + ", 16QAM, rate 1/2, new, processes in turn")
                .with("event", "new")
                .rotating("process")
                .with("mod", "16qam")
                .with("length", 4 * n)
                .withRandom(2 * n, HarqSettings.IN));
    }

    @Override
    public Notes notes() {
        // A nack does not tell how long its block is.
        ToIntFunction<Frame> n = frame -> (harq.isNew(frame)
                        ? frame.get(ctc.sizes().setting())
                        : ctc.sizes().largest())
                .n();
        return new Notes(
                """
                `harq-controller` joined to `ctc-tx`. The `schedule` turns the number of a transmission into the
                transmitter's settings, so that a nack can send other bits, or the same in other positions. After its last
                entry the schedule starts again. Each event gives `mod`, `length` and `randomize` anew, and `n` counts only
                for a new block. A modulation that one of the schedule's rearrangements lacks refuses the frame.

                A named schedule is the link simulator's scheme of that name. In simulation the best are `ir+reverse`
                with the `wimax` labelling, and `ir+b123` with `labelling=3gpp`. The published partial swap is `swap+mux`
                with `pattern=by-mod`. The default, also named `original`, is for receivers that expect it: on 64QAM its
                first swap and reversal cancel.

                """ + HarqSettings.NOTES,
                "process=3 event=new mod=16qam length=96 in=0xACBCD2114DAE",
                new Notes.Clocks(
                        "that of `ctc-tx` with N + 8 for N, or 2N + 16 to replace the block that is going out",
                        frame -> Math.max(
                                2 * n.applyAsInt(frame) + 16,
                                frame.get(ctc.length())
                                        / frame.get(ctc.mods().setting()).bits())),
                new Notes.Clocks("N + 10 clocks for the status", frame -> n.applyAsInt(frame) + 10));
    }

    @Override
    public List<String> warnings() {
        return StrengthCheck.each(ctc, end.labelling())
                .flatMap(check -> check.ofSchedule(firstRound(check.mod())).stream())
                .toList();
    }

    /** The transmissions that can happen, up to the first that starts the schedule again. */
    private List<Frame> firstRound(Modulation mod) {
        return IntStream.range(
                        0, Math.min(harq.maxTransmissions(), schedule(mod).size() + 1))
                .mapToObj(tx -> transmission(mod, tx))
                .toList();
    }

    private List<Frame> schedule(Modulation mod) {
        return requireNonNull(schedules.get(mod));
    }

    private Frame transmission(Modulation mod, int tx) {
        return schedule(mod).get(tx % schedule(mod).size());
    }

    /** A setting's code for each job: from one table, unless the schedule gives it by modulation. */
    private Value scheduledCode(Stream jobs, Setting<?> setting) {
        Function<Modulation, List<Integer>> codes =
                mod -> schedule(mod).stream().map(entry -> entry.code(setting)).toList();
        Function<Modulation, Value> table = mod -> jobs.circuit()
                .table(
                        "scheduled_" + Stream.fieldOf(setting),
                        jobs.get(RetransmissionController.TX),
                        setting.domain().width(),
                        tx -> transmission(mod, tx).code(setting));
        List<Modulation> mods = ctc.mods().supported();
        return mods.stream().map(codes).distinct().count() == 1
                ? table.apply(mods.get(0))
                : ctc.mods().select(jobs, mod -> jobs.circuit().scope("for_" + mod, () -> table.apply(mod)));
    }

    private int defaultLength(Frame frame, CtcSizes sizes) {
        if (frame.get(harq.event()) == HarqController.Event.NACK) {
            throw new InputException("length is missing; a nack has no block to take it from, so add length=");
        }
        return 6 * frame.get(sizes.setting()).n();
    }

    private static <T> Setting<T> keptBack(Setting<T> setting) {
        return setting;
    }

    private static List<Frame> scheduled(Schedule schedule, CtcSettings ctc) {
        var format = new FrameFormat(ctc.varying(), List.of(), List.of());
        try {
            return IntStream.range(0, schedule.transmissions().size())
                    .mapToObj(tx -> format.complete(schedule.applyTo(Frame.EMPTY, tx, ctc.varying())))
                    .toList();
        } catch (InputException e) {
            throw e.at("schedule");
        }
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("sizes", "24", "length", "12", "processes", "2");
    }
}
