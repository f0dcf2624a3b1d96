package io.harqgen.hdlgen.cores.lte;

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
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.circular.LteRateMatching;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The definition of {@code lte-rate-matcher}. */
public final class LteRateMatcherCore implements Core {
    /** A stream is a code block and a third of the tail. */
    private static final int TAIL = 4;

    private static final List<Field> STREAMS = List.of(Field.bits("d0"), Field.bits("d1"), Field.bits("d2"));
    private static final Field OUT = Field.bits("out");

    private final int longest;
    private final Setting<Integer> k;
    private final BitSelectionSettings selection;
    private final Setting<Integer> filler;
    private final Port input;
    private final Port output;

    public LteRateMatcherCore(Declarations core) {
        int most = core.parameter("max-k", "The largest code block", Domain.range(40, 6144), 6144);
        k = core.setting(Setting.of("k", "K, the code block's size: 4 less than a stream's", Domain.range(1, most))
                .fromData(frame -> frame.get(STREAMS.get(0)).length - TAIL));
        longest = k.pin().orElse(most) + TAIL;
        Setting<Integer> size = k;
        selection = BitSelectionSettings.declare(
                core,
                BitSelectionSettings.ncb(
                        core,
                        LteRateMatching.bufferSize(longest),
                        frame -> LteRateMatching.bufferSize(frame.get(size) + TAIL)));
        filler = core.setting(Setting.of("filler", "NULL bits at the start of d0 and of d1", Domain.range(0, longest))
                .orElse(0));
        input = core.input(Port.of(STREAMS.toArray(Field[]::new)));
        output = core.output(Port.of(OUT).withLanes(2));
        Content.LTE_CHANNEL.leaves(core);
    }

    @Override
    public Model model() {
        return frame -> Frame.of(
                OUT,
                new LteRateMatching(
                                frame.get(selection.ncb()),
                                frame.get(selection.rv()),
                                frame.get(selection.length()),
                                frame.get(filler))
                        .apply(frame.get(STREAMS.get(0)), frame.get(STREAMS.get(1)), frame.get(STREAMS.get(2))));
    }

    @Override
    public void build(CoreIo io) {
        Stream settings = io.settings();
        int width = Math.max(Value.bitsFor(longest - 1L), Value.bitsFor(LteRateMatching.COLUMNS) + 1);
        io.output(
                output,
                LteRateMatcher.build(
                        settings.with("top", settings.get(k).resize(width).plus(TAIL - 1))
                                .hold("sized"),
                        io.input(input),
                        longest));
    }

    @Override
    public void draw(Stimulus stimulus) {
        int least = Math.max(
                        selection.ncb().pin().orElse(0) / 3 - LteRateMatching.COLUMNS,
                        filler.pin().orElse(0))
                - TAIL;
        int bits = stimulus.set(k, stimulus.size(Math.max(1, least), longest - TAIL, LteRateMatching.COLUMNS)) + TAIL;
        selection.draw(stimulus, LteRateMatching.bufferSize(bits), 1);
        stimulus.set(filler, stimulus.random().nextBoolean() ? 0 : stimulus.size(0, bits, 1));
        STREAMS.forEach(stream -> stimulus.fill(stream, bits));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        int bits = longest - TAIL;
        return Optional.of(TypicalFrame.named("K = " + bits + ", rate 1/2")
                .with("length", 2 * bits)
                .withRandom(longest, STREAMS.toArray(Field[]::new)));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                LTE's turbo rate matching: the three sub-block interleavers, the circular buffer and bit selection. A beat
                has one bit of each stream. Filler bits are sent in as any value, and are skipped. One frame loads while
                the one before it drains. A frame is refused if `ncb` exceeds its buffer, `filler` exceeds a stream, or
                the first `ncb` places are all NULL. The results match Maunder's turbo-3gpp-matlab.""",
                "ncb=192 rv=1 length=60 d0=0x35A7C91E04B d1=0xCBD7C3A9156 d2=0x4EECB08D2F7",
                new Notes.Clocks(
                        "a clock for each input beat, or for every two places of the buffer passed, whichever are more, plus 8; at least 80",
                        frame -> Math.max(80, Math.max(frame.get(k) + TAIL, readClocks(frame)) + 8)),
                new Notes.Clocks(
                        "K + 100 clocks, and one for every two NULLs passed",
                        frame -> frame.get(k) + 100 + readClocks(frame) - frame.get(selection.length()) / 2));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-k", "40");
    }

    /** At most: each lap that is begun passes every NULL, and may end each column of d0 with a single bit. */
    private int readClocks(Frame frame) {
        int nulls = 3 * Math.floorMod(-frame.get(k) - TAIL, LteRateMatching.COLUMNS) + 2 * frame.get(filler);
        long laps = frame.get(selection.length()) / Math.max(1, frame.get(selection.ncb()) - nulls) + 2L;
        return (int)
                Math.min(1 << 30, frame.get(selection.length()) / 2 + laps * (nulls + LteRateMatching.COLUMNS + 2) / 2);
    }
}
