package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.core.CFunction;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.harq.BlockReceiver;
import io.harqgen.hdlgen.cores.harq.Deadline;
import io.harqgen.hdlgen.cores.harq.TransportCore;
import io.harqgen.hdlgen.cores.harq.TransportSettings;
import io.harqgen.hdlgen.cores.ldpc.decoder.LdpcSettings;
import io.harqgen.hdlgen.cores.qam.Content;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.cores.qam.SymbolBeats;
import io.harqgen.hdlgen.cores.turbo.DecoderSettings;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.harq.SoftLayout;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.nr.Mcs;
import io.harqgen.model.nr.NrReceiver;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.model.qam.Modulation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The definition of {@code nr-sch-rx}. */
public final class NrSchRxCore implements TransportCore {
    /** Eight code blocks of graph 2, or four of graph 1. */
    public static final int USUAL_MAX_A = 30_504;

    /** Between the steps of one code block, and in their pipelines. */
    private static final int TURN_CLOCKS = 250;

    private static final String DESCRIPTION = """
            The receiver of 5G NR's shared channel, and the inverse of `nr-sch-tx`: LLRs in, and a transport block
            with its ACK out. A symbol's LLRs go in together, as `qam-demapper` gives them. With `beat-symbols=2` those of the
            next symbol follow them in the same beat with no gap, and two bytes come out in a beat.

            The core descrambles the LLRs, and passes each code block through the steps below. Different blocks are in
            different steps at once, also across frames, so the slowest step sets the rate. A block's *span* S runs from the
            start of its circular buffer to the last place that any of its transmissions has reached; with `soft=external`
            it is all of N_cb.

            | step | does | clocks for a code block |
            | --- | --- | --- |
            | Input | Takes the LLRs | One for each beat |
            | Filling | Clears the sums that the span has grown by, or loads the old ones | S / W at most |
            | Adding | Adds the LLRs to the sums, as `nr-rate-dematcher` does | E / W; where bits repeat, up to E |
            | Reading | Measures the sums, and queues them for the decoder | S / W |
            | Decoding | That of `nr-ldpc-decoder`, on the columns that have been reached | Fewer at a high code rate |
            | Checking | Checks the CRCs, keeps the bits and gives them out | K / 8, or K / 16 with `beat-symbols=2` |

            A combiner fills a block while it reads the one before, and then adds. The widths follow from the parameters,
            and change no result:

            | variant | W | combiners | while a combiner fills and reads |
            | --- | --- | --- | --- |
            | `lanes` times `engines` up to %1$d | 8 | 1 | The input waits |
            | More than that | 16; 8 with `soft=external` | 1 | The input goes to a queue |
            | `beat-symbols=2` | The same | 2 | The other one adds, and there is the queue too |

            A code block passes if its CRC holds and the decoder had to guess none of its bits. This decoder depends on the
            LLRs' scale, so where the sums were halved as they overflowed, up to two of those halvings are undone on their
            way to it.

            """.formatted(NrSchRxShape.MOST_LANES_OF_NARROW);

    private final NrSchSettings sch;
    private final LdpcSettings decoding;
    private final Port input;
    private final TransportSettings transport;
    private final NrSchRxShape shape;

    public NrSchRxCore(Declarations core) {
        sch = NrSchSettings.forLlrs(core, USUAL_MAX_A);
        decoding = LdpcSettings.declare(core);
        Field llr = decoding.llrs(Llrs.NAME);
        SymbolBeats form =
                SymbolBeats.declare(core, sch.mods(), "Symbols in an input beat, and bytes in an output beat");
        input = core.input(form.port(llr));
        transport = TransportSettings.declare(core, llr, form.symbols(), sch::layouts);
        shape = NrSchRxShape.of(
                form, decoding, sch.codes(), transport.external().isPresent());
        Content.NR_CHANNEL.enters(core);
    }

    @Override
    public Model model() {
        var receiver = new NrReceiver(decoding.llrBits(), decoding.rule());
        return transport.model(
                frame -> receiver.reception(
                        sch.transmission(frame), decoding.stop().of(frame)),
                frame -> sch.gold().descrambled(frame, frame.get(Llrs.NAME)));
    }

    @Override
    public void build(CoreIo io) {
        var receiver = new NrSchReceiver(sch, shape, transport.buffers(), BlockReceiver.settings(io), io.input(input));
        BlockReceiver.build(io, transport, receiver, receiver.jobs());
    }

    @Override
    public void draw(Stimulus stimulus) {
        new NrSchStimulus(sch, decoding, transport).draw(stimulus);
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        CodeBlocks blocks = sch.largest().get(0);
        int bits = sch.mods().lanes();
        int unit = bits * sch.channel().layers().pin().orElse(1);
        int length = (blocks.count() * blocks.blockBits() * 9 / 8 / unit + 1) * unit;
        Modulation mod = sch.mods().supported().get(sch.mods().supported().size() - 1);
        return Optional.of(TypicalFrame.named("A = %d, BG%s, %s, rate 8/9, 10 full iterations"
                        .formatted(blocks.a(), blocks.graph(), mod.toString().toUpperCase(Locale.ROOT)))
                .with("bg", blocks.graph())
                .with("a", blocks.a())
                .with("mod", mod)
                .with("early", 0)
                .with(Llrs.NAME, LdpcSettings.zeros(length)));
    }

