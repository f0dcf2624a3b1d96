package io.harqgen.hdlgen.cores.ctc;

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
import io.harqgen.hdlgen.cores.qam.SymbolOutput;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.InputException;
import io.harqgen.model.ctc.CtcSize;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.frame.Syntax;
import io.harqgen.model.harq.HarqController;
import io.harqgen.model.harq.Schedule;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The definition of {@code ctc-harq-tx}: the controller, a schedule and the transmitter. */
public final class CtcHarqTxCore implements Core {
    private static final Schedule USUAL =
            Schedule.parse("swap:ssssss/swap:ffffff,rearrange:reverse/swap:ssssss,rearrange:pairs/swap:ffffff");

    /** As many as the transmitter has blocks under way. */
    private static final int ANSWERS_QUEUED = 8;

    private final HarqSettings harq;
    private final CtcSettings ctc;
    private final List<Frame> transmissions;
    private final SymbolOutput symbols;
    private final Port input;
    private final Port status;
    private final Port output;

    public CtcHarqTxCore(Declarations core) {
        harq = HarqSettings.declare(core);
        Schedule schedule = core.parameter(
                "schedule",
                "The settings of each transmission, from spid, swap, mux, mux-ab, reverse and rearrange",
                Syntax.of("key:value entries joined by commas, with / between transmissions", Schedule::parse),
                USUAL);

        CtcSizes sizes = CtcSizes.declare(core, HarqSettings.IN, 2, harq::isNew);
        Modulations mods = Modulations.declare(core, Modulation.USUAL);
        ctc = CtcSettings.declare(
                core,
                sizes,
                mods,
                length -> length.orElse("6N; a nack must give it", frame -> defaultLength(frame, sizes)),
                CtcHarqTxCore::keptBack);
        transmissions = scheduled(schedule, ctc);
        symbols = SymbolOutput.declare(core, mods, Labelling.WIMAX);
        input = core.input(harq.blockPort(2));
        status = core.output(harq.statusPort());
        output = core.output(symbols.port().orEmpty());
    }

    @Override
    public Model model() {
        return harq.model(new HarqSettings.Sender() {
            @Override
            public void check(Frame frame) {
                Modulation mod = frame.get(ctc.mods().setting());
                mod.symbols(frame.get(ctc.length()));
                transmissions.forEach(
                        settings -> settings.get(ctc.rearrange().setting()).apply(new int[mod.bits()], mod));
            }

            @Override
            public Frame send(Frame frame, int[] block, int tx) {
                if (block.length == 0) {
                    return Frame.of(output.fields(), new int[output.fields().size()][0]);
                }
                Frame settings = frame;
                for (Setting<?> setting : ctc.varying()) {
                    settings = settings.withCode(
                            setting,
                            transmissions.get(tx % transmissions.size()).code(setting));
                }
                return symbols.model(
                        ctc.send(block, settings), frame.get(ctc.mods().setting()));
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
                        mod -> Value.of(transmissions.stream()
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

        List<Stream> answers = outputs.answers().fork("report", "order", "transmit");
        io.output(status, harq.statusBeats(answers.get(0)));
        Stream jobs = answers.get(2).filter(answers.get(2).get(RetransmissionController.SENDS));
        for (Setting<?> setting : ctc.varying()) {
            jobs = jobs.with(
                    Stream.fieldOf(setting),
                    m.table(
                            "scheduled_" + Stream.fieldOf(setting),
                            jobs.get("tx"),
                            setting.domain().width(),
                            tx -> transmissions.get(tx % transmissions.size()).code(setting)));
        }
        Stream scheduled = jobs.with(Stream.BAD, Value.FALSE).hold("transmission");
        Stream blocks = outputs.blocks().only(Stream.DATA, Stream.LAST).skid("replayed");
        Stream sent = m.module(
                "transmitter",
                "The chain of ctc-tx.",
                () -> symbols.build(CtcTxDatapath.of(scheduled, blocks, ctc)).slice("sent"));
        Stream order =
                Fifo.of("waiting", answers.get(1).only(RetransmissionController.SENDS, Stream.BAD), ANSWERS_QUEUED);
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
                transmitter's settings, so that a nack gives the same block with the other swap part and another
                rearrangement. After its last entry the schedule starts again. Each event gives `mod`, `length` and
                `randomize` anew, and `n` counts only for a new block. A modulation that one of the schedule's
                rearrangements lacks refuses the frame.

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
