package io.harqgen.hdlgen.cores.lte.control;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.control.ControlCodes;
import io.harqgen.hdlgen.cores.control.ControlEnd;
import io.harqgen.hdlgen.cores.control.ControlJob;
import io.harqgen.hdlgen.cores.control.ControlReceiver;
import io.harqgen.hdlgen.cores.control.LatestCode;
import io.harqgen.hdlgen.cores.convolutional.TrellisShape;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.lte.control.LteControlCode;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;

/** The definition of {@code lte-dci-rx}. */
public final class LteDciRxCore implements Core {
    private static final Field RNTI = Field.words("rnti", LteDownlink.CRC.width());
    private static final Field DOUBT = Field.words("doubt", Byte.SIZE);

    private final LteDciSettings settings;
    private final Field llr;
    private final LteBlockDecoder decoder;
    private final Port input;
    private final Port output;
    private final Port status;

    public LteDciRxCore(Declarations core) {
        settings = LteDciSettings.declare(core, ControlEnd.RECEIVER);
        llr = Llrs.declare(core);
        int lanes = TrellisShape.declareLanes(core, 32);
        boolean withDoubt = core.parameter(
                "doubt", "1 adds the output `doubt`, which tells a message from noise", Domain.flag(), false);
        decoder = LteBlockDecoder.of(
                settings.a().pin().orElse(1) + LteDownlink.CRC.width(),
                settings.mostBits(),
                settings.length().pin().orElse(LteControlCode.LONGEST_DCI),
                llr.width(),
                lanes,
                withDoubt);
        input = core.input(ControlJob.qpskPort(llr));
        output = core.output(Port.of(ControlEnd.OUT));
        status = core.output((withDoubt ? Port.of(RNTI, DOUBT) : Port.of(RNTI)).named("status"));
    }

    @Override
    public Model model() {
        var codes = new LatestCode<>(settings::code);
        return frame -> {
            LteControlCode.Received received = codes.apply(frame).decode(frame.get(llr));
            Frame result = Frame.of(ControlEnd.OUT, received.bits()).with(RNTI, received.mask());
            return decoder.withDoubt() ? result.with(DOUBT, received.doubt()) : result;
        };
    }

    @Override
    public void build(CoreIo io) {
        ControlCodes codes = LteDownlink.codes(settings.gold()::registers, (blocks, llrs) -> {
            Stream bits = decoder.decoded(blocks, llrs);
            Value mask = bits.get(LteBlockDecoder.MASK);
            return bits.with(
                    ControlJob.VERDICT, decoder.withDoubt() ? Value.concat(mask, bits.get(DoubtMeter.DOUBT)) : mask);
        });
        ControlReceiver.output(
                io,
                ControlReceiver.of(settings.jobs(io.settings()).hold("job"), io.input(input), codes, input.lanes()),
                output,
                status,
                verdict -> verdict);
    }

    @Override
    public void draw(Stimulus stimulus) {
        settings.draw(stimulus);
        stimulus.put(
                llr,
                LteDownlink.received(
                        settings.code(stimulus.frame()), stimulus.random().nextInt(1 << RNTI.width()), llr, stimulus));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(settings.typical(ControlEnd.RECEIVER, llr));
    }

    @Override
    public Notes notes() {
        ToIntFunction<Frame> length = frame -> frame.get(settings.length());
        return new Notes(
                """
        The inverse of `lte-dci-tx`. A frame is one candidate of a blind search: the LLRs of one place, two a beat, with the size `a` to
        try. An LLR is a soft bit, positive for 0; only their ratios matter. Repeats are added up exactly, so none saturates.

        **There is no `ok`: every input decodes to some RNTI.** The message comes out, and `rnti` follows on `m_axis_status`: the
        message's CRC XORed with the one that arrived. Compare it with yours, so one decoding serves all RNTIs. Silence gives zeros and
        RNTI 0, which is never assigned. Noise matches a given RNTI once in 65,536 candidates.

        With `doubt=1` the core encodes its result again. `doubt` is the share of the sums' magnitude whose signs disagree with that, in
        256ths, and 255 for silence. [LTE](../lte.md#telling-a-grant-from-noise) has thresholds for it.""",
                "a=4 "
                        + LteDownlink.example(
                                LteControlCode.dci(4, LteControlCode.CCE_BITS, OptionalInt.empty(), 0), 4660),
                new Notes.Clocks(
                        "the most of `length` + 3 D, the [decoder's](../viterbi.md#timing) clocks for D = A + 16 bits, and 3 `cce`, plus about 30",
                        frame -> Math.max(
                                        settings.skipping(frame),
                                        decoder.period(settings.bits(frame), length.applyAsInt(frame)))
                                + LteDownlink.OVERHEAD),
                new Notes.Clocks(
                        "3 `cce` + `length` + 3 D, and about twice the decoder's clocks",
                        frame -> settings.skipping(frame)
                                + decoder.latency(settings.bits(frame), length.applyAsInt(frame))
                                + LteDownlink.OVERHEAD));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-a", "1", "length", "4", "scramble", "0", "llr-bits", "2", "lanes", "4");
    }
}