    @Override
    public Notes notes() {
        return new Notes(
                DESCRIPTION
                        + String.join(
                                "\n\n",
                                LdpcSettings.NOTES,
                                NrSchSettings.NOTES + """
                 A block's size is its `a`, `bg` and N_cb, the
                places that `nref` leaves; all else may change from one transmission to the next.""",
                                GroupSettings.NOTES
                                        + " `cbgfi=0` clears the sums of the blocks that are sent, but one that has passed stays passed.",
                                TransportSettings.NOTES),
                example(),
                new Notes.Clocks("the same as the latency", this::clocks),
                new Notes.Clocks(
                        ("`%d + C * (T_decode + T_add + T_halve + N_cb / 4 + K / 8 + %d)` clocks for C code blocks, most of which overlap."
                                        + " T_decode is the latency of `nr-ldpc-decoder` with all columns. T_add is %s. T_halve is about N_cb / 8 for each halving"
                                        + " of the sums, and with `soft=external` K / 64 more"
                                        + TransportSettings.MEMORY_CLOCKS_IN_WORDS)
                                .formatted(NrSchPlanner.CLOCKS, TURN_CLOCKS, NrLlrLocator.CLOCKS_IN_WORDS),
                        this::clocks));
    }

    @Override
    public List<CFunction> cFunctions() {
        var functions = new ArrayList<>(McsFunctions.ALL);
        functions.addAll(deadline().functions());
        functions.addAll(transport.softBytes(List.of("a", "bg", "nref"), """
                uint32_t b = a + (a <= 3824 ? 16u : 24u), c = {{top}}_code_blocks(a, bg);
                uint32_t k = b / c + (c > 1 ? 24u : 0u);
                uint32_t columns = bg == 1 ? 22 : b > 640 ? 10 : b > 560 ? 9 : b > 192 ? 8 : 6;
                uint32_t least = (k + columns - 1) / columns, step = 1, whole, ncb;
                while (least > 16 * step) step *= 2;
                whole = (bg == 1 ? 66u : 50u) * ((least + step - 1) / step * step);
                ncb = nref != 0 && nref < whole ? nref : whole;
                return 8 * c * ((ncb + 7) / 8 + (k / 8 + 7) / 8 + 1);"""));
        return functions;
    }

    @Override
    public TransportSettings transport() {
        return transport;
    }

    @Override
    public Deadline deadline() {
        return NrDeadline.build(sch, shape, decoding.stop(), transport);
    }

    @Override
    public Frame grant(int mostBits) {
        CodeBlocks blocks = sch.all().stream()
                .min(Comparator.comparingInt((CodeBlocks own) -> own.a() > mostBits ? own.a() : -own.a())
                        .thenComparing(own -> own.graph() != Mcs.graph(own.a(), 2, 3)))
                .orElseThrow();
        return sch.channel()
                .grant(blocks.count() * blocks.blockBits())
                .with(sch.a(), blocks.a())
                .with(sch.graph(), blocks.graph());
    }

    @Override
    public int[] transmit(Frame frame, int[] transportBlock) {
        return sch.transmission(frame).apply(transportBlock);
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("a", "8", "bg", "2", "mod", "qpsk", "lanes", "1", "llr-bits", "4", "iterations", "1");
    }

    private int clocks(Frame frame) {
        NrTransmission sent = sch.transmission(frame);
        LdpcCode code = sent.blocks().code();
        int decoder = shape.decoder()
                .clocks(
                        code,
                        code.graph().columns(),
                        frame.get(decoding.stop().iterations()),
                        frame.get(decoding.stop().early()));
        var size = new SoftLayout.Block(sent.blocks().blockBits(), sent.ncb());
        return NrSchPlanner.CLOCKS
                + sch.extraPlanClocks()
                + transport.memoryClocks(NrReceiver.layoutOf(sent.blocks(), sent.ncb()))
                + IntStream.range(0, sent.blocks().count())
                        .map(block -> decoder
                                + sent.ncb() / 4
                                + size.bytes()
                                + transport.scalingClocks(frame, size, sent.mostCopies(block))
                                + NrLlrLocator.clocks(sent.rateMatching(block))
                                + TURN_CLOCKS)
                        .sum();
    }

    /** Every seventh LLR is wrong. */
    private static String example() {
        var sent = new NrTransmission(new CodeBlocks(BaseGraph.TWO, 24), Modulation.QPSK, 1, 96, 0, 0);
        return "bg=2 a=24 llr="
                + DecoderSettings.example(sent.apply(Field.bits("in").parse("0xC0FFEE")));
    }
}
