package io.harqgen.hdlgen.cores.nr.control;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.bits.Status;
import io.harqgen.hdlgen.cores.control.ControlEnd;
import io.harqgen.hdlgen.cores.control.ControlReceiver;
import io.harqgen.hdlgen.cores.control.LatestCode;
import io.harqgen.hdlgen.cores.control.ShortDecoder;
import io.harqgen.hdlgen.cores.polar.ListShape;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.cores.qam.Luck;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.control.ControlMessage;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.nr.control.NrBch;
import io.harqgen.model.nr.control.NrControlCode;
import io.harqgen.model.nr.control.NrDci;
import io.harqgen.model.polar.ListDecoder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The definitions of {@code nr-dci-rx}, {@code nr-bch-rx} and {@code nr-uci-rx}. */
public final class NrControlRxCore implements Core {
    /** For the settings, the ports' registers and the handover of a frame. */
    private static final int OVERHEAD = 24;

    private final ControlChannel channel;
    private final String page;
    private final String example;
    private final int paths;
    private final Optional<ListShape> list;
    private final Field llr;
    private final Port input;
    private final Port output;
    private final Port status;

    private NrControlRxCore(Declarations core, ControlChannel channel, String page, String example) {
        this.channel = channel;
        this.page = page;
        this.example = example;
        Domain<Integer> powers = Domain.choice(ListDecoder.SIZES, String::valueOf);
        paths = core.parameter("list", "The paths that the polar decoder keeps", powers, 8);
        int lanes = core.parameter(
                "lanes", "The values that each path works out in a clock; results do not depend on it", powers, 4);
        llr = Field.signedWords(Llrs.NAME, core.parameter("llr-bits", "Bits in an LLR", Domain.range(4, Byte.SIZE), 6));
        list = channel.polar().map(code -> new ListShape(code, paths, lanes, llr.width()));
        input = core.input(channel.codedPort(llr));
        output = core.output(Port.of(ControlEnd.OUT));
        status = core.output(Port.of(Status.OK).named("status"));
    }

    public static Core dci(Declarations core) {
        return new NrControlRxCore(
                core,
                new DciChannel(core, ControlEnd.RECEIVER),
                ControlPages.DCI_RX,
                "a=4 rnti=17921 " + heard(new NrDci(4, 40, 17_921, OptionalInt.empty())));
    }

    public static Core bch(Declarations core) {
        return new NrControlRxCore(
                core,
                new BchChannel(core),
                ControlPages.BCH_RX,
                "cell=321 " + heard(new NrBch(321, 8, OptionalInt.empty())));
    }

    public static Core uci(Declarations core) {
        return new NrControlRxCore(
                core,
                new UciChannel(core, ControlEnd.RECEIVER),
                ControlPages.UCI_RX,
                "a=2 dtx=20 llr=-9,7,-6,-8,-2,-7,-5,9,-8,3,8,-6");
    }

    /** The LLRs of the message 1010... */
    private static String heard(NrControlCode code) {
        int[] message =
                IntStream.range(0, code.messageBits()).map(bit -> 1 - bit % 2).toArray();
        return Llrs.clean(code.encode(message));
    }

    @Override
    public Model model() {
        var decoder = new ListDecoder(paths, llr.width() + ListDecoder.HEADROOM);
        var codes = new LatestCode<>(channel::code);
        return frame -> {
            ControlMessage message = codes.apply(frame).decode(frame.get(llr), decoder);
            return Frame.of(ControlEnd.OUT, message.bits()).with(Status.OK, message.ok() ? 1 : 0);
        };
    }

    @Override
    public void build(CoreIo io) {
        Stream decoded =
                ControlReceiver.of(channel.jobs(io.settings()), io.input(input), channel.decoders(list), input.lanes());
        ControlReceiver.output(io, decoded, output, status, passed -> passed);
    }

    @Override
    public void draw(Stimulus stimulus) {
        channel.draw(stimulus);
        NrControlCode code = channel.code(channel.asSent(stimulus.frame(), stimulus));
        int[] sent =
                code.encode(stimulus.random().ints(code.messageBits(), 0, 2).toArray());
        double rate = (code.messageBits() + 12.0 * code.blocks().size()) / code.length();
        int[] llrs = Luck.draw(stimulus).received(sent, rate, llr.width(), stimulus.random());
        if (code.blocks().size() > 1 && stimulus.random().nextInt(3) == 0) {
            // One block of two is silent.
            int first = stimulus.random().nextInt(2) * (llrs.length / 2);
            Arrays.fill(llrs, first, first + llrs.length / 2, 0);
        }
        stimulus.put(llr, llrs);
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(channel.typical(ControlEnd.RECEIVER, llr));
    }

    @Override
    public Notes notes() {
        return new Notes(
                page,
                example,
                new Notes.Clocks(
                        "for each polar block, the [slowest step](../polar.md#timing): about 25 clocks for each of its K bits with a list, and at least E + N"
                                + (channel.hasShortCodes() ? "; for a short code, `length` + 2^(A - 1) + 160" : ""),
                        this::period),
                new Notes.Clocks("loading and decoding one after the other, and about 3 K more", this::latency));
    }

    private int period(Frame frame) {
        NrControlCode code = channel.code(frame);
        return code.blocks().isEmpty()
                ? shortClocks(code)
                : code.blocks().size() * channel.clocks(code, clocks -> clocks.decoderPeriod(list.orElseThrow()));
    }

    private int latency(Frame frame) {
        NrControlCode code = channel.code(frame);
        return OVERHEAD
                + channel.scramblerClocks()
                + (code.blocks().isEmpty()
                        ? shortClocks(code)
                        : channel.clocks(
                                code,
                                clocks -> clocks.decoderLatency(list.orElseThrow())
                                        + (code.blocks().size() - 1) * clocks.decoderPeriod(list.orElseThrow())));
    }

    private static int shortClocks(NrControlCode code) {
        return code.length() + ShortDecoder.clocks(code.messageBits());
    }

    @Override
    public Map<String, String> smallConfiguration() {
        var choices = new HashMap<>(channel.smallConfiguration());
        choices.putAll(Map.of("list", "1", "lanes", "1", "llr-bits", "4"));
        return choices;
    }
}
