package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.bits.BitStreams;
import io.harqgen.hdlgen.cores.bits.FrameInterleaver;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.bits.Permutation;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.frame.Syntax;
import io.harqgen.model.hsdpa.BlockInterleaver;
import java.util.Map;
import java.util.Optional;

/** The definition of {@code block-interleaver}. */
public final class BlockInterleaverCore implements Core {

    private static final int MOST_COLUMNS = 256;

    private final Permutation columns;
    private final int capacity;
    private final Field in;
    private final Field out;
    private final Setting<Integer> length;
    private final Setting<Boolean> inverse;
    private final Port input;
    private final Port output;

    public BlockInterleaverCore(Declarations core) {
        Field positions = Field.words("columns", Value.bitsFor(MOST_COLUMNS - 1));
        columns = core.parameter(
                "columns",
                "The order in which the columns are read",
                Syntax.of(
                        "a permutation of up to " + MOST_COLUMNS + " columns, counted from 0",
                        text -> Permutation.of(positions.parse(text.isEmpty() ? "," : text.replace(" ", ""))),
                        order -> positions.format(order.sources())),
                BlockInterleaver.UMTS_COLUMNS);
        int most = columns.size() * core.parameter("max-rows", "The most rows", Domain.range(1, 4096), 64);
        int width = core.parameter("width", "Bits in a word", Domain.range(1, 32), 1);
        in = Field.words("in", width);
        out = Field.words("out", width);
        length = BitStreams.length(core, in, most);
        capacity = length.pin().orElse(most);
        inverse = core.setting(Setting.of("inverse", "1 undoes the interleaving", Domain.flag())
                .orElse(false));
        input = core.input(Port.of(in));
        output = core.output(Port.of(out));
    }

    @Override
    public Model model() {
        return frame -> {
            Permutation order = BlockInterleaver.permutation(columns, frame.get(length));
            return Frame.of(out, frame.get(inverse) ? order.undo(frame.get(in)) : order.apply(frame.get(in)));
        };
    }

    @Override
    public void build(CoreIo io) {
        Stream settings = io.settings();
        Value top = settings.get(length).minus(1).resize(Value.bitsFor(capacity - 1L));
        Stream sized = settings.with(BlockAddressGenerator.TOP, top).hold("sized");
        Stream jobs = sized.with(
                BlockAddressGenerator.TOP,
                sized.get(BlockAddressGenerator.TOP).onlyIf(sized.bad().not()));
        io.output(
                output,
                FrameInterleaver.of(
                        jobs,
                        sized.get(inverse),
                        io.input(input),
                        capacity,
                        each -> BlockAddressGenerator.of(each, columns)));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.choose(inverse);
        stimulus.fill(in, stimulus.set(length, stimulus.size(1, capacity, columns.size())));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        int words = length.pin().orElse(Math.min(960, capacity));
        return Optional.of(TypicalFrame.named(words + " words").withRandom(words, in));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                Writes a frame row by row and reads it column by column, in the order of `columns`. The empty cells of
                a short last row are skipped. One frame loads while the one before it drains.

                With the default columns this is UMTS's second interleaver, and it matches OpenBTS-UMTS.""",
                "in=110000000000000000000000000000101",
                new Notes.Clocks(
                        "a clock for each word, or for each column if those are more; at least 4",
                        frame -> Math.max(4, Math.max(frame.get(length), columns.size()))),
                new Notes.Clocks(
                        "a clock for each word, or for each column if those are more, plus 12",
                        frame -> Math.max(frame.get(length), columns.size()) + 12));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("columns", "1,0", "max-rows", "2");
    }
}
