package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.InputException;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.conversion.ConversionPlanner;
import io.harqgen.model.conversion.ConversionReport;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.qam.Labelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** What the cores that read reports share: the frame's shape, a report's settings and port, and their model. */
final class PlannerSettings {
    static final Field PROTECT = Field.bits("protect");

    private static final Field LIST = ReportWriter.LIST;

    private final Labelling labelling;
    private final int count;
    private final Setting<Boolean> report;
    private final Setting<Integer> entries;

    PlannerSettings(Declarations core) {
        labelling = Modes.labelling(core);
        count = Modes.symbols(core);
        report = core.setting(Setting.of("report", "1 if a list takes effect with this frame", Domain.flag())
                .orElse("1 if list has entries", frame -> list(frame).length > 0));
        entries = core.setting(Setting.of("entries", "Entries in that list, or 0", Domain.range(0, count))
                .fromData(
                        frame -> (list(frame).length + ConversionReport.ENTRY_BITS - 1) / ConversionReport.ENTRY_BITS));
    }

    Labelling labelling() {
        return labelling;
    }

    int count() {
        return count;
    }

    Port listPort() {
        return ReportWriter.ENTRIES.named("list").onlyWhen("`entries` above 0", frame -> frame.code(entries) != 0);
    }

    /** Each frame's modes. It keeps the list in force from frame to frame. */
    Function<Frame, List<Conversion>> model() {
        var planner = new ConversionPlanner();
        return frame -> {
            int[] protect = protect(frame);
            if (frame.get(report)) {
                planner.report(ConversionReport.read(list(frame), count, labelling));
            } else if (list(frame).length > 0) {
                throw new InputException("list has entries, but report is 0; give report=1, or leave list out");
            }
            return planner.plan(protect);
        };
    }

    /** A frame's marks, which are all 0 if it leaves them out. */
    int[] protect(Frame frame) {
        int bits = Conversion.SYMBOL_BITS * count;
        int[] marks = frame.has(PROTECT) && frame.get(PROTECT).length > 0 ? frame.get(PROTECT) : new int[bits];
        if (marks.length != bits) {
            throw new InputException(
                    "a frame has %d symbols; give %d bits in protect, or set symbols=".formatted(count, bits));
        }
        return marks;
    }

    /** A packet cut to a frame's length, with each symbol's {@code index}. */
    Stream exact(Stream symbols) {
        return symbols.cutTo("arriving", Modes.places(symbols.circuit(), "place", count));
    }

    /** {@link #exact} symbols with their modes, as from {@link Planner}. */
    Stream planned(Stream symbols, Stream settings, Stream lists) {
        Circuit m = symbols.circuit();
        Stream jobs = settings.refusedIf(
                settings.get(report).not().and(settings.get(entries).ne(0)));
        Stream tables = m.module(
                "reader",
                "Checks a list, and makes a table of it.",
                () -> ReportReader.of(jobs, lists, count, labelling));
        return m.module(
                "planner", "Gives each symbol its mode.", () -> Planner.of(symbols.slice("exact"), tables, count));
    }

    /** Half the frames bring a list, and lists of all lengths come in turn. */
    void draw(Stimulus stimulus) {
        boolean reports = stimulus.choose(report);
        int length = stimulus.set(entries, reports ? stimulus.deal("list length", count + 1) : 0);
        stimulus.put(LIST, ConversionReport.write(drawn(stimulus.random(), length)));
        int share = stimulus.between(0, 4);
        stimulus.put(
                PROTECT,
                stimulus.random()
                        .ints((long) Conversion.SYMBOL_BITS * count, 0, 8)
                        .map(draw -> draw < share ? 1 : 0)
                        .toArray());
    }

    /** A frame that brings a list with mode 4 on the last symbol. */
    TypicalFrame typicalFrame() {
        var modes = new ArrayList<>(Collections.nCopies(count - 1, Conversion.NONE));
        modes.add(Conversion.PILOT);
        return TypicalFrame.named(count + " symbols, and a list of one entry")
                .with("list", LIST.format(ConversionReport.write(modes)))
                .withRandom(Conversion.SYMBOL_BITS * count, PROTECT);
    }

    Notes.Clocks period() {
        return new Notes.Clocks(
                "a clock for each symbol; at least 8, and 4 more than `entries`",
                frame -> Math.max(Math.max(8, count), frame.get(entries) + 4));
    }

    Notes.Clocks latency(int clocks) {
        return new Notes.Clocks(
                "a frame, its list and " + clocks + " clocks", frame -> count + frame.get(entries) + clocks);
    }

    /** Legal modes that convert exactly {@code length} symbols. */
    private List<Conversion> drawn(RandomGenerator random, int length) {
        var modes = new ArrayList<Conversion>();
        int missing = length;
        for (int symbol = 0; symbol < count; symbol++) {
            boolean afterPlain = symbol > 0 && modes.get(symbol - 1) == Conversion.NONE;
            List<Conversion> legal = Conversion.ALL.stream()
                    .filter(mode -> mode != Conversion.NONE && mode.suits(labelling))
                    .filter(mode -> afterPlain || !mode.isPair())
                    .toList();
            boolean converted = random.nextInt(count - symbol) < missing;
            modes.add(converted ? legal.get(random.nextInt(legal.size())) : Conversion.NONE);
            missing -= converted ? 1 : 0;
        }
        return modes;
    }

    private static int[] list(Frame frame) {
        return frame.has(LIST) ? frame.get(LIST) : new int[0];
    }
}
