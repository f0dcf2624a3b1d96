package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.bits.StreamScrambler;
import io.harqgen.hdlgen.cores.turbo.DecoderSettings;
import io.harqgen.hdlgen.cores.turbo.DecoderShape;
import io.harqgen.hdlgen.cores.turbo.TurboBlock;
import io.harqgen.hdlgen.cores.turbo.TurboDecoderDatapath;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.bits.Scrambler;
import io.harqgen.model.ctc.CtcEncoder;
import io.harqgen.model.ctc.CtcSize;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.turbo.DecoderCache;
import io.harqgen.model.turbo.Trellis;
import io.harqgen.model.turbo.TurboCode;
import io.harqgen.model.turbo.WindowedDecoder;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The definition of {@code ctc-decoder}. */
public final class CtcDecoderCore implements Core {
    private static final Field OUT = Field.bits("out");

    /** The port has A, B, Y1, Y2, W1, W2, and the decoder takes each encoder's two parities together. */
    private static final List<Integer> BY_ENCODER = List.of(0, 1, 2, 4, 3, 5);

    private final CtcSizes sizes;
    private final DecoderSettings decoding;
    private final Setting<Boolean> randomize;
    private final WindowedDesign design;
    private final Port input;
    private final Port output;
    private final Port status;

    public CtcDecoderCore(Declarations core) {
        sizes = CtcSizes.declare(core, Field.bits(CtcEncoder.SUBBLOCKS.get(0)), 1);
        decoding = DecoderSettings.declare(core);
        randomize = core.setting(Setting.of("randomize", "1 to undo the randomizer", Domain.flag())
                .orElse(false));
        design = new WindowedDesign(Trellis.DUO_BINARY, decoding.llrBits(), 1);
        input = core.input(
                Port.of(CtcEncoder.SUBBLOCKS.stream().map(decoding::llrs).toArray(Field[]::new)));
        output = core.output(Port.of(OUT).withLanes(2));
        status = core.output(Port.of(DecoderSettings.PASSES).named("status"));
    }

    @Override
    public Model model() {
        var decoders = new DecoderCache(design, n -> TurboCode.ctc(CtcSize.of(n)));
        return frame -> {
            int[] llrs = input.fields().stream()
                    .flatMapToInt(field -> Arrays.stream(frame.get(field)))
                    .toArray();
            WindowedDecoder.Result result =
                    decoders.of(n(frame)).decode(llrs, decoding.stop().of(frame), Optional.empty());
            return Frame.of(OUT, frame.get(randomize) ? Scrambler.CTC.apply(result.bits()) : result.bits())
                    .with(DecoderSettings.PASSES, result.passes());
        };
    }

    @Override
    public void build(CoreIo io) {
        Circuit m = io.circuit();
        var shape = new DecoderShape(design, sizes.largest().n() / WindowedDesign.TURNS);
        Stream settings = decoding.addedTo(io.settings());
        Stream jobs = settings.with(
                        TurboBlock.LAST_OFFSET,
                        sizes.lookup(
                                m,
                                "last_offset",
                                settings.get(sizes.setting()),
                                size -> size.n() / WindowedDesign.TURNS - 1))
                .with(TurboBlock.LAST_SEGMENT, Value.TRUE)
                .with(TurboBlock.ODD, Value.FALSE)
                .hold("job");
        Stream beats = io.input(input);
        Vec subblocks = Vec.split(beats.data(), BY_ENCODER.size());
        Stream llrs = beats.with(
                Stream.DATA,
                Value.concat(BY_ENCODER.stream().map(subblocks::get).toList()));
        var decoder = TurboDecoderDatapath.of(
                shape,
                jobs,
                places -> llrs.joinFrames("arriving", places),
                (steps, block) -> CtcAddressGenerator.of(shape, sizes, steps, block));
        Stream bits = decoder.bits();
        io.output(
                output,
                StreamScrambler.of("randomizer", bits, Scrambler.CTC, bits.get(randomize))
                        .with(Stream.COUNT, Value.constant(2, 2)));
        io.output(status, decoder.passes());
    }

    @Override
    public void draw(Stimulus stimulus) {
        int n = stimulus.choose(sizes.setting()).n();
        stimulus.choose(randomize);
        int[][] word = CtcEncoder.encode(stimulus.random().ints(2L * n, 0, 2).toArray());
        int[] llrs = decoding.draw(
                stimulus, Arrays.stream(word).flatMapToInt(Arrays::stream).toArray());
        IntStream.range(0, word.length)
                .forEach(index ->
                        stimulus.put(input.fields().get(index), Arrays.copyOfRange(llrs, index * n, (index + 1) * n)));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        int n = sizes.largest().n();
        return Optional.of(
                DecoderSettings.typical("N = " + n).withRandom(n, input.fields().toArray(Field[]::new)));
    }

    @Override
    public Notes notes() {
        ToIntFunction<Frame> whole = frame -> n(frame) + decoding.clocks(frame, design, n(frame)) + 30;
        return new Notes(
                """
                The decoder of the IEEE 802.16e convolutional turbo code. An input beat has one LLR of each sub-block, as
                `ctc-rx` gives them, and an output beat has a couple of bits. Decoding stops once three passes in a row change
                no bit. `passes` counts the half iterations. For an ACK, follow it with `crc-check`: a tie decodes as 1, so
                silence does not pass as a block of zeros.

                """ + DecoderSettings.NOTES,
                example(),
                new Notes.Clocks("the same as the latency", whole),
                new Notes.Clocks("N + 30 clocks, and N + 170 clocks a pass", whole));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("sizes", "24", "llr-bits", "4", "iterations", "1");
    }

    private static String example() {
        int[][] word = CtcEncoder.encode(OUT.parse("0x123456789ABC"));
        return IntStream.range(0, word.length)
                .mapToObj(index -> CtcEncoder.SUBBLOCKS.get(index) + "=" + DecoderSettings.example(word[index]))
                .collect(Collectors.joining(" "));
    }

    private int n(Frame frame) {
        return frame.get(sizes.setting()).n();
    }
}
