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
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.lte.control.LteBch;
import java.util.Map;
import java.util.Optional;

/** The definition of {@code lte-bch-tx}. */
public final class LteBchTxCore implements Core {
    private final Setting<Integer> ports;
    private final LteBchSettings settings;
    private final Port input;
    private final Port output;

    public LteBchTxCore(Declarations core) {
        ports = core.setting(Setting.of(
                        "ports",
                        "The cell's antenna ports, which mask the CRC",
                        Domain.choice(LteBch.PORTS, String::valueOf))
                .orElse(1));
        settings = LteBchSettings.declare(core);
        core.checksLength();
        input = core.input(Port.of(ControlEnd.IN));
        output = core.output(ControlJob.qpskPort(ControlEnd.OUT));
    }

    @Override
    public Model model() {
        return frame ->
                Frame.of(ControlEnd.OUT, settings.channel(frame).encode(frame.get(ControlEnd.IN), frame.get(ports)));
    }

    @Override
    public void build(CoreIo io) {
        Stream frames = io.settings();
        Value length = settings.byPrefix(
                frames,
                quarter -> Value.constant((long) LteBch.QUARTERS * quarter, Value.bitsFor(LteBchSettings.LONGEST)));
        Value mask = frames.get(ports)
                .select(LteBch.MASKS.stream()
                        .map(bits -> Value.constant(bits, LteDownlink.CRC.width()))
                        .toList());
        var codes = new ControlCodes(
                jobs -> settings.registers(jobs).on(jobs),
                false,
                Optional.of((blocks, message) -> LteBlockEncoder.of(blocks, message, LteBchSettings.BITS)));
        io.output(
                output,
                ControlSender.of(
                        settings.jobs(frames, length)
                                .with(ControlBlock.CRC_MASK, mask)
                                .hold("job"),
                        io.input(input),
                        codes,
                        output.lanes()));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.choose(ports);
        settings.draw(stimulus);
        stimulus.fill(ControlEnd.IN, LteBch.BITS);
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(TypicalFrame.named("24 bits in 1920").withRandom(LteBch.BITS, ControlEnd.IN));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
        Codes LTE's broadcast message of 24 bits (TS 36.212 5.3.1), as `lte-dci-tx` does a grant. The mask on its CRC tells the number
        of antenna ports: 0x0000, 0xFFFF or 0x5555 for 1, 2 or 4. It sends 1920 scrambled bits, or 1728 with the extended cyclic prefix,
        two a beat. Radio frame f carries quarter f mod 4 of them. [LTE](../lte.md) has the evidence.""",
                "ports=2 cell=150 in=0x681c00",
                new Notes.Clocks(
                        "a clock for each bit sent",
                        frame -> LteBch.QUARTERS * LteBch.quarterBits(frame.get(settings.extended()))),
                Notes.Clocks.fixed(LteBlockEncoder.latency(LteBchSettings.BITS) + LteDownlink.OVERHEAD));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("cell", "1", "cp", "extended");
    }
}
