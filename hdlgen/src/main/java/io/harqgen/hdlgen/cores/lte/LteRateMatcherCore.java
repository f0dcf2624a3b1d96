package io.harqgen.hdlgen.cores.lte;

import static io.harqgen.model.lte.LteTurboEncoder.TAIL;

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
import io.harqgen.hdlgen.stream.Gearbox;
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
    private static final List<Field> STREAMS = List.of(Field.bits("d0"), Field.bits("d1"), Field.bits("d2"));
    private static final Field OUT = Field.bits("out");

    /** The clocks between two frames. */
    private static final int GAP = 10;

    /** The plan and the pipelines, end to end. */
    private static final int DELAY = 100;

    private final int places;

    /** Bits of each stream in an input beat. */
    private final int lanes;

    private final int longest;
    private final Setting<Integer> k;
    private final BitSelectionSettings selection;
    private final Setting<Integer> filler;
    private final Port input;
    private final Port output;

    public LteRateMatcherCore(Declarations core) {
        int most = core.parameter("max-k", "The largest code block", Domain.range(40, 6144), 6144);
        // Not "lanes": in a released chain, that sets the other cores alone.
        places = core.parameter(
                "places",
                "Places of the buffer that are read in a clock, and bits in an output beat",
                Domain.choice(List.of(BitBuffer.PLACES, RowBanks.LANES), String::valueOf),
                BitBuffer.PLACES);
        lanes = places == RowBanks.LANES ? places : 1;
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
        input = core.input(Port.of(STREAMS.toArray(Field[]::new)).withLanes(lanes));
        output = core.output(Port.of(OUT).withLanes(places));
        Content.LTE_CHANNEL.leaves(core);
    }

    @Override
    public Model model() {
        return frame -> Frame.of(
                OUT,
                matching(frame).apply(frame.get(STREAMS.get(0)), frame.get(STREAMS.get(1)), frame.get(STREAMS.get(2))));
    }

    @Override
    public void build(CoreIo io) {
        Stream settings = io.settings();
        Value top =
                settings.get(k).resize(BufferPlanner.topBits(longest, places)).plus(TAIL - 1);
        Stream sent = LteRateMatcher.of(settings.with(BufferPlanner.TOP, top).hold("sized"), io.input(input), longest);
        io.output(output, Gearbox.convert("gears", sent, 1, places));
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
                LTE's turbo rate matching: the three sub-block interleavers, the circular buffer and bit selection. Filler
                bits are sent in as any value, and are skipped. One frame loads while the one before it drains. A frame is
                refused if `ncb` exceeds its buffer, `filler` exceeds a stream, or the first `ncb` places are all NULL. The
                results match Maunder's turbo-3gpp-matlab.

                The buffer is 64 columns, one after another. A *read* takes a clock, and has `places` places of one column.
                With 2, an input beat has a bit of each stream. With 8 it has a byte of each, and a read is a symbol of 256QAM.
                A column has a place for every 32 bits of `d0`, or two
                for every 32 of `d1` and `d2`, so small blocks leave lanes idle.""",
                "ncb=192 rv=1 length=60 d0=0x35A7C91E04B d1=0xCBD7C3A9156 d2=0x4EECB08D2F7",
                new Notes.Clocks(
                        "a clock for each input beat or for each read, whichever are more, plus %d; at least %d"
                                .formatted(GAP, BufferPlanner.CLOCKS),
                        frame -> Math.max(BufferPlanner.CLOCKS, Math.max(beats(frame), reads(frame)) + GAP)),
                new Notes.Clocks(
                        "a clock for each input beat, plus %d, and the reads that find only NULLs".formatted(DELAY),
                        frame -> beats(frame) + DELAY + reads(frame) - frame.get(selection.length()) / places));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-k", "40");
    }

    private LteRateMatching matching(Frame frame) {
        return new LteRateMatching(
                frame.get(selection.ncb()),
                frame.get(selection.rv()),
                frame.get(selection.length()),
                frame.get(filler));
    }

    private int beats(Frame frame) {
        return (frame.get(k) + TAIL + lanes - 1) / lanes;
    }

    private int reads(Frame frame) {
        return LteBitSelector.reads(matching(frame), frame.get(k) + TAIL, places);
    }
}
