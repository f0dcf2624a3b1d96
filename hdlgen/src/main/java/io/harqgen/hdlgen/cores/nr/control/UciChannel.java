package io.harqgen.hdlgen.cores.nr.control;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.bits.GoldSettings;
import io.harqgen.hdlgen.cores.control.ControlBlock;
import io.harqgen.hdlgen.cores.control.ControlEnd;
import io.harqgen.hdlgen.cores.control.ControlJob;
import io.harqgen.hdlgen.cores.control.Placeholders;
import io.harqgen.hdlgen.cores.polar.PolarShape;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.control.ShortCode;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.nr.control.NrControlCode;
import io.harqgen.model.nr.control.NrDci;
import io.harqgen.model.nr.control.NrUci;
import io.harqgen.model.polar.PolarCode;
import io.harqgen.model.polar.PolarLink;
import io.harqgen.model.qam.Modulation;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Uplink control information. */
final class UciChannel implements ControlChannel {
    private static final int LONGEST = (1 << 20) - 1;
    private static final StreamField<Value> SPLITS = StreamField.flag("splits");
    private static final StreamField<Value> PIECE = StreamField.bits("piece");
    private static final StreamField<Value> SMALL_CRC = StreamField.flag("small_crc");

    private final Setting<Integer> a;
    private final Setting<Integer> length;
    private final Modulations mods;
    private final GoldSettings gold;
    private final Optional<Setting<Integer>> dtx;
    private final int mostBits;
    private final int mostLength;
    private final PolarShape shape;

    UciChannel(Declarations core, ControlEnd end) {
        int maxA = core.parameter(
                "max-a",
                "The most bits in a message; up to 11 need no polar code",
                Domain.range(1, NrUci.MOST_BITS),
                NrUci.MOST_BITS);
        int maxLength = core.parameter(
                "max-length",
                "The most bits that are sent for one",
                Domain.range(PolarCode.SMALLEST_SIZE, LONGEST),
                NrUci.LONGEST_SPLIT);
        a = end.messageBits(core, maxA);
        length = end.length(core, 1, maxLength);
        mods = end.modulations(core, NrUci.MODULATIONS);
        gold = GoldSettings.declare(core);
        dtx = end == ControlEnd.SENDER
                ? Optional.empty()
                : Optional.of(core.setting(
                        Setting.of("dtx", "How sure a message of up to 11 bits must be for `ok`", Domain.range(0, 255))
                                .orElse(0)));
        mostBits = a.pin().orElse(maxA);
        mostLength = length.pin().orElse(maxLength);
        int blockLength = Math.max(PolarCode.SMALLEST_SIZE, Math.min(mostLength, PolarCode.LONGEST));
        int blockBits = Math.max(mostBits, NrUci.MOST_WITH_CRC6) + Crc.CRC11.width();
        shape = new PolarShape(
                PolarLink.UPLINK,
                Math.min(Math.min(blockBits, blockLength), PolarLink.UPLINK.largestSize() - 1),
                blockLength);
    }

    @Override
    public NrControlCode code(Frame frame) {
        return new NrUci(
                frame.get(a),
                frame.get(length),
                frame.get(mods.setting()),
                gold.seed(frame),
                dtx.map(frame::get).orElse(0));
    }

    @Override
    public Optional<PolarShape> polar() {
        return Optional.of(shape).filter(unused -> mostBits > ShortCode.MOST_BITS);
    }

    @Override
    public boolean hasShortCodes() {
        return a.pin().orElse(1) <= ShortCode.MOST_BITS;
    }

    @Override
    public Port codedPort(Field field) {
        return Port.of(field).withLanes(mods.lanes()).usingUpTo("one symbol", mods.setting(), Modulation::bits);
    }

