package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.qam.Content;
import io.harqgen.hdlgen.cores.turbo.DecoderSettings;
import io.harqgen.hdlgen.cores.turbo.TurboDecoderDatapath;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.hsdpa.TurboEncoder;
import io.harqgen.model.hsdpa.TurboInterleaver;
import io.harqgen.model.turbo.DecoderCache;
import io.harqgen.model.turbo.TurboCode;
import io.harqgen.model.turbo.WindowedDecoder;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The definition of {@code umts-turbo-decoder}. */
public final class TurboDecoderCore implements Core {
    private static final Field OUT = Field.bits("out");
    private static final int LANES = 3;

    private final DecoderSettings decoding;
    private final Field llr;
    private final int maxK;
    private final Setting<Integer> k;
    private final Port input;
    private final Port output;
    private final Port status;

    public TurboDecoderCore(Declarations core) {
        int most = TurboSizeSettings.maxK(core);
        decoding = DecoderSettings.declare(core);
        llr = decoding.llrs("llr");
        k = core.setting(Setting.of("k", "Bits in the block", Domain.range(TurboInterleaver.MIN_K, most))
                .fromData(frame -> blockSize(frame.get(llr).length)));
        maxK = k.pin().orElse(most);
        input = core.input(Port.of(llr).withLanes(LANES));
        output = core.output(Port.of(OUT));
        status = core.output(Port.of(DecoderSettings.PASSES).named("status"));
        Content.UMTS_CODE_WORDS.enters(core);
    }

    @Override
    public Model model() {
        var decoders = new DecoderCache(UmtsTurboDecoder.design(decoding), TurboCode::umts);
        return frame -> {
            WindowedDecoder.Result result = decoders.of(frame.get(k))
                    .decode(frame.get(llr), decoding.stop().of(frame), Optional.empty());
            return Frame.of(OUT, result.bits()).with(DecoderSettings.PASSES, result.passes());
        };
    }

    @Override
    public void build(CoreIo io) {
        Stream jobs = TurboSizeSettings.jobs(decoding.addedTo(io.settings()), k, maxK);
        Stream llrs = io.input(input);
        TurboDecoderDatapath decoder =
                UmtsTurboDecoder.of(jobs, places -> llrs.joinFrames("arriving", places), decoding, maxK);
        io.output(output, decoder.bits());
        io.output(status, decoder.passes());
    }

    @Override
    public void draw(Stimulus stimulus) {
        int bits = stimulus.set(k, TurboSizeDeck.draw(stimulus, maxK, 4));
        stimulus.put(
                llr,
                decoding.draw(
                        stimulus,
                        TurboEncoder.encode(stimulus.random().ints(bits, 0, 2).toArray())));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(
                DecoderSettings.typical("K = " + maxK).withRandom(LANES * maxK + TurboEncoder.TAIL_BITS, llr));
    }

    @Override
    public Notes notes() {
        ToIntFunction<Frame> whole = frame -> UmtsTurboDecoder.clocks(decoding, frame, frame.get(k), 1);
        return new Notes(
                """
                The turbo decoder of UMTS and HSDPA, for every block size K from 40 to 5114. It takes the LLRs in the order and
                the beats of `umts-turbo-encoder`: x, z and z' of a bit in each beat, and the tail in four more. Decoding stops
                once three passes in a row change no bit. `passes` counts the half iterations.

                """ + DecoderSettings.NOTES,
                "llr=" + DecoderSettings.example(TurboEncoder.encode(OUT.parse("0x123456789A"))),
                new Notes.Clocks("the latency at most", whole),
                new Notes.Clocks("2K + 400 clocks, and K + 299 clocks a pass", whole));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-k", "40", "llr-bits", "4", "iterations", "1");
    }

    private static int blockSize(int llrs) {
        if (llrs % LANES != 0 || llrs < LANES * TurboInterleaver.MIN_K + TurboEncoder.TAIL_BITS) {
            throw new InputException(
                    "llr has %d values, but a block of K bits has 3K + 12; give a multiple of 3, 132 or more"
                            .formatted(llrs));
        }
        return (llrs - TurboEncoder.TAIL_BITS) / LANES;
    }
}
