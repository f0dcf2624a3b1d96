package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.bits.CrcChecker;
import io.harqgen.hdlgen.cores.bits.FrameInterleaver;
import io.harqgen.hdlgen.cores.bits.Status;
import io.harqgen.hdlgen.cores.control.ControlEnd;
import io.harqgen.hdlgen.cores.control.ControlJob;
import io.harqgen.hdlgen.cores.control.ControlReceiver;
import io.harqgen.hdlgen.cores.convolutional.TrellisDecoder;
import io.harqgen.hdlgen.cores.convolutional.TrellisShape;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.cores.qam.Luck;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.JobQueue;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.control.ControlMessage;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.hsdpa.BlockInterleaver;
import io.harqgen.model.hsdpa.ConvolutionalCode;
import io.harqgen.model.hsdpa.HeaderCode;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The definition of {@code header-rx}. */
public final class HeaderRxCore implements Core {
    private static final int LARGEST = 1 << 16;
    private static final int CRC_BITS = HeaderCode.CRC.width();
    /** Enough sums were not 0 to tell the block from silence. */
    private static final StreamField<Value> HEARD = StreamField.flag("heard");
    /** For the deinterleaver's columns, and the registers between the parts. */
    private static final int OVERHEAD = 64;

    private final Setting<Integer> a;
    private final Setting<Integer> length;
    private final int mostBits;
    private final int mostLength;
    private final Field llr;
    private final TrellisShape trellis;
    private final Port input;
    private final Port output;
    private final Port status;

    public HeaderRxCore(Declarations core) {
        int maxBits = core.parameter("max-bits", "The most bits in a header", Domain.range(1, LARGEST), 512);
        int maxLength = core.parameter("max-length", "The most bits sent for one", Domain.range(1, LARGEST), 4096);
        llr = Llrs.declare(core);
        int lanes = TrellisShape.declareLanes(core, 16);
        a = ControlEnd.RECEIVER.messageBits(core, maxBits);
        length = ControlEnd.RECEIVER.length(core, 1, maxLength);
        mostBits = a.pin().orElse(maxBits);
        mostLength = length.pin().orElse(maxLength);
        int repeats = (mostLength - 1) / new HeaderCode(a.pin().orElse(1), 1).codedBits() + 1;
        trellis = new TrellisShape(
                ConvolutionalCode.TERMINATED, mostBits + CRC_BITS, repeats << (llr.width() - 1), lanes);
        input = core.input(Port.of(llr));
        output = core.output(Port.of(ControlEnd.OUT));
        status = core.output(Port.of(Status.OK).named("status"));
    }

    @Override
    public Model model() {
        return frame -> {
            ControlMessage header = code(frame).receive(frame.get(llr));
            return Frame.of(ControlEnd.OUT, header.bits()).with(Status.OK, header.ok() ? 1 : 0);
        };
    }

    @Override
    public void build(CoreIo io) {
        Circuit m = io.circuit();
        Stream settings = io.settings().hold("checked");
        // An illegal frame passes as the smallest, and is marked at the end.
        Value bits = settings.bad()
                .choose(settings.get(a).like(a.pin().orElse(1)), settings.get(a))
                .resize(Value.bitsFor(new HeaderCode(mostBits, 1).codedBits()));
        Value sent = settings.bad().choose(settings.get(length).like(1), settings.get(length));
        var jobs = new Fork(settings.with(
                        HeaderDematcher.CODED,
                        bits.plus(CRC_BITS + ConvolutionalCode.MEMORY).shiftLeft(1))
                .with(HeaderDematcher.SENT, sent)
                .with(BlockAddressGenerator.TOP, sent.minus(1).resize(Value.bitsFor(mostLength - 1L)))
                .hold("job"));
        Stream orderJobs = jobs.branch("order_job");
        Stream matchJobs = JobQueue.of("match", jobs.branch("match_job"), 2);
        Stream in = io.input(input);
        Stream llrs = m.module(
                "deinterleaver",
                "Puts the LLRs back in the matcher's order.",
                () -> FrameInterleaver.of(
                                orderJobs,
                                Value.TRUE,
                                in,
                                mostLength,
                                each -> BlockAddressGenerator.of(each, BlockInterleaver.UMTS_COLUMNS))
                        .delay("read")
                        .slice("ordered"));
        Stream writes = m.module(
                "dematcher",
                "Adds up the LLRs of each coded bit.",
                () -> writes(HeaderDematcher.of(matchJobs, llrs, Value.bitsFor(trellis.largest()) + 1)));
        Stream checked = CrcChecker.of("crc", TrellisDecoder.of(writes, trellis), HeaderCode.CRC);
        ControlReceiver.output(
                io,
                checked.with(ControlJob.VERDICT, checked.get(CrcChecker.OK).and(checked.get(HEARD))),
                output,
                status,
                ok -> ok);
    }

