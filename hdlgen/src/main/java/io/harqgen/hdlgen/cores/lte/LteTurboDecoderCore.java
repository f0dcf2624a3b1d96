package io.harqgen.hdlgen.cores.lte;

import static io.harqgen.model.lte.LteTurboEncoder.STREAMS;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.bits.Status;
import io.harqgen.hdlgen.cores.turbo.DecoderSettings;
import io.harqgen.hdlgen.cores.turbo.TurboDecoderDatapath;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.lte.LteTurboEncoder;
import io.harqgen.model.turbo.DecoderCache;
import io.harqgen.model.turbo.WindowedDecoder;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The definition of {@code lte-turbo-decoder}. */
public final class LteTurboDecoderCore implements Core {
    private static final Field OUT = Field.bits("out");

    /** The values of the setting {@code crc}. */
    private record Check(String name, Optional<Crc> crc) {
        static final Check NONE = new Check("none", Optional.empty());
        static final List<Check> ALL =
                List.of(NONE, new Check("24a", Optional.of(Crc.CRC24A)), new Check("24b", Optional.of(Crc.CRC24B)));
    }

    private final DecoderSettings decoding;
    private final Setting<Check> crc;
    private final BlockSizeSettings size;
    private final LteDecoder decoder;
    private final Port input;
    private final Port output;
    private final Port status;

    public LteTurboDecoderCore(Declarations core) {
        int most = BlockSizeSettings.maxK(core);
        decoding = DecoderSettings.declare(core);
        int engines = LteDecoder.engines(core);
        crc = core.setting(Setting.of("crc", "The CRC that ends the block", Domain.choice(Check.ALL, Check::name))
                .orElse(Check.NONE));
        Field[] streams = IntStream.range(0, STREAMS)
                .mapToObj(index -> decoding.llrs("d" + index))
                .toArray(Field[]::new);
        size = BlockSizeSettings.declare(
                core,
                most,
                "K, one of LTE's 188 block sizes: 4 less than a stream's",
                frame -> frame.get(streams[0]).length - LteTurboEncoder.TAIL);
        decoder = LteDecoder.of(decoding.llrBits(), engines, size.sizes());
        input = core.input(Port.of(streams));
        output = core.output(Port.of(OUT));
        status = core.output(Port.of(Status.OK, DecoderSettings.PASSES).named("status"));
    }

    @Override
    public Model model() {
        DecoderCache models = decoder.models();
        return frame -> {
            WindowedDecoder model = models.of(frame.get(size.k()));
            int[] llrs = new int[LteTurboEncoder.codedBits(frame.get(size.k()))];
            int[][] streams = input.fields().stream().map(frame::get).toArray(int[][]::new);
            Arrays.setAll(llrs, at -> streams[at % STREAMS][at / STREAMS]);
            WindowedDecoder.Result result = model.decode(
                    llrs, decoding.stop().of(frame), frame.get(crc).crc().map(check -> check::holds));
            return Frame.of(OUT, result.bits())
                    .with(Status.OK, result.ok() ? 1 : 0)
                    .with(DecoderSettings.PASSES, result.passes());
        };
    }

    @Override
    public void build(CoreIo io) {
        Stream settings = decoding.addedTo(io.settings());
        TurboDecoderDatapath built = decoder.build(settings, settings.get(size.k()), this::polynomial, io.input(input));
        io.output(output, built.bits());
        io.output(status, built.okAndPasses());
    }

    @Override
    public void draw(Stimulus stimulus) {
        int bits = size.draw(stimulus);
        Optional<Crc> check = stimulus.choose(crc).crc();
        int[] payload = stimulus.random()
                .ints(bits - check.map(Crc::width).orElse(0), 0, 2)
                .toArray();
        int[] block = check.map(own -> own.append(payload)).orElse(payload);
        // A block that decodes, but to a wrong CRC.
        block[stimulus.random().nextInt(bits)] ^= stimulus.random().nextInt(8) == 0 ? 1 : 0;
        int[] llrs = decoding.draw(stimulus, LteTurboEncoder.encode(block));
        IntStream.range(0, STREAMS).forEach(d -> stimulus.put(input.fields().get(d), LteTurboEncoder.stream(llrs, d)));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(DecoderSettings.typical("K = " + size.largest())
                .withRandom(
                        size.largest() + LteTurboEncoder.TAIL, input.fields().toArray(Field[]::new)));
    }

    @Override
    public Notes notes() {
        ToIntFunction<Frame> passes = frame -> decoding.clocks(frame, decoder.design(), frame.get(size.k()));
        ToIntFunction<Frame> whole = frame -> frame.get(size.k()) + passes.applyAsInt(frame) + 30;
        WindowedDesign design = decoder.design();
        return new Notes(
                """
                LTE's turbo decoder, for all 188 block sizes. An input beat has one LLR of each of the streams `d0`, `d1` and
                `d2`, and the last four beats hold the tail. The K bits come out with their CRC, if they have one.

                With `crc`, decoding stops after the first iteration whose bits pass it, and `ok` says that they do. With
                `crc=none` it stops once three passes in a row change no bit; `ok` then says only that they did not, and
                that no bit was a tie. A tie decodes as 1, so silence is never `ok`. `passes` counts the half iterations.

                An engine works on 256 bits or more, so a block of under 2,048 bits leaves some of 8 engines idle. With
                several engines, one block loads and another unloads while a third is decoded.

                """ + DecoderSettings.NOTES,
                example(),
                design.engines() == 1
                        ? new Notes.Clocks("the same as the latency", whole)
                        : new Notes.Clocks(
                                "the passes or K, whichever take more clocks, plus 30",
                                frame -> Math.max(frame.get(size.k()), passes.applyAsInt(frame)) + 30),
                new Notes.Clocks("K + 30 clocks, and " + decoder.passInWords(), whole));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-k", "40", "llr-bits", "4", "iterations", "1", "crc", "none");
    }

    private static String example() {
        int[] block = Crc.CRC24A.append(OUT.parse("0x1234"));
        int[] word = LteTurboEncoder.encode(block);
        return IntStream.range(0, STREAMS)
                .mapToObj(index -> "d" + index + "=" + DecoderSettings.example(LteTurboEncoder.stream(word, index)))
                .collect(Collectors.joining(" ", "crc=24a ", ""));
    }

    private Value polynomial(Stream jobs) {
        return jobs.circuit()
                .table(
                        "polynomial",
                        jobs.get(crc),
                        Crc.CRC24A.width(),
                        code -> crc.domain()
                                .decode(code)
                                .flatMap(Check::crc)
                                .map(Crc::polynomial)
                                .orElse(0));
    }
}
