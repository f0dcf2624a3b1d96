package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.bits.CrcAttacher;
import io.harqgen.hdlgen.cores.bits.FrameInterleaver;
import io.harqgen.hdlgen.cores.convolutional.ConvolutionalEncoder;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.hsdpa.BlockInterleaver;
import io.harqgen.model.hsdpa.ConvolutionalCode;
import io.harqgen.model.hsdpa.HeaderCode;
import io.harqgen.model.hsdpa.RateMatching;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The definition of {@code header-tx}. */
public final class HeaderTxCore implements Core {
    private static final StreamField<Value> CODED = StreamField.bits("coded");

    private static final Field IN = Field.bits("in");
    private static final Field OUT = Field.bits("out");
    private static final int LARGEST = 1 << 16;

    private final int maxBits;
    private final int maxLength;
    private final Setting<Integer> bits;
    private final Setting<Integer> length;
    private final Port input;
    private final Port output;

    public HeaderTxCore(Declarations core) {
        int mostIn = core.parameter("max-bits", "The most bits in a header", Domain.range(1, LARGEST), 512);
        int mostOut = core.parameter("max-length", "The most bits sent for one", Domain.range(1, LARGEST), 4096);
        bits = core.setting(
                Setting.of("bits", "Bits in `in`", Domain.range(1, mostIn)).fromData(frame -> frame.get(IN).length));
        length = core.setting(Setting.of("length", "Bits to send", Domain.range(1, mostOut)));
        maxBits = bits.pin().orElse(mostIn);
        maxLength = length.pin().orElse(mostOut);
        input = core.input(Port.of(IN));
        output = core.output(Port.of(OUT));
    }

    @Override
    public Model model() {
        return frame -> Frame.of(OUT, code(frame).encode(frame.get(IN)));
    }

    @Override
    public void build(CoreIo io) {
        Circuit m = io.circuit();
        var jobs = new Fork(io.settings().hold("checked"));
        Stream inputJob = jobs.branch("input_job");
        Stream matchJob = jobs.branch("match_job");
        Stream interleaveJob = jobs.branch("interleave_job");
        Stream in = io.input(input);
        Stream coded = m.module("encoder", "Appends the CRC and the tail, and encodes.", () -> {
            StreamField<Value> left = StreamField.of(bits);
            Stream framed = new Framer(inputJob).countingDown(left, 1).attach("framed", in);
            Stream header = Framer.requireLastWhen(
                            "length", framed, framed.get(left).eq(1))
                    .slice("header");
            return ConvolutionalEncoder.oneByOne(ConvolutionalEncoder.steps(
                    ConvolutionalCode.TERMINATED,
                    CrcAttacher.of("crc", header, HeaderCode.CRC),
                    maxBits + HeaderCode.CRC.width()));
        });
        Stream matched = m.module(
                "matcher",
                "Drops or repeats coded bits to reach the length.",
                () -> RateMatcher.build(selection(matchJob), coded).slice("matched"));
        Stream sizes = interleaveJob;
        Value top = sizes.get(length).minus(1).resize(Value.bitsFor(maxLength - 1L));
        io.output(
                output,
                FrameInterleaver.of(
                        sizes.with(
                                        BlockAddressGenerator.TOP,
                                        top.onlyIf(sizes.bad().not()))
                                .hold("sized"),
                        Value.FALSE,
                        matched,
                        maxLength,
                        each -> BlockAddressGenerator.of(each, BlockInterleaver.UMTS_COLUMNS)));
    }

    /** The rate matcher's settings: e_ini = e_plus = X, and e_minus is the length. */
    private Stream selection(Stream jobs) {
        int width = Value.bitsFor(Math.max(new HeaderCode(maxBits, 1).codedBits(), maxLength));
        Value doubled = jobs.get(bits).appendZeros(1).resize(width);
        Stream sized = jobs.with(CODED, doubled.plus(ConvolutionalCode.codedBits(HeaderCode.CRC.width())))
                .hold("selection");
        return sized.with(RateMatcher.MODE, RateMatcher.code(RateMatching.Mode.SELECT))
                .with(RateMatcher.E_INI, sized.get(CODED))
                .with(RateMatcher.E_PLUS, sized.get(CODED))
                .with(RateMatcher.E_MINUS, sized.get(length).resize(width));
    }

    @Override
    public void draw(Stimulus stimulus) {
        int count = stimulus.set(bits, stimulus.size(1, maxBits, 1));
        stimulus.fill(IN, count);
        int nearCoded = new HeaderCode(count, 1).codedBits() + stimulus.random().nextInt(-1, 2);
        stimulus.set(
                length,
                stimulus.deal("near the coded size", 4) == 0
                        ? Math.min(maxLength, nearCoded)
                        : stimulus.size(1, maxLength, BlockInterleaver.UMTS_COLUMNS.size()));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        int count = bits.pin().orElse(Math.min(32, maxBits));
        int sent = length.pin().orElse(Math.min(240, maxLength));
        return Optional.of(TypicalFrame.named(count + " bits in " + sent)
                .with("length", sent)
                .withRandom(count, IN));
    }

    @Override
    public Notes notes() {
        ToIntFunction<Frame> steps = frame -> Math.max(code(frame).codedBits(), frame.get(length));
        return new Notes(
                """
                Protects the headers of one or more packets apart from their data, so that a receiver can read each
                packet's `xrv` before it touches a soft buffer. `in` is the headers joined, in a layout of your own.
                `packet-mux` then puts the result and the data into radio frames.

                | step | does | bits after it |
                | --- | --- | --- |
                | CRC | Appends the remainder by D^16 + D^12 + D^5 + 1, lowest power first | `bits` + 16 |
                | Tail | Appends 8 zeros | `bits` + 24 |
                | Code | Rate 1/2 from state 0, with 561 and then 753 in octal; the top bit takes the newest input | X = 2 * (`bits` + 24) |
                | Rate matching | The `select` loop of `rate-matcher`, with `e-ini` = `e-plus` = X and `e-minus` = `length` | `length` |
                | Interleaver | The 30 columns of `block-interleaver` | `length` |

                The published scheme names only these steps. Every code, size and order is our choice.

                `header-rx` is the
                receiver. The core sends
                any `length`, but below `bits` + 16 no receiver can decode it, and the code has its full strength only
                from X up.""",
                "length=40 in=1011",
                new Notes.Clocks(
                        "a clock for each bit sent, or for each of the X if those are more, plus 2",
                        frame -> steps.applyAsInt(frame) + 2),
                new Notes.Clocks(
                        "a clock for each bit sent, or for each of the X if those are more, plus 20",
                        frame -> steps.applyAsInt(frame) + 20));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-bits", "2", "max-length", "4");
    }

    private HeaderCode code(Frame frame) {
        return new HeaderCode(frame.get(bits), frame.get(length));
    }
}