    private Stream writes(Stream sums) {
        Value coded = sums.get(HeaderDematcher.CODED);
        Stream counted = sums.with(HEARD, sums.data().ne(0)).stage("compared");
        Value heard = counted.tally("heard_sums", counted.get(HEARD).extend(coded.width()));
        Value position = counted.tally("position", coded.like(1));
        Value steps = counted.get(HeaderDematcher.CODED).shiftRight(1);
        Value needed = counted.circuit().reg("needed", steps.minus(ConvolutionalCode.MEMORY));
        Value step = position.dropLow(1).resize(trellis.stepWidth());
        return counted.with(
                        HEARD,
                        Value.concat(counted.get(HEARD), heard)
                                .ge(needed.appendZeros(1).minus(1)))
                .with(Stream.DATA, counted.data().repeat(2))
                .with(TrellisDecoder.STORES, Value.concat(position.bit(0).not(), position.bit(0)))
                .with(MultiBuffer.PLACE, step)
                .with(TrellisDecoder.TOP_STEP, step)
                .slice("write");
    }

    @Override
    public void draw(Stimulus stimulus) {
        int bits = stimulus.set(a, stimulus.size(1, mostBits, 1));
        int coded = new HeaderCode(bits, 1).codedBits();
        int sent = stimulus.set(
                length,
                Math.min(
                        mostLength,
                        switch (stimulus.deal("length", 4)) {
                            case 0 -> coded + stimulus.random().nextInt(-1, 2);
                            case 1 -> bits + CRC_BITS + stimulus.random().nextInt(-1, 2);
                            default -> stimulus.size(1, mostLength, BlockInterleaver.UMTS_COLUMNS.size());
                        }));
        int[] header = stimulus.deal("zeros", 5) == 0
                ? new int[bits]
                : stimulus.random().ints(bits, 0, 2).toArray();
        stimulus.put(
                llr,
                Luck.draw(stimulus)
                        .received(
                                code(stimulus.frame()).encode(header),
                                coded / 2.0 / sent,
                                llr.width(),
                                stimulus.random()));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(ControlEnd.RECEIVER.typical(
                llr, a.pin().orElse(Math.min(32, mostBits)), length.pin().orElse(Math.min(240, mostLength))));
    }

    @Override
    public Notes notes() {
        ToIntFunction<Frame> loading = frame -> frame.get(length) + code(frame).codedBits() + OVERHEAD;
        return new Notes(
                """
        The inverse of `header-tx`, on LLRs, one a beat as `packet-demux` gives them. It undoes the interleaver, adds up the repeats
        exactly, and runs a [Viterbi decoder](../viterbi.md) of 256 states. Only the LLRs' ratios matter.

        The header always comes out, and `ok` follows it on `m_axis_status`. That is 1 if the CRC holds, and at least `a` + 16 coded bits
        have a sum that is not 0; so silence never passes. A core can [take its settings](../files.md#steering) from the header, as in
        `hsdsch-rx@header-rx`. Pin `a` and `length` where you can: the default limits make the decoder large.""",
                "a=4 " + Llrs.clean(new HeaderCode(4, 40).encode(new int[] {1, 0, 1, 1})),
                new Notes.Clocks(
                        "the larger of %d * (`a` + 25), and `length` + 2 `a` + 112".formatted(trellis.turns()),
                        frame -> Math.max(loading.applyAsInt(frame), trellis.period(frame.get(a) + CRC_BITS))),
                new Notes.Clocks(
                        "twice each of those",
                        frame -> frame.get(length)
                                + loading.applyAsInt(frame)
                                + trellis.latency(frame.get(a) + CRC_BITS)
                                + OVERHEAD));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-bits", "1", "max-length", "4", "llr-bits", "2", "lanes", "2");
    }

    private HeaderCode code(Frame frame) {
        return new HeaderCode(frame.get(a), frame.get(length));
    }
}
