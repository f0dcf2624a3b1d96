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
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.hsdpa.TurboEncoder;
import io.harqgen.model.hsdpa.TurboInterleaver;
import java.util.Map;
import java.util.Optional;

/** The definition of {@code umts-turbo-encoder}. */
public final class TurboEncoderCore implements Core {
    private static final Field IN = Field.bits("in");
    private static final Field OUT = Field.bits("out");

    private final int maxK;
    private final Setting<Integer> k;
    private final Port input;
    private final Port output;

    public TurboEncoderCore(Declarations core) {
        int most = TurboSizeSettings.maxK(core);
        k = core.setting(Setting.of("k", "Bits in the block", Domain.range(TurboInterleaver.MIN_K, most))
                .fromData(frame -> frame.get(IN).length));
        maxK = k.pin().orElse(most);
        input = core.input(Port.of(IN));
        output = core.output(Port.of(OUT).withLanes(3));
        Content.UMTS_CODE_WORDS.leaves(core);
    }

    @Override
    public Model model() {
        return frame -> Frame.of(OUT, TurboEncoder.encode(frame.get(IN)));
    }

    @Override
    public void build(CoreIo io) {
        Stream jobs = TurboSizeSettings.jobs(io.settings(), k, maxK);
        Stream bits = io.input(input);
        io.output(
                output,
                UmtsTurboEncoder.of(jobs, places -> bits.joinFrames("arriving", places), maxK)
                        .with(Stream.COUNT, Value.constant(3, 2)));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.fill(IN, stimulus.set(k, TurboSizeDeck.draw(stimulus, maxK, 20)));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(TypicalFrame.named("K = " + maxK).withRandom(maxK, IN));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                The rate 1/3 turbo encoder of UMTS and HSDPA, for every block size K from 40 to 5114. The interleaver's
                addresses are computed on chip. Each output beat is x, z and z' of one input bit, and four more beats
                carry the 12 tail bits. The results match IT++ and OpenBTS-UMTS.""",
                "in=0x123456789A",
                new Notes.Clocks(
                        "a clock for each cell of the interleaver's matrix plus 4; that is within K + 250",
                        frame -> frame.get(k) + 250),
                new Notes.Clocks("K + 150 clocks", frame -> frame.get(k) + 150));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-k", "40");
    }
}
