package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.harq.Receiver;
import io.harqgen.hdlgen.cores.harq.SoftBufferSettings;
import io.harqgen.hdlgen.cores.harq.SoftCombiner;
import io.harqgen.hdlgen.cores.qam.Content;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.ctc.CtcEncoder;
import io.harqgen.model.ctc.CtcSize;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.harq.Sources;
import io.harqgen.model.qam.Modulation;
import java.util.Map;
import java.util.Optional;

/** The definition of {@code ctc-rx}. */
public final class CtcRxCore implements Receiver {

    private static final int SUBBLOCKS = CtcEncoder.SUBBLOCKS.size();

    private final CtcSettings ctc;
    private final SoftBufferSettings buffers;
    private final Port input;
    private final Port output;

    public CtcRxCore(Declarations core) {
        CtcSizes sizes = CtcSizes.declare(core, (n, supported) -> n);
        Modulations mods = Modulations.declare(core, Modulation.USUAL);
        Field named = Field.bits("llr");
        ctc = CtcSettings.declare(
                core, sizes, mods, length -> length.fromData(frame -> frame.get(named).length), core::setting);
        buffers = SoftBufferSettings.declare(core);
        input = core.input(mods.symbolPort(buffers.llr()));
        output = core.output(
                Port.of(CtcEncoder.SUBBLOCKS.stream().map(buffers::sums).toArray(Field[]::new)));
        Content.CTC_SUBPACKETS.enters(core);
    }

    @Override
    public Sources sources(Frame frame) {
        return Sources.of(SUBBLOCKS * n(frame), labels -> ctc.send(CtcSettings.subblocks(labels), frame));
    }

    @Override
    public Model model() {
        return buffers.model(
                this, frame -> "n=" + n(frame), buffer -> Frame.of(output.fields(), CtcSettings.subblocks(buffer)));
    }

    @Override
    public void build(CoreIo io) {
        Circuit m = io.circuit();
        CtcSizes sizes = ctc.sizes();
        Stream settings = io.settings();
        Stream symbols = io.input(input);
        Value code = settings.get(sizes.setting());
        var jobs = new Fork(settings.refusedIf(ctc.unsuited(settings))
                .with(SoftCombiner.SIZE, code)
                .with(SoftCombiner.LAST_WORD, sizes.lookup(m, "last_word", code, size -> size.n() - 1))
                .hold("job"));
        Stream selectJob = jobs.branch("select_job");
        Stream combineJob = jobs.branch("combine_job");
        Stream readJob = jobs.branch("read_job");
        Stream places = m.module(
                "selection",
                "Finds each symbol of the subpacket in the codeword.",
                () -> CtcSymbolSelector.of(selectJob.hold("job"), ctc));
        Stream adds = m.module(
                "ungrouping",
                "Traces each LLR back to its sub-block, and its place there in interleaved order.",
                () -> CtcBitUngrouper.of(
                                Llrs.oneByOne(
                                        symbols.joinFrames("arriving", places),
                                        ctc.mods(),
                                        ctc.rearrange().all()),
                                ctc)
                        .slice("out"));
        Stream reads = m.module(
                "reader",
                "The place in interleaved order of each position of a sub-block.",
                () -> SubblockPositionMapper.of(readJob, sizes).slice("out"));
        io.output(
                output,
                m.module(
                        "combiner",
                        "A soft buffer for each process.",
                        () -> SoftCombiner.of(
                                combineJob.hold("job"),
                                adds,
                                reads,
                                buffers,
                                SUBBLOCKS,
                                sizes.largest().n())));
    }

    @Override
    public void draw(Stimulus stimulus) {
        Setting<CtcSize> n = ctc.sizes().setting();
        CtcSize size = buffers.draw(stimulus)
                .map(earlier -> stimulus.set(n, earlier.get(n)))
                .orElseGet(() -> stimulus.choose(n));
        stimulus.fill(buffers.llr(), ctc.draw(stimulus, size));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        int n = ctc.sizes().largest().n();
        return Optional.of(TypicalFrame.named("N = " + n + ", 16QAM, rate 1/2, new")
                .with("n", n)
                .with("mod", "16qam")
                .with("new", 1)
                .withRandom(4 * n, buffers.llr()));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                Undoes every step of `ctc-tx` on LLRs, and combines the transmissions of a block. A symbol's LLRs go in
                together, as `qam-demapper` gives them, and are added one a clock. Each output beat has one sum of each
                sub-block, in the encoder's order. `randomize` is taken so that the settings equal the transmitter's, but
                it is undone after decoding, not here. Build it with the transmitter's `pattern` and `ratio`.

                An LLR (log-likelihood ratio) is a soft bit: positive for 0, and larger the surer it is.
                A process is one of the blocks that are under way at a time, each waiting for its acknowledgement.

                """ + SoftBufferSettings.NOTES,
                "n=24 mod=qpsk llr=9,-8,7,-6",
                new Notes.Clocks(
                        "a clock for each LLR, N to clear and N to read, plus 20",
                        frame -> Math.max(50, frame.get(ctc.length()) + 2 * n(frame) + 20)),
                new Notes.Clocks(
                        "a clock for each LLR, plus N and 70", frame -> frame.get(ctc.length()) + n(frame) + 70));
    }

    private int n(Frame frame) {
        return frame.get(ctc.sizes().setting()).n();
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("sizes", "24", "llr-bits", "2", "soft-bits", "2");
    }
}
