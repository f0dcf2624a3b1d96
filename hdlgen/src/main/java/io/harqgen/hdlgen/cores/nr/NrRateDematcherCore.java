package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.harq.BlockCombiner;
import io.harqgen.hdlgen.cores.harq.Receiver;
import io.harqgen.hdlgen.cores.harq.SoftBufferSettings;
import io.harqgen.hdlgen.cores.qam.Content;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.circular.NrRateMatching;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.harq.Sources;
import io.harqgen.model.nr.LdpcCode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The definition of {@code nr-rate-dematcher}. */
public final class NrRateDematcherCore implements Receiver {
    /** Between one run of the combiner and the next, and in its pipelines. */
    private static final int TURN_CLOCKS = 50;

    private final NrSelectionSettings matching;
    private final SoftBufferSettings buffers;
    private final boolean marksFillers;
    private final Field out;
    private final Port input;
    private final Port output;

    public NrRateDematcherCore(Declarations core) {
        matching = NrSelectionSettings.forLlrs(core);
        buffers = SoftBufferSettings.declare(core);
        marksFillers = core.parameter(
                "mark-fillers",
                "1 gives the fillers the largest sum, as a decoder needs, and not 0",
                Domain.flag(),
                false);
        out = buffers.sums("out");
        input = core.input(matching.mods().symbolPort(buffers.llr()));
        output = core.output(Port.of(out).withLanes(BlockCombiner.LANES));
        Content.NR_CHANNEL.enters(core);
        boolean decodable = marksFillers || matching.filler().pin().equals(Optional.of(0));
        (decodable ? Content.NR_CODE_WORDS : Content.NR_SUMS).leaves(core);
    }

    @Override
    public Sources sources(Frame frame) {
        return Sources.of(matching.size(frame), matching.rateMatching(frame)::apply);
    }

    @Override
    public Model model() {
        return buffers.model(this, this::size, (frame, sums) -> {
            if (marksFillers) {
                int start = frame.get(matching.fillerStart());
                Arrays.fill(sums, start, start + frame.get(matching.filler()), (1 << (buffers.softBits() - 1)) - 1);
            }
            return Frame.of(out, sums);
        });
    }

    @Override
    public void build(CoreIo io) {
        Stream sums = NrRateDematcher.build(io.settings(), io.input(input), matching, buffers);
        io.output(
                output,
                marksFillers ? io.circuit().scope("fillers", () -> FillerMarker.of(sums, BlockCombiner.LANES)) : sums);
    }

    @Override
    public void draw(Stimulus stimulus) {
        int size = matching.draw(stimulus);
        Optional<Frame> earlier = buffers.draw(stimulus);
        int length = matching.selection()
                .draw(
                        stimulus,
                        earlier.map(matching::size).orElse(size),
                        stimulus.choose(matching.mods().setting()).bits());
        earlier.ifPresent(frame -> {
            stimulus.set(
                    matching.lifting().graph(), frame.get(matching.lifting().graph()));
            List.of(matching.lifting().zc(), matching.selection().ncb(), matching.fillerStart(), matching.filler())
                    .forEach(setting -> stimulus.set(setting, frame.get(setting)));
        });
        stimulus.fill(buffers.llr(), length);
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        LdpcCode code = matching.largestCode();
        return Optional.of(matching.typicalFrame().withRandom(2 * code.informationBits(), buffers.llr()));
    }

    @Override
    public Notes notes() {
        int planning = NrLlrLocator.PLAN_CLOCKS + 2 * matching.symbolBits() + TURN_CLOCKS;
        ToIntFunction<Frame> clocks = frame -> output.beats(frame, matching.size(frame))
                + NrLlrLocator.clocks(matching.rateMatching(frame))
                + planning;
        return new Notes(
                """
                Undoes `nr-rate-matcher` on LLRs, and combines the transmissions of a code block. An LLR (log-likelihood
                ratio) is a soft bit: positive for 0, and larger the surer it is. A symbol's LLRs go in together, as
                `qam-demapper` gives them. Out come the N sums of the code word without its first 2 Zc bits, eight a beat.

                Eight symbols make a matrix, each row of which belongs to eight neighbouring places of the buffer and is
                added in one clock. Where bits repeat within a transmission, that could change the order of the additions
                and so a clamped sum. The core then adds one LLR a clock, though QPSK seldom needs that.

                A process is one of the blocks that are under way at a time, each with a buffer of its own. A block's size
                is its `bg`, `zc`, `ncb` and fillers; `mod`, `rv` and `length` may change from one transmission to the next.
                """ + SoftBufferSettings.NOTES + """
                 The settings that `nr-rate-matcher` refuses are refused here too.

                The fillers come out as 0, like all bits that were never sent. To feed `nr-ldpc-decoder`, build with
                `mark-fillers=1`, and with `soft-bits` no wider than the decoder's `llr-bits`. The sums match Intel's test
                vectors in DPDK.""",
                "bg=2 zc=2 mod=16qam rv=2 length=16 llr=9,-7,3,-2,12,8,-4,1,-10,-6,2,5,11,-9,-3,4",
                new Notes.Clocks("the same as the latency", clocks),
                new Notes.Clocks(
                        "N / 8 + %d clocks, and %s".formatted(planning, NrLlrLocator.CLOCKS_IN_WORDS), clocks));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-zc", "2", "bg", "2", "mod", "qpsk", "max-length", "8", "llr-bits", "2", "soft-bits", "2");
    }

    private String size(Frame frame) {
        NrRateMatching block = matching.rateMatching(frame);
        return "bg=%s zc=%d ncb=%d filler=%d%s"
                .formatted(
                        block.graph(),
                        block.zc(),
                        block.ncb(),
                        block.filler(),
                        block.filler() == 0 ? "" : " filler-start=" + block.fillerStart());
    }
}
