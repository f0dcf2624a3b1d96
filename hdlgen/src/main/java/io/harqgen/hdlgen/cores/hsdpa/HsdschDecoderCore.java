package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.bits.CrcChecker;
import io.harqgen.hdlgen.cores.bits.Status;
import io.harqgen.hdlgen.cores.qam.Content;
import io.harqgen.hdlgen.cores.turbo.DecoderSettings;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.InputException;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.bits.Scrambler;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.hsdpa.Crc24;
import io.harqgen.model.hsdpa.Segmentation;
import io.harqgen.model.hsdpa.TurboInterleaver;
import io.harqgen.model.turbo.DecoderCache;
import io.harqgen.model.turbo.TurboCode;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The definition of {@code hsdsch-decoder}. */
public final class HsdschDecoderCore implements Core {
    private static final Field OUT = Field.bits("out");

    /** A transport block of several code blocks has none smaller. */
    private static final int LEAST_OF_SEVERAL = TurboInterleaver.MAX_K / 2 + 1;

    private final int maxK;
    private final int maxA;
    private final DecoderSettings decoding;
    private final Field llr;
    private final Setting<Integer> a;
    private final Port input;
    private final Port output;
    private final Port status;

    public HsdschDecoderCore(Declarations core) {
        int most = TurboSizeSettings.maxK(core);
        decoding = DecoderSettings.declare(core);
        llr = decoding.llrs("llr");
        int largest = most < LEAST_OF_SEVERAL ? most - Crc24.BITS : Segmentation.MAX_BLOCK;
        a = core.setting(Setting.of("a", "A, the bits in the transport block", Domain.range(1, largest)));
        maxA = a.pin().orElse(largest);
        maxK = a.pin().map(size -> cut(size, most).k()).orElse(most);
        input = core.input(Port.of(llr));
        output = core.output(Port.of(OUT));
        status = core.output(Port.of(Status.OK).named("status"));
        core.checksLength();
        Content.UMTS_CODE_WORDS.enters(core);
    }

    @Override
    public Model model() {
        WindowedDesign design = UmtsTurboDecoder.design(decoding);
        var decoders = new DecoderCache(design, TurboCode::umts);
        return frame -> {
            Segmentation cut = cut(frame.get(a), maxK);
            int[] llrs = frame.get(llr).clone();
            if (llrs.length != cut.codedBits()) {
                throw new InputException(
                        "llr has %d values, but a=%d is coded as %d bits; give that many, and coded=%d to hsdsch-rx"
                                .formatted(llrs.length, frame.get(a), cut.codedBits(), cut.codedBits()));
            }
            IntStream.range(0, cut.filler()).forEach(filler -> llrs[3 * filler] = design.llrLimit() - 1);
            int each = llrs.length / cut.blocks();
            int[] scrambled = IntStream.range(0, cut.blocks())
                    .mapToObj(block -> Arrays.copyOfRange(llrs, block * each, (block + 1) * each))
                    .map(block ->
                            decoders.of(cut.k()).decode(block, decoding.stop().of(frame), Optional.empty()))
                    .flatMapToInt(result -> Arrays.stream(result.bits()))
                    .skip(cut.filler())
                    .toArray();
            int[] bits = Scrambler.HSDSCH.apply(scrambled);
            return Frame.of(OUT, Arrays.copyOf(bits, frame.get(a))).with(Status.OK, Crc.UMTS24.holds(bits) ? 1 : 0);
        };
    }

    @Override
    public void build(CoreIo io) {
        Stream settings = decoding.addedTo(io.settings());
        var copies = new Fork(TransportBlockDecoder.of(settings, settings.get(a), io.input(input), decoding, maxK)
                .slice("checked"));
        Stream bits = copies.branch("bits");
        Stream verdict = copies.branch("verdict");
        io.output(output, bits);
        Stream verdicts = verdict;
        io.output(status, verdicts.filter(verdicts.last()).with(Stream.DATA, verdicts.get(CrcChecker.OK)));
    }

    @Override
    public void draw(Stimulus stimulus) {
        // The largest blocks are slow to simulate, so most frames have three code blocks at most.
        int most = stimulus.random().nextInt(8) == 0 ? maxA : Math.min(maxA, 2 * TurboInterleaver.MAX_K + 1000);
        int size = stimulus.set(a, stimulus.size(1, most, 4));
        stimulus.put(
                llr,
                decoding.draw(
                        stimulus,
                        Segmentation.encode(stimulus.random().ints(size, 0, 2).toArray())));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        int size = a.pin().orElse(Math.min(4664, maxK - Crc24.BITS));
        return Optional.of(DecoderSettings.typical("block of " + size)
                .with("a", size)
                .withRandom(Segmentation.of(size).codedBits(), llr));
    }

    @Override
    public Notes notes() {
        ToIntFunction<Frame> block = frame -> UmtsTurboDecoder.clocks(
                decoding, frame, Segmentation.of(frame.get(a)).k(), 3);
        return new Notes(
                """
                From the sums of `hsdsch-rx` to a transport block and its ACK. It decodes each code block until three passes
                in a row change no bit, drops the fillers, descrambles, and checks and drops the CRC. `ok` comes with the
                block's last bit, and is never 1 for silence. A transport block whose code blocks are larger than `max-k` is
                refused.

                """ + DecoderSettings.NOTES,
                "a=16 llr=" + DecoderSettings.example(Segmentation.encode(OUT.parse("0x1234"))),
                new Notes.Clocks(
                        "the latency at most, for each code block",
                        frame -> Segmentation.of(frame.get(a)).blocks() * block.applyAsInt(frame)),
                new Notes.Clocks("4K + 400 clocks, and K + 299 clocks a pass, for code blocks of K bits", block));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-k", "40", "llr-bits", "4", "iterations", "1");
    }

    private static Segmentation cut(int size, int maxK) {
        Segmentation cut = Segmentation.of(size);
        if (cut.k() > maxK) {
            throw new InputException(
                    "a=%d has code blocks of %d bits, but max-k is %d; raise max-k".formatted(size, cut.k(), maxK));
        }
        return cut;
    }
}
