package io.harqgen.hdlgen.cores.nr.control;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.control.ControlEnd;
import io.harqgen.hdlgen.cores.control.ControlSender;
import io.harqgen.hdlgen.cores.control.LatestCode;
import io.harqgen.hdlgen.cores.polar.PolarClocks;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.nr.control.NrControlCode;
import java.util.Map;
import java.util.Optional;

/** The definitions of {@code nr-dci-tx}, {@code nr-bch-tx} and {@code nr-uci-tx}. */
public final class NrControlTxCore implements Core {
    /** For the settings, the ports' registers and the handover of a frame. */
    private static final int OVERHEAD = 24;

    private final ControlChannel channel;
    private final String page;
    private final String example;
    private final Port input;
    private final Port output;

    private NrControlTxCore(Declarations core, ControlChannel channel, String page, String example) {
        this.channel = channel;
        this.page = page;
        this.example = example;
        input = core.input(Port.of(ControlEnd.IN));
        output = core.output(channel.codedPort(ControlEnd.OUT));
    }

    public static Core dci(Declarations core) {
        return new NrControlTxCore(
                core,
                new DciChannel(core, ControlEnd.SENDER),
                ControlPages.DCI_TX,
                "rnti=17921 length=108 in=0xC0FFEE");
    }

    public static Core bch(Declarations core) {
        return new NrControlTxCore(
                core, new BchChannel(core), ControlPages.BCH_TX, "cell=321 ssb-index=5 scramble=1 in=0xC0FFEEA8");
    }

    public static Core uci(Declarations core) {
        return new NrControlTxCore(
                core, new UciChannel(core, ControlEnd.SENDER), ControlPages.UCI_TX, "length=48 in=0xABC");
    }

    @Override
    public Model model() {
        var codes = new LatestCode<>(channel::code);
        return frame -> Frame.of(ControlEnd.OUT, codes.apply(frame).encode(frame.get(ControlEnd.IN)));
    }

    @Override
    public void build(CoreIo io) {
        io.output(
                output,
                ControlSender.of(channel.jobs(io.settings()), io.input(input), channel.encoders(), output.lanes()));
    }

    @Override
    public void draw(Stimulus stimulus) {
        channel.draw(stimulus);
        stimulus.fill(ControlEnd.IN, channel.code(stimulus.frame()).messageBits());
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(channel.typical(ControlEnd.SENDER, ControlEnd.IN));
    }

    @Override
    public Notes notes() {
        return new Notes(
                page,
                example,
                new Notes.Clocks(
                        "for each polar block, the [slowest step](../polar.md#timing): a little over the larger of N and E"
                                + (channel.hasShortCodes() ? "; for a short code, `length` + " + OVERHEAD : ""),
                        this::period),
                new Notes.Clocks(
                        "about 2.5 N + 100" + (channel.hasShortCodes() ? "; for a short code, A + " + OVERHEAD : ""),
                        this::latency));
    }

    private int period(Frame frame) {
        NrControlCode code = channel.code(frame);
        return Math.max(
                        code.length(),
                        channel.clocks(code, PolarClocks::encoderPeriod)
                                * code.blocks().size())
                + OVERHEAD;
    }

    private int latency(Frame frame) {
        NrControlCode code = channel.code(frame);
        return Math.max(code.messageBits(), channel.clocks(code, PolarClocks::encoderLatency)) + OVERHEAD;
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return channel.smallConfiguration();
    }
}
