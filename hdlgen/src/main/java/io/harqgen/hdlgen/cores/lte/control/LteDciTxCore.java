package io.harqgen.hdlgen.cores.lte.control;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.control.ControlBlock;
import io.harqgen.hdlgen.cores.control.ControlCodes;
import io.harqgen.hdlgen.cores.control.ControlEnd;
import io.harqgen.hdlgen.cores.control.ControlJob;
import io.harqgen.hdlgen.cores.control.ControlSender;
import io.harqgen.hdlgen.cores.control.LatestCode;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.Map;
import java.util.Optional;

/** The definition of {@code lte-dci-tx}. */
public final class LteDciTxCore implements Core {
    private final LteDciSettings settings;
    private final Setting<Integer> rnti;
    private final Port input;
    private final Port output;

    public LteDciTxCore(Declarations core) {
        settings = LteDciSettings.declare(core, ControlEnd.SENDER);
        rnti = ControlBlock.declareRnti(core);
        input = core.input(Port.of(ControlEnd.IN));
        output = core.output(ControlJob.qpskPort(ControlEnd.OUT));
    }

    @Override
    public Model model() {
        var codes = new LatestCode<>(settings::code);
        return frame -> Frame.of(ControlEnd.OUT, codes.apply(frame).encode(frame.get(ControlEnd.IN), frame.get(rnti)));
    }

    @Override
    public void build(CoreIo io) {
        Stream frames = io.settings();
        Stream jobs = settings.jobs(frames)
                .with(ControlBlock.CRC_MASK, frames.get(rnti))
                .hold("job");
        ControlCodes codes = LteDownlink.codes(
                settings.gold()::registers,
                (blocks, message) -> LteBlockEncoder.of(blocks, message, settings.mostBits()));
        io.output(output, ControlSender.of(jobs, io.input(input), codes, output.lanes()));
    }

    @Override
    public void draw(Stimulus stimulus) {
        settings.draw(stimulus);
        stimulus.choose(rnti);
        stimulus.fill(ControlEnd.IN, stimulus.frame().get(settings.a()));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(settings.typical(ControlEnd.SENDER, ControlEnd.IN));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
        Codes a message of LTE's downlink control information, such as a grant (TS 36.212 5.3.3). It appends a CRC of 16 bits that is
        XORed with `rnti`, which makes D = A + 16 bits. The tail-biting code of `conv-encoder` turns those into 3 D, which are
        interleaved and then cut or repeated to `length`, and leave two a beat.

        A control channel element (CCE) has 72 bits, and a grant takes 1, 2, 4 or 8. One scrambling sequence covers all of a
        subframe's, so give the grant's first in `cce`, and `c-init` = subframe * 512 + cell. [LTE](../lte.md) has the evidence.""",
                "rnti=4660 length=72 in=0x123456",
                new Notes.Clocks(
                        "the most of `length`, 3 D, 96 and 3 `cce`, plus a few",
                        frame -> Math.max(
                                        settings.skipping(frame),
                                        LteBlockEncoder.period(settings.bits(frame), frame.get(settings.length())))
                                + LteDownlink.OVERHEAD),
                new Notes.Clocks(
                        "about 5 D + 50, or 3 `cce` if that is more",
                        frame -> Math.max(settings.skipping(frame), LteBlockEncoder.latency(settings.bits(frame)))
                                + 2 * LteDownlink.OVERHEAD));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-a", "1", "length", "4", "scramble", "0");
    }
}
