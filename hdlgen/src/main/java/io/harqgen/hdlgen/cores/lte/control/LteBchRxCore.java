package io.harqgen.hdlgen.cores.lte.control;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.bits.Status;
import io.harqgen.hdlgen.cores.control.ControlCodes;
import io.harqgen.hdlgen.cores.control.ControlEnd;
import io.harqgen.hdlgen.cores.control.ControlJob;
import io.harqgen.hdlgen.cores.control.ControlReceiver;
import io.harqgen.hdlgen.cores.control.LatestCode;
import io.harqgen.hdlgen.cores.convolutional.TrellisShape;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.convolutional.TerminatedCode;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.lte.control.LteBch;
import io.harqgen.model.lte.control.LteControlCode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The definition of {@code lte-bch-rx}. */
public final class LteBchRxCore implements Core {
    private static final Field PORTS = Field.words("ports", 3);
    private static final StreamField<Value> FITS = StreamField.flag("fits");

    private final LteBchSettings settings;
    private final Setting<Integer> quarter;
    private final Setting<Integer> length;
    private final Field llr;
    private final LteBlockDecoder decoder;
    private final Port input;
    private final Port output;
    private final Port status;

    public LteBchRxCore(Declarations core) {
        settings = LteBchSettings.declare(core);
        quarter = core.setting(Setting.of(
                        "quarter",
                        "The first quarter that `llr` holds: its radio frame's number modulo 4",
                        Domain.range(0, LteBch.QUARTERS - 1))
                .orElse(0));
        List<Integer> lengths = IntStream.rangeClosed(1, LteBch.QUARTERS)
                .flatMap(count -> IntStream.of(count * LteBch.quarterBits(true), count * LteBch.quarterBits(false)))
                .boxed()
                .toList();
        length = ControlEnd.RECEIVER.length(core, Domain.choice(lengths, String::valueOf, bits -> bits));
        llr = Llrs.declare(core);
        decoder = LteBlockDecoder.of(
                LteBchSettings.BITS,
                LteBchSettings.BITS,
                length.pin().orElse(LteBchSettings.LONGEST),
                llr.width(),
                TrellisShape.declareLanes(core, 8),
                false);
        input = core.input(ControlJob.qpskPort(llr));
        output = core.output(Port.of(ControlEnd.OUT));
        status = core.output(Port.of(PORTS, Status.OK).named("status"));
    }

    @Override
    public Model model() {
        var codes = new LatestCode<>(this::code);
        return frame -> {
            LteControlCode.Received received = codes.apply(frame).decode(frame.get(llr));
            int ports = LteBch.ports(received);
            return Frame.of(ControlEnd.OUT, received.bits()).with(PORTS, ports).with(Status.OK, ports > 0 ? 1 : 0);
        };
    }

    private LteControlCode code(Frame frame) {
        return settings.channel(frame).part(frame.get(quarter), frame.get(length));
    }

    @Override
    public void build(CoreIo io) {
        Stream frames = io.settings();
        Value first = frames.get(quarter);
        Function<IntUnaryOperator, Value> ofStart = figure -> settings.byPrefix(
                frames,
                each -> first.select(IntStream.range(0, LteBch.QUARTERS)
                        .mapToObj(number -> Value.constant(figure.applyAsInt(number * each), Byte.SIZE - 1))
                        .toList()));
        Value fits = settings.byPrefix(
                frames,
                each -> Arithmetic.any(IntStream.rangeClosed(1, LteBch.QUARTERS)
                        .mapToObj(count ->
                                frames.get(length).eq((long) count * each).and(first.le(LteBch.QUARTERS - count)))
                        .toList()));
        Stream sized = settings.jobs(frames, frames.get(length))
                .with(FITS, fits)
                .with(
                        BufferOrder.FIRST_PLACE,
                        ofStart.apply(start -> start % (TerminatedCode.LTE.outputs() * LteBchSettings.BITS)))
                .with(LteDownlink.LEAPS, ofStart.apply(start -> start / LteDownlink.LEAP))
                .hold("job");
        ControlCodes codes = LteDownlink.codes(settings::registers, (blocks, llrs) -> {
            Stream bits = decoder.decoded(blocks, llrs);
            // The numbers of ports are 1, 2 and 4, so a flag for each is that number.
            Value ports = Value.concat(
                    LteBch.MASKS.size(),
                    number -> bits.get(LteBlockDecoder.MASK).eq(LteBch.MASKS.get(number)));
            return bits.with(ControlJob.VERDICT, ports.onlyIf(bits.get(LteBlockDecoder.HAS_ONES)))
                    .stage("judged");
        });
        ControlReceiver.output(
                io,
                ControlReceiver.of(sized.refusedIf(sized.get(FITS).not()), io.input(input), codes, input.lanes()),
                output,
                status,
                ports -> Value.concat(ports, ports.ne(0)));
    }

    @Override
    public void draw(Stimulus stimulus) {
        settings.draw(stimulus);
        int count = stimulus.between(1, LteBch.QUARTERS - stimulus.choose(quarter));
        stimulus.set(length, count * LteBch.quarterBits(stimulus.frame().get(settings.extended())));
        int slip = stimulus.deal("wrong mask", 5) == 0 ? 1 << stimulus.random().nextInt(LteDownlink.CRC.width()) : 0;
        stimulus.put(
                llr,
                LteDownlink.received(
                        code(stimulus.frame()),
                        LteBch.MASKS.get(stimulus.random().nextInt(LteBch.MASKS.size())) ^ slip,
                        llr,
                        stimulus));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(TypicalFrame.named("one quarter")
                .withRandom(LteBch.quarterBits(settings.extended().pin().orElse(false)), llr));
    }

    @Override
    public Notes notes() {
        int skipping = LteBchSettings.LONGEST / LteDownlink.LEAP;
        return new Notes(
                """
        The inverse of `lte-bch-tx`. It takes the LLRs of one to four whole quarters in a row, two a beat: 480 for each, or 432 with the
        extended cyclic prefix. Any quarter decodes alone, and more of them add up exactly. A terminal that does not yet know the radio
        frame's number tries each `quarter`; the one that passes gives that number modulo 4. Quarters beyond the fourth are refused.

        The 24 bits always come out. On `m_axis_status`, `ok` is 1 if the CRC holds under one of the three masks, and `ports` is the
        number of antenna ports that this tells of; otherwise both are 0. Silence decodes to 40 zeros, so those never pass.""",
                "cell=150 "
                        + LteDownlink.example(
                                new LteBch(150, false).part(0, LteBch.quarterBits(false)), LteBch.MASKS.get(1)),
                new Notes.Clocks(
                        "the larger of `length` + 150 and the [decoder's](../viterbi.md#timing) clocks for 40 bits",
                        frame -> decoder.period(LteBchSettings.BITS, frame.get(length)) + LteDownlink.OVERHEAD),
                new Notes.Clocks(
                        "`length` + 300, and about twice the decoder's clocks",
                        frame -> skipping
                                + decoder.latency(LteBchSettings.BITS, frame.get(length))
                                + LteDownlink.OVERHEAD));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("cell", "1", "llr-bits", "2", "lanes", "4");
    }
}
