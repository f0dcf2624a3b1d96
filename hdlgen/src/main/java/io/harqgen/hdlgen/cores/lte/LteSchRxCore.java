package io.harqgen.hdlgen.cores.lte;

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
import io.harqgen.hdlgen.cores.harq.TransportStimulus;
import io.harqgen.hdlgen.cores.qam.Content;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.cores.turbo.DecoderSettings;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.circular.LteRateMatching;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.harq.ScaledSums;
import io.harqgen.model.harq.SoftLayout;
import io.harqgen.model.lte.LteCodeBlocks;
import io.harqgen.model.lte.LteReceiver;
import io.harqgen.model.lte.LteTransmission;
import io.harqgen.model.lte.LteTurboEncoder;
import io.harqgen.model.qam.Modulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The definition of {@code lte-sch-rx}. */
public final class LteSchRxCore implements TransportCore {
    private static final int TYPICAL_ITERATIONS = 4;

    /** Between the steps of one code block, and in their pipelines. */
    private static final int TURN_CLOCKS = 200;

    private static final String DESCRIPTION = """
            The receiver of LTE's downlink shared channel, and the inverse of `lte-sch-tx`: LLRs in, and a transport block
            with its ACK out. A symbol's LLRs go in together, as `qam-demapper` gives them. The core descrambles them, and
            passes each code block through five steps. Different blocks are in different steps at once, also across frames.

            | step | does | clocks for a code block |
            | --- | --- | --- |
            | Combining | Adds the LLRs to the sums of the circular buffer, after clearing or loading those | E / 2 and one for every 16 symbols; N_cb / 8 to clear or load, and for each halving |
            | Storing | Copies the sums to the de-interleaver | N_cb / 8 |
            | Loading | Gives them to the decoder of `lte-turbo-decoder`, with the fillers as sure zeros | K |
            | Decoding | Stops early on the block's CRC | Those of two passes for each iteration |
            | Checking | Checks the CRCs, keeps the bits and gives them out | K |

            Storing cannot overlap with combining or loading, and with one engine loading cannot overlap with decoding.
            With several, the rate is that of decoding alone down to about 4 iterations on 8 engines.

            """;

    private final LteSchSettings sch;
    private final DecoderSettings decoding;
    private final LteDecoder decoder;
    private final Port input;
    private final TransportSettings transport;

    public LteSchRxCore(Declarations core) {
        sch = LteSchSettings.forLlrs(core, LteSchTxCore.TYPICAL_A);
        // Wider LLRs would not fit the sums.
        decoding = DecoderSettings.declare(core, Byte.SIZE);
        decoder = LteDecoder.of(decoding.llrBits(), LteDecoder.engines(core), sch.sizes());
        Field llr = decoding.llrs(Llrs.NAME);
        input = core.input(sch.mods().symbolPort(llr));
        transport = TransportSettings.declare(core, llr, 1, sch::layouts);
        Content.LTE_CHANNEL.enters(core);
    }

    @Override
    public Model model() {
        var receiver = new LteReceiver(decoding.llrBits(), decoder.design().engines());
        return transport.model(
                frame -> receiver.reception(
                        sch.transmission(frame), decoding.stop().of(frame)),
                frame -> sch.gold().descrambled(frame, frame.get(Llrs.NAME)));
    }

    @Override
    public void build(CoreIo io) {
        var receiver = new LteSchReceiver(sch, decoder, decoding.addedTo(BlockReceiver.settings(io)), io.input(input));
        BlockReceiver.build(io, transport, receiver, receiver.jobs());
    }

    @Override
    public void draw(Stimulus stimulus) {
        Optional<Frame> earlier = transport.buffers().draw(stimulus);
        earlier.ifPresent(frame -> List.of(sch.a(), sch.nir()).forEach(kept -> stimulus.set(kept, frame.get(kept))));
        LteCodeBlocks blocks =
                earlier.map(frame -> new LteCodeBlocks(frame.get(sch.a()))).orElseGet(() -> sch.drawBlocks(stimulus));
        sch.drawTransmission(stimulus, blocks);
        decoding.stop().draw(stimulus, blocks.count() * LteTurboEncoder.codedBits(blocks.largerSize()));
        new TransportStimulus(transport, sch.gold())
                .draw(stimulus, blocks.a(), new LteSchSender(sch.transmission(stimulus.frame())));
    }

    /** The largest block, at the code rate of a category 4 terminal's. */
    @Override
    public Optional<TypicalFrame> typicalFrame() {
        int a = sch.largest().a();
        int unit = Modulation.QAM64.bits() * sch.channel().layers().pin().orElse(1);
        long share = (long) a * LteSchTxCore.TYPICAL_LENGTH / LteSchTxCore.TYPICAL_A;
        int length = Math.toIntExact((share + unit - 1) / unit * unit);
        return Optional.of(
                TypicalFrame.named("A = %d, G = %d, 64QAM, %d full iterations".formatted(a, length, TYPICAL_ITERATIONS))
                        .with("a", a)
                        .with("mod", Modulation.QAM64)
                        .with("iterations", TYPICAL_ITERATIONS)
                        .with("early", 0)
                        .withRandom(length, input.fields().get(0)));
    }

