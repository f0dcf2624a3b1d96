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
import io.harqgen.hdlgen.cores.qam.SymbolOutput;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.hsdpa.Crc24;
import io.harqgen.model.hsdpa.HarqPlan;
import io.harqgen.model.hsdpa.Segmentation;
import io.harqgen.model.hsdpa.TurboInterleaver;
import io.harqgen.model.qam.Labelling;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The definition of {@code hsdsch-tx}. */
public final class HsdschTxCore implements Core {
    private static final Field IN = Field.bits("in");

    private final HsdschSettings hsdsch;
    private final Setting<Integer> size;
    private final SymbolOutput symbols;
    private final Port input;
    private final Port output;

    public HsdschTxCore(Declarations core) {
        hsdsch = HsdschSettings.declare(core);
        size = core.setting(Setting.of("size", "Bits in the transport block", Domain.range(1, Segmentation.MAX_BLOCK))
                .fromData(frame -> frame.get(IN).length));
        symbols = SymbolOutput.declare(core, hsdsch.mods(), Labelling.THREE_GPP);
        input = core.input(Port.of(IN));
        output = core.output(symbols.port());
        Content.HSDSCH_CHANNEL.leaves(core);
    }

    @Override
    public Model model() {
        return frame -> {
            HarqPlan plan = hsdsch.plan(frame, Segmentation.of(frame.get(size)).codedBits());
            return symbols.model(
                    plan.send(Segmentation.encode(frame.get(IN))),
                    frame.get(hsdsch.mods().setting()));
        };
    }

    @Override
    public void build(CoreIo io) {
        Stream settings = io.settings();
        var steps = new Calculation("plan", settings);
        Value bad = steps.let("bad", settings.bad());
        var segmenting = new CodeBlockSegmenter(
                steps, steps.let("size", bad.choose(settings.get(size).like(1), settings.get(size))));
        var harq = new HsdschHarqDatapath(steps, settings, segmenting.streamBits(), hsdsch);
        var jobs = new Fork(steps.finish().with(Stream.BAD, bad));
        Stream codeJob = jobs.branch("code_job");
        Stream harqJob = jobs.branch("harq_job");
        io.output(output, symbols.build(harq.build(harqJob, segmenting.build(codeJob, io.input(input)))));
    }

    @Override
    public void draw(Stimulus stimulus) {
        int sent = hsdsch.drawChannel(stimulus);
        int most = Math.min(
                Segmentation.MAX_BLOCK,
                Math.max(1, hsdsch.nir().pin().orElse(HsdschSettings.LARGEST_SIZE) - Crc24.BITS - 4));
        int bits = stimulus.set(
                size,
                switch (stimulus.random().nextInt(8)) {
                    case 0, 1 -> stimulus.size(1, most, 1);
                    case 2 -> stimulus.between(1, 8) * TurboInterleaver.MAX_K - Crc24.BITS + stimulus.between(0, 1);
                    default -> stimulus.between(1, Math.min(most, sent));
                });
        hsdsch.drawBuffer(stimulus, Segmentation.of(bits).codedBits(), sent);
        stimulus.fill(IN, bits);
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(HsdschSettings.TYPICAL_FRAME.withRandom(HsdschSettings.TYPICAL_BLOCK, IN));
    }

    @Override
    public Notes notes() {
        ToIntFunction<Frame> storing = frame -> {
            Segmentation cut = Segmentation.of(frame.get(size));
            return cut.k()
                    + Math.max(
                                    cut.codedBits() / 3,
                                    hsdsch.symbols(frame)
                                            * frame.get(hsdsch.mods().setting()).bits())
                            * 11
                            / 10
                    + 500;
        };
        return new Notes(
                """
                A transport block goes in and the symbols of one 2 ms interval come out, code after code. The steps: CRC,
                scrambling, segmentation, turbo coding, both stages of rate matching, collection, interleaving,
                rearrangement and, with `output=iq`, mapping. The core needs only what a scheduler knows, and works out
                the rest. It reproduces Texas Instruments' test data; no outside result covers filler bits.

                """ + HsdschSettings.NOTES,
                "mod=qpsk codes=1 nir=9600 xrv=0 in=0xC0FFEE",
                new Notes.Clocks(
                        "the latency, and a clock for each symbol",
                        frame -> storing.applyAsInt(frame) + hsdsch.symbols(frame)),
                new Notes.Clocks(
                        "one code block, and a clock for each bit coded or sent, whichever are more, plus 10% and 500",
                        storing));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-codes", "1", "mod", "qpsk");
    }
}
