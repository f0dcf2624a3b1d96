package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.harq.BitSelectionSettings;
import io.harqgen.hdlgen.cores.qam.Content;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.model.InputException;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.circular.NrRateMatching;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.qam.Labelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The definition of {@code nr-rate-matcher}. */
public final class NrRateMatcherCore implements Core {
    private static final Field IN = Field.bits("in");
    private static final Field OUT = Field.bits("out");
    private static final int PUNCTURED_COLUMNS = 2;

    private final int largestZc;
    private final int longest;
    private final Setting<BaseGraph> graph;
    private final Setting<Integer> zc;
    private final Modulations mods;
    private final BitSelectionSettings selection;
    private final Setting<Integer> fillerStart;
    private final Setting<Integer> filler;
    private final Port input;
    private final Port output;

    public NrRateMatcherCore(Declarations core) {
        int most = core.parameter("max-zc", "The largest lifting size", Domain.range(2, 384), 384);
        List<Integer> sizes =
                BaseGraph.LIFTING_SIZES.stream().filter(size -> size <= most).toList();
        graph = core.setting(Setting.of("bg", "The base graph", Domain.choice(BaseGraph.class)));
        zc = core.setting(Setting.of("zc", "The lifting size", Domain.choice(sizes, String::valueOf, size -> size))
                .sizing(IN, this::size));
        largestZc = zc.pin().orElse(sizes.get(sizes.size() - 1));
        longest = graph.pin().orElse(BaseGraph.ONE).columns() * largestZc;
        Setting<Integer> ncb = BitSelectionSettings.ncb(core, longest, this::size);
        mods = Modulations.declare(core, Labelling.THREE_GPP.squares());
        selection = BitSelectionSettings.declare(core, ncb);
        fillerStart = core.setting(
                Setting.of("filler-start", "The first NULL bit's position in `in`", Domain.range(0, longest))
                        .orElse("so that the fillers end the information bits", this::usualFillerStart));
        filler = core.setting(Setting.of("filler", "The number of NULL bits", Domain.range(0, longest))
                .orElse(0));
        input = core.input(Port.of(IN).withLanes(NrRateMatcher.LANES));
        output = core.output(mods.symbolPort(OUT));
        core.checksLength();
        core.countsLastBeat();
        Content.NR_CHANNEL.leaves(core);
    }

    @Override
    public Model model() {
        return frame -> Frame.of(
                OUT,
                new NrRateMatching(
                                frame.get(graph),
                                frame.get(zc),
                                frame.get(selection.ncb()),
                                frame.get(mods.setting()),
                                frame.get(selection.rv()),
                                frame.get(selection.length()),
                                frame.get(fillerStart),
                                frame.get(filler))
                        .apply(frame.get(IN)));
    }

    @Override
    public void build(CoreIo io) {
        io.output(output, NrRateMatcher.build(io.settings(), io.input(input), mods, longest));
    }

    @Override
    public void draw(Stimulus stimulus) {
        int size = stimulus.choose(graph).columns() * stimulus.choose(zc);
        if (size
                < Math.max(
                        selection.ncb().pin().orElse(0),
                        fillerStart.pin().orElse(0) + filler.pin().orElse(0))) {
            size = stimulus.set(graph, BaseGraph.ONE).columns() * stimulus.set(zc, largestZc);
        }
        selection.draw(stimulus, size, stimulus.choose(mods.setting()).bits());
        int room = size - filler.pin().orElse(0);
        int start = stimulus.set(
                fillerStart, stimulus.random().nextBoolean() ? stimulus.size(0, room, 8) : stimulus.between(0, room));
        stimulus.set(filler, stimulus.size(0, size - start, 8));
        stimulus.fill(IN, size);
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        BaseGraph base = graph.pin().orElse(BaseGraph.ONE);
        int information = informationColumns(base) * largestZc;
        return Optional.of(TypicalFrame.named("BG%s, Zc = %d, 16QAM, rate 1/2".formatted(base, largestZc))
                .with("bg", base)
                .with("zc", largestZc)
                .with("mod", "16qam")
                .with("length", 2 * information)
                .withRandom(longest, IN));
    }

    @Override
    public Notes notes() {
        ToIntFunction<Frame> beats = frame -> input.beats(frame, size(frame));
        return new Notes(
                """
                5G NR's LDPC rate matching: bit selection from the circular buffer, and the bit interleaver. `in` is the
                code word without its first 2 Zc bits, 66 Zc bits for base graph 1 and 50 Zc for graph 2. Filler bits are
                sent in as any value, and are skipped. One frame loads while the one before it drains. A frame is refused
                if `ncb` or the fillers reach beyond the code word, the first `ncb` places are all NULL, or `length` is
                not whole symbols. The results match Maunder's ldpc-3gpp-matlab.""",
                "bg=2 zc=2 mod=16qam rv=2 length=40 in=0xDAB4C91E04B35A7CBD7C3A915",
                new Notes.Clocks(
                        "a clock for each input beat plus 70, or for each symbol plus 8, whichever are more; at least 90",
                        frame -> Math.max(
                                90,
                                Math.max(
                                        beats.applyAsInt(frame) + 70,
                                        frame.get(selection.length())
                                                        / frame.get(mods.setting())
                                                                .bits()
                                                + 8))),
                new Notes.Clocks("a clock for each input beat plus 130", frame -> beats.applyAsInt(frame) + 130));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-zc", "2");
    }

    private int usualFillerStart(Frame frame) {
        int fillers = frame.has(filler) ? frame.get(filler) : filler.pin().orElse(0);
        int end = (informationColumns(frame.get(graph)) - PUNCTURED_COLUMNS) * frame.get(zc);
        if (fillers > end) {
            throw new InputException(
                    "filler=%d is more than the %d information bits of `in`; lower it, or give filler-start"
                            .formatted(fillers, end));
        }
        return fillers == 0 ? 0 : end - fillers;
    }

    private static int informationColumns(BaseGraph base) {
        return base == BaseGraph.ONE ? 22 : 10;
    }

    private int size(Frame frame) {
        return frame.get(graph).columns() * frame.get(zc);
    }
}