    @Override
    public Notes notes() {
        return new Notes(
                DESCRIPTION
                        + String.join(
                                "\n\n",
                                DecoderSettings.NOTES,
                                LteSchSettings.NOTES + """
                         A block's size is its `a` and N_cb, the
                        places that `nir` leaves each code block; all else may change from one transmission to the next.""",
                                """
                        A code block passes if its CRC holds. A bit of which nothing is known decodes as 1, and no CRC
                        accepts a block of ones.""",
                                TransportSettings.NOTES),
                example(),
                new Notes.Clocks(
                        ("`max(T_add + 2 * T_store, T_store + K, T_decoder) + %d` clocks for each code block, and for a retransmission"
                                                + " the latency and K more. T_add and T_store are those of combining and storing in the table above. T_decoder is"
                                                + " 2 I passes for I iterations, and with one engine K more; %s")
                                        .formatted(TURN_CLOCKS, decoder.passInWords())
                                + TransportSettings.MEMORY_CLOCKS_IN_WORDS,
                        frame -> period(frame) + memoryClocks(frame)),
                new Notes.Clocks(
                        "`T_add + 2 * T_store + K + %d` clocks and 2 I passes, all for the first code block"
                                        .formatted(LteSchPlanner.CLOCKS + 2 * TURN_CLOCKS)
                                + TransportSettings.MEMORY_CLOCKS_IN_WORDS,
                        frame -> steps(frame, 0).latency() + memoryClocks(frame)));
    }

    @Override
    public List<CFunction> cFunctions() {
        var functions = new ArrayList<>(deadline().functions());
        functions.addAll(transport.softBytes(List.of("a", "nir"), """
                uint32_t c = a + 24 <= 6144 ? 1 : (a + 23) / 6120 + 1;
                uint32_t b = a + 24 + (c > 1 ? 24 * c : 0);
                uint32_t least = (b + c - 1) / c;
                uint32_t step = least <= 512 ? 8 : least <= 1024 ? 16 : least <= 2048 ? 32 : 64;
                uint32_t larger = least < 40 ? 40 : (least + step - 1) / step * step;
                uint32_t spare = c * larger - b, words = 0, block;
                for (block = 0; block < c; ++block) {
                    uint32_t k = block < spare / 64 ? larger - 64 : larger;
                    uint32_t whole = 96 * ((k + 35) / 32);
                    uint32_t ncb = nir != 0 && nir / c < whole ? nir / c : whole;
                    words += (ncb + 7) / 8 + (k / 8 - (block == 0 ? spare % 64 / 8 : 0) + 7) / 8 + 1;
                }
                return 8 * words;"""));
        return functions;
    }

    @Override
    public TransportSettings transport() {
        return transport;
    }

    @Override
    public Deadline deadline() {
        return LteDeadline.build(sch, decoder, decoding.stop(), transport);
    }

    @Override
    public Frame grant(int mostBits) {
        int a = sch.a().pin().orElse(Math.min(mostBits, sch.largest().a()));
        return sch.channel().grant(a + Crc.CRC24A.width()).with(sch.a(), a);
    }

    @Override
    public int[] transmit(Frame frame, int[] transportBlock) {
        return sch.transmission(frame).apply(transportBlock);
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("a", "8", "mod", "qpsk", "llr-bits", "4", "iterations", "1");
    }

    /** The clocks of a code block's steps. */
    private record Steps(int adding, int storing, int loading, int decoding, boolean overlaps) {
        int period() {
            int decoder = overlaps ? decoding : loading + decoding;
            return Math.max(adding + 2 * storing, Math.max(storing + loading, decoder)) + TURN_CLOCKS;
        }

        int latency() {
            return adding + 2 * storing + loading + decoding + LteSchPlanner.CLOCKS + 2 * TURN_CLOCKS;
        }

        int alone() {
            return latency() + loading;
        }
    }

    /** A retransmission may have to wait for the whole of the frame before it. */
    private int period(Frame frame) {
        int all = IntStream.range(0, sch.transmission(frame).blocks().count())
                .map(block -> steps(frame, block).period())
                .sum();
        return frame.get(transport.buffers().fresh())
                ? all
                : all + steps(frame, 0).alone();
    }

    private int memoryClocks(Frame frame) {
        LteTransmission sent = sch.transmission(frame);
        return transport.memoryClocks(LteReceiver.layoutOf(sent.blocks(), sent.nir()));
    }

    private Steps steps(Frame frame, int block) {
        LteTransmission sent = sch.transmission(frame);
        int k = sent.blocks().size(block);
        LteRateMatching matching = sent.rateMatching(block);
        return new Steps(
                LteBitSelector.reads(matching, k + LteTurboEncoder.TAIL, LteLlrLocator.LANES)
                        + matching.length() / sent.mod().bits() / ScaledSums.STRETCH
                        + transport.scalingClocks(
                                frame,
                                LteReceiver.layoutOf(sent.blocks(), sent.nir())
                                        .blocks()
                                        .get(block),
                                sent.mostCopies(block)),
                SoftLayout.wordsOf(matching.ncb()),
                k,
                decoding.clocks(frame, decoder.design(), k),
                decoder.design().engines() > 1);
    }

    /** Every seventh LLR is wrong. */
    private static String example() {
        var sent = new LteTransmission(new LteCodeBlocks(24), Modulation.QPSK, 1, 120, 0, 0);
        return "a=24 llr=" + DecoderSettings.example(sent.apply(Field.bits("in").parse("0xC0FFEE")));
    }
}
