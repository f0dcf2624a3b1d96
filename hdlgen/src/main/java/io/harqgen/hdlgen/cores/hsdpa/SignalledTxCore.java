package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.control.ControlEnd;
import io.harqgen.hdlgen.cores.qam.BitCrossbar;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.hsdpa.SignalledChannel;
import io.harqgen.model.qam.Rearrangement;
import java.util.Map;
import java.util.Optional;

/** The definition of {@code signalled-tx}. */
public final class SignalledTxCore implements Core {
    /** For the interleaver's columns, and the registers between the parts. */
    private static final int OVERHEAD = 56;

    private final SignalledSettings settings;
    private final Port input;
    private final Port output;

    public SignalledTxCore(Declarations core) {
        settings = SignalledSettings.declare(core, ControlEnd.SENDER);
        input = core.input(Port.of(ControlEnd.IN));
        output = core.output(settings.mods().symbolPort(ControlEnd.OUT));
    }

    @Override
    public Model model() {
        return frame -> Frame.of(ControlEnd.OUT, settings.channel(frame).apply(frame.get(ControlEnd.IN)));
    }

    @Override
    public void build(CoreIo io) {
        Stream symbols = SignalledPath.symbols(
                        SignalledPath.planned(io.settings(), settings), io.input(input), settings)
                .slice("gathered");
        io.output(
                output,
                BitCrossbar.of(
                        "arrange",
                        symbols,
                        settings.mods(),
                        Rearrangement.HSDPA,
                        symbols.get(Llrs.REARRANGE),
                        Value.FALSE));
    }

    @Override
    public void draw(Stimulus stimulus) {
        int each = stimulus.set(settings.each(), stimulus.size(1, settings.mostEach(), 1));
        settings.draw(stimulus, each);
        stimulus.fill(ControlEnd.IN, SignalledChannel.STREAMS * each);
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(settings.typical()
                .with("length", settings.typicalLength())
                .withRandom(SignalledChannel.STREAMS * settings.typicalEach(), ControlEnd.IN));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
        A HARQ transmitter for BPSK, QPSK, 8PSK and 16QAM, in which one signalling word chooses both the redundancy version and the
        arrangement of each symbol's bits. It gives a symbol a beat; chain `qam-mapper` behind it, with `iq-bits` for 8PSK.

        """ + SignalledSettings.NOTES,
                "mod=8psk length=9 xrv=4 in=101100101110",
                new Notes.Clocks(
                        "a clock for each bit sent or dropped, plus 2, and at least " + SignalledPath.PLAN,
                        frame -> Math.max(SignalledPath.PLAN, settings.matching(frame) + 2)),
                new Notes.Clocks(
                        "that, and about 100", frame -> SignalledPath.PLAN + settings.matching(frame) + OVERHEAD));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-length", "4");
    }
}
