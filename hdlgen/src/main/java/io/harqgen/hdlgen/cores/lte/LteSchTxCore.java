package io.harqgen.hdlgen.cores.lte;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.qam.Content;
import io.harqgen.hdlgen.cores.qam.SymbolOutput;
import io.harqgen.model.circular.LteRateMatching;
import io.harqgen.model.frame.Field;
import io.harqgen.model.lte.LteCodeBlocks;
import io.harqgen.model.lte.LteTransmission;
import io.harqgen.model.lte.LteTurboEncoder;
import io.harqgen.model.qam.Labelling;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The definition of {@code lte-sch-tx}. */
public final class LteSchTxCore implements Core {
    private static final Field IN = Field.bits("in");

    /** A category 4 terminal's largest transport block, and what carries it. */
    static final int TYPICAL_A = 75_376;

    static final int TYPICAL_LENGTH = 86_400;

    /** Between two code blocks in any part. */
    private static final int GAP = 20;

    /** A frame's share of the planners. */
    private static final int SHORTEST = 130;

    /** The planners and the pipelines, end to end. */
    private static final int DELAY = 260;

    private static final String DESCRIPTION = """
            The transmitter of LTE's downlink shared channel: a transport block goes in, a byte a beat, and the symbols
            of one transmission come out. The steps: the block's CRC, segmentation, each code block's CRC, turbo
            encoding, rate matching, joining, scrambling and, with `output=iq`, mapping. Symbol i belongs to layer
            i mod `layers`. To retransmit, send the block again with the same `nir` and another `rv`.

            The core never holds the whole transport block. It has `lte-turbo-encoder` with `lanes=8` and `lte-rate-matcher`
            with `places=8`. One code block loads, the one before it is encoded, and a third is sent, also across frames.

            """;

    private static final String EVIDENCE = """


            Symbols leave before the input has ended, so a misplaced `tlast` shows only on the last of them.

            The results match those of srsRAN 4G, OpenAirInterface, Maunder's turbo-3gpp-matlab and a test case of Texas
            Instruments. The uplink's channel interleaver and control bits, and 1024QAM, are not covered.""";

    private final LteSchSettings sch;
    private final SymbolOutput symbols;
    private final Port input;
    private final Port output;

    public LteSchTxCore(Declarations core) {
        sch = LteSchSettings.forBlocks(core, IN);
        symbols = SymbolOutput.declare(core, sch.mods(), Labelling.THREE_GPP);
        input = core.input(Port.of(IN).withLanes(Byte.SIZE));
        output = core.output(symbols.port());
        Content.LTE_CHANNEL.leaves(core);
    }

    @Override
    public Model model() {
        return frame -> symbols.model(
                sch.gold().scrambled(frame, sch.transmission(frame).apply(frame.get(IN))),
                frame.get(sch.mods().setting()));
    }

    @Override
    public void build(CoreIo io) {
        io.output(output, symbols.build(LteSchTransmitter.of(io.settings(), io.input(input), sch)));
    }

    @Override
    public void draw(Stimulus stimulus) {
        LteCodeBlocks blocks = sch.drawBlocks(stimulus);
        sch.drawTransmission(stimulus, blocks);
        stimulus.fill(IN, blocks.a());
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(TypicalFrame.named("A = %d, G = %d, 64QAM".formatted(TYPICAL_A, TYPICAL_LENGTH))
                .with("mod", "64qam")
                .with("length", TYPICAL_LENGTH)
                .with("scramble", 1)
                .withRandom(TYPICAL_A, IN));
    }

    @Override
    public Notes notes() {
        return new Notes(
                DESCRIPTION + LteSchSettings.NOTES + EVIDENCE,
                "mod=qpsk length=48 scramble=1 c-init=16385 in=0x1234",
                new Notes.Clocks(
                        ("`max(%d, max(K / 8, E / Qm + T_idle) + %d)` clocks for each code block. T_idle is the rate matcher's"
                                        + " reads of 8 places beyond E / 8, which it spends on NULLs")
                                .formatted(SHORTEST, GAP),
                        frame -> period(sch.transmission(frame))),
                new Notes.Clocks(
                        "twice the bytes of a code block, plus " + DELAY,
                        frame -> 2 * sch.transmission(frame).blocks().largerSize() / Byte.SIZE + DELAY));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-k", "40", "mod", "qpsk");
    }

    private static int period(LteTransmission sent) {
        return IntStream.range(0, sent.blocks().count())
                .map(block -> {
                    int k = sent.blocks().size(block);
                    LteRateMatching matching = sent.rateMatching(block);
                    int idle = LteBitSelector.reads(matching, k + LteTurboEncoder.TAIL, RowBanks.LANES)
                            - matching.length() / RowBanks.LANES;
                    int sending = matching.length() / sent.mod().bits() + idle;
                    return Math.max(SHORTEST, Math.max(k / Byte.SIZE, sending) + GAP);
                })
                .sum();
    }
}