    @Override
    public Stream jobs(Stream settings) {
        int width = Math.max(settings.get(length).width(), Value.bitsFor(NrUci.MOST_BITS + Crc.CRC11.width()));
        Value bits = settings.get(a).extend(width);
        Value sent = settings.get(length).extend(width);
        var steps = new Calculation("sizes", settings);
        Value isShort = steps.let("is_short", bits.le(ShortCode.MOST_BITS));
        Value smallCrc = steps.let("small_crc", bits.le(NrUci.MOST_WITH_CRC6));
        Value splits = steps.let(
                "splits",
                bits.ge(NrUci.ALWAYS_SPLIT).or(bits.ge(NrUci.SPLIT_IF_LONG).and(sent.ge(NrUci.SPLIT_LENGTH))));
        Value top = steps.let("top", bits.minus(1));
        Value pieceTop = splits.choose(top.shiftRight(1), top);
        Value k = steps.let(
                "k",
                pieceTop.plus(smallCrc.choose(bits.like(Crc.CRC6.width() + 1L), bits.like(Crc.CRC11.width() + 1L))));
        Value e = steps.let("e", splits.choose(sent.shiftRight(1), sent));
        Value least = steps.let(
                "least",
                isShort.choose(bits, k.plus(k.like(PolarCode.PARITY_CHECKS).onlyIf(smallCrc))));
        Value cutsASymbol = steps.let("cuts_a_symbol", mods.cutsASymbol(settings, "beyond_symbols", sent));
        Value unfit = steps.let(
                "unfit",
                e.lt(least)
                        .or(isShort.not().and(e.gt(PolarCode.LONGEST)))
                        .or(Placeholders.hasX(bits).and(cutsASymbol)));
        Stream jobs = Placeholders.of(steps.finish(), bits)
                .refusedIf(unfit)
                .with(ControlJob.MESSAGE_BITS, settings.get(a))
                .with(ControlJob.SENT_BITS, settings.get(length))
                .with(ControlJob.TOP_LANE, mods.figure(settings, mod -> mod.bits() - 1))
                .with(ControlJob.SHORT, isShort)
                .with(ControlJob.ENDS_SPARE, splits.and(sent.bit(0)))
                .with(SPLITS, splits)
                .with(SMALL_CRC, smallCrc)
                .with(ControlBlock.BITS, k.low(shape.bitsWidth()))
                .with(ControlBlock.LENGTH, e.resize(shape.lengthWidth()))
                .with(ControlBlock.MESSAGE_TOP, pieceTop.low(shape.bitsWidth()))
                .with(ControlBlock.LEADING_ZERO, splits.and(bits.bit(0)));
        return dtx.map(setting -> jobs.with(ControlJob.DTX, jobs.get(setting)))
                .orElse(jobs)
                .hold("job");
    }

    @Override
    public Stream blocks(Stream jobs) {
        Stream pieces = Serial.repeatUpTo(PIECE, jobs.with(Stream.LAST, Value.TRUE), jobs.get(SPLITS));
        int width = Crc.CRC11.width();
        Function<ToIntFunction<Crc>, Value> ofCrc = figure -> pieces.get(SMALL_CRC)
                .choose(
                        Value.constant(figure.applyAsInt(Crc.CRC6), width),
                        Value.constant(figure.applyAsInt(Crc.CRC11), width));
        return pieces.with(ControlBlock.FINAL, pieces.last())
                .with(
                        ControlBlock.LEADING_ZERO,
                        pieces.get(ControlBlock.LEADING_ZERO)
                                .and(pieces.get(PIECE).not()))
                .with(ControlBlock.CRC_BITS, ofCrc.apply(Crc::width).low(5))
                .with(ControlBlock.CRC_TAPS, ofCrc.apply(crc -> crc.polynomial() << (width - crc.width())))
                .with(ControlBlock.CRC_START, Value.constant(0, width))
                .with(ControlBlock.CRC_MASK, Value.constant(0, NrDci.RNTI_BITS))
                .without(Stream.LAST);
    }

    @Override
    public Stream seeded(Stream jobs) {
        return gold.registers(jobs).on(jobs);
    }

    @Override
    public void draw(Stimulus stimulus) {
        int wanted = switch (stimulus.deal("kind", 9)) {
            case 0 -> stimulus.between(1, ShortCode.MOST_WITH_PLACEHOLDERS);
            case 1, 2 -> stimulus.between(1, ShortCode.MOST_BITS);
            case 3, 4 -> stimulus.between(ShortCode.MOST_BITS + 1, NrUci.MOST_WITH_CRC6 + 1);
            case 5 ->
                (stimulus.random().nextBoolean() ? NrUci.SPLIT_IF_LONG : NrUci.ALWAYS_SPLIT)
                        + stimulus.random().nextInt(-1, 2);
            default -> stimulus.size(1, mostBits, 2);
        };
        int bits = stimulus.set(a, wanted <= mostBits ? wanted : stimulus.between(1, mostBits));
        int symbol = stimulus.choose(mods.setting()).bits();
        stimulus.set(
                length,
                bits <= ShortCode.MOST_WITH_PLACEHOLDERS
                        ? symbol * stimulus.size(1, Math.min(mostLength / symbol, 400), 3)
                        : bits <= ShortCode.MOST_BITS
                                ? stimulus.size(bits, mostLength, ShortCode.PERIOD)
                                : bits >= NrUci.SPLIT_IF_LONG
                                                && stimulus.random().nextInt(3) == 0
                                        ? NrUci.SPLIT_LENGTH + stimulus.random().nextInt(-1, 2)
                                        : PolarLengths.draw(stimulus, NrUci.shortest(bits), mostLength));
        gold.draw(stimulus);
        dtx.ifPresent(setting -> stimulus.set(setting, stimulus.size(0, 255, 1)));
    }

    @Override
    public TypicalFrame typical(ControlEnd end, Field data) {
        return end.typical(
                data, a.pin().orElse(Math.min(64, mostBits)), length.pin().orElse(Math.min(216, mostLength)));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-a", "2", "max-length", "32", "mod", "qpsk");
    }
}
