package io.harqgen.hdlgen.cores.nr.control;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.bits.GoldSettings;
import io.harqgen.hdlgen.cores.control.ControlBlock;
import io.harqgen.hdlgen.cores.control.ControlEnd;
import io.harqgen.hdlgen.cores.control.ControlJob;
import io.harqgen.hdlgen.cores.polar.PolarShape;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.nr.control.NrControlCode;
import io.harqgen.model.nr.control.NrDci;
import io.harqgen.model.polar.PolarCode;
import io.harqgen.model.polar.PolarLink;
import java.util.Map;
import java.util.Optional;

/** Downlink control information. */
final class DciChannel implements ControlChannel {
    /** The CRC's register after the 24 ones that precede the message. */
    private static final int AFTER_ONES = 0x32_E241;

    private static final int CRC_BITS = Crc.CRC24C.width();

    private final Setting<Integer> a;
    private final Setting<Integer> length;
    private final Setting<Integer> rnti;
    private final GoldSettings gold;
    private final PolarShape shape;

    DciChannel(Declarations core, ControlEnd end) {
        a = end.messageBits(core, NrDci.MOST_BITS);
        length = end.length(core, NrDci.shortest(1), PolarCode.LONGEST);
        rnti = ControlBlock.declareRnti(core);
        gold = GoldSettings.declare(core);
        shape = new PolarShape(
                PolarLink.DOWNLINK,
                NrDci.shortest(a.pin().orElse(NrDci.MOST_BITS)),
                length.pin().orElse(PolarCode.LONGEST));
    }

    @Override
    public NrControlCode code(Frame frame) {
        return new NrDci(frame.get(a), frame.get(length), frame.get(rnti), gold.seed(frame));
    }

    @Override
    public Optional<PolarShape> polar() {
        return Optional.of(shape);
    }

    @Override
    public Stream jobs(Stream settings) {
        Value bits = settings.get(a).resize(shape.bitsWidth());
        Stream sized = ControlJob.downlink(settings, Crc.CRC24C)
                .with(ControlJob.MESSAGE_BITS, settings.get(a))
                .with(ControlJob.SENT_BITS, settings.get(length))
                .with(
                        ControlBlock.BITS,
                        bits.lt(NrDci.PADDED_BITS).choose(bits.like(NrDci.PADDED_BITS + CRC_BITS), bits.plus(CRC_BITS)))
                .with(ControlBlock.LENGTH, settings.get(length).resize(shape.lengthWidth()))
                .with(ControlBlock.MESSAGE_TOP, bits.minus(1))
                .with(ControlBlock.CRC_START, Value.constant(AFTER_ONES, CRC_BITS))
                .with(ControlBlock.CRC_MASK, settings.get(rnti))
                .hold("sized");
        return sized.refusedIf(sized.get(length)
                        .lt(sized.get(ControlBlock.BITS)
                                .extend(sized.get(length).width())))
                .hold("job");
    }

    @Override
    public Stream seeded(Stream jobs) {
        return gold.registers(jobs).on(jobs);
    }

    @Override
    public void draw(Stimulus stimulus) {
        int bits = stimulus.set(a, stimulus.between(1, NrDci.MOST_BITS));
        stimulus.set(
                length,
                stimulus.deal("aggregation level", 4) == 0
                        ? 108 << stimulus.between(0, 4)
                        : PolarLengths.draw(stimulus, NrDci.shortest(bits), PolarCode.LONGEST));
        stimulus.choose(rnti);
        gold.draw(stimulus);
    }

    /** Every bit of the RNTI must count. */
    @Override
    public Frame asSent(Frame settings, Stimulus stimulus) {
        return stimulus.deal("for another", 5) == 0
                ? settings.with(
                        rnti, settings.get(rnti) ^ (1 << stimulus.random().nextInt(NrDci.RNTI_BITS)))
                : settings;
    }

    @Override
    public TypicalFrame typical(ControlEnd end, Field data) {
        return end.typical(data, a.pin().orElse(40), length.pin().orElse(432));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("a", "1", "length", "36");
    }
}
