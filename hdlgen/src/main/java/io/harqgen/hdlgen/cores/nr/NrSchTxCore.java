package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.core.CFunction;
import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.qam.Content;
import io.harqgen.hdlgen.cores.qam.SymbolBeats;
import io.harqgen.hdlgen.cores.qam.SymbolOutput;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.qam.Labelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The definition of {@code nr-sch-tx}. */
public final class NrSchTxCore implements Core {
    private static final Field IN = Field.bits("in");

    private static final int TYPICAL_A = 100_392;
    private static final int TYPICAL_LENGTH = 114_048;

    private static final String DESCRIPTION = """
            The transmitter of 5G NR's shared channel, downlink or uplink: a transport block goes in, and
            the symbols of one transmission come out. The steps: the block's CRC, segmentation, each code block's CRC,
            LDPC encoding, rate matching, joining, scrambling and, with `output=iq`, mapping. Symbol i belongs to layer
            i mod `layers`. To retransmit, send the block again with the same `bg` and `nref`, and another `rv`.

            The core never holds the whole transport block. Each code block passes through four steps, and different
            blocks are in different steps at once, also across frames, so the slowest step sets the rate. The encoder
            sees a code word as columns of Zc bits, each in m words of P bits; P is the largest divisor of Zc within
            `lanes`. Around it, a block moves W bits a clock: 8 times `beat-symbols`.

            | step | does | clocks for a code block |
            | --- | --- | --- |
            | Loading | Adds the CRCs and the fillers, and fills one of the encoder's two buffers | m * ceil(P / W) for each of the 22 or 10 information columns |
            | Encoding | Works out only the columns that will be sent | m for each information column, and for each entry in the graph's rows that it uses |
            | Storing | Writes those columns, without the fillers, to one of two circular buffers | m * ceil(P / W) for each of them |
            | Sending | Selects, interleaves and scrambles | One for each `beat-symbols` symbols, or 1.25 with 1024QAM |

            The columns that will be sent run from the start of the `rv`, for the block's share of `length`, round a buffer
            that `nref` may shorten. Each parity column after the first four has a row of the graph to itself, which is
            skipped unless the column is among them. So a high code rate is quick, and with fewer `lanes` a low one
            may still keep up with its symbols.

            With `beat-symbols=2` an output beat may hold symbols of two code blocks, and only a frame's last may hold one
            alone. The bits of a beat's symbols follow each other with no gap, so the second of QPSK starts at bit 2.
            A buffer that `nref` cuts to fewer than 16 bits then takes 255 clocks more to store.

            """;

    private static final String EVIDENCE = """
             Symbols leave before the input has ended, so a misplaced `tlast` shows only on the last of them.

            The results match those of srsRAN 4G, MATLAB's 5G Toolbox, Sionna and python_5gtoolbox. `nr-ulsch-mux`
            adds the uplink's control bits.""";

    private final NrSchSettings sch;
    private final int lanes;
    private final SymbolBeats beats;
    private final SymbolOutput symbols;
    private final Port input;
    private final Port output;

    public NrSchTxCore(Declarations core) {
        sch = NrSchSettings.forBlocks(core, IN);
        lanes = core.parameter("lanes", "The most bits that the encoder works on in a clock", Domain.range(1, 128), 32);
        beats = SymbolBeats.declare(core, sch.mods(), "Symbols in an output beat, and bytes in an input beat");
        symbols = SymbolOutput.declare(core, beats, Labelling.THREE_GPP);
        input = core.input(Port.of(IN).withLanes(Byte.SIZE * beats.symbols()));
        output = core.output(symbols.port());
        Content.NR_CHANNEL.leaves(core);
    }

    @Override
    public Model model() {
        return frame -> symbols.model(
                sch.gold().scrambled(frame, sch.transmission(frame).apply(frame.get(IN))),
                frame.get(sch.mods().setting()));
    }

    @Override
    public void build(CoreIo io) {
        var transmitter = new NrSchTransmitter(io.circuit(), sch, beats, lanes);
        io.output(output, symbols.build(transmitter.build(io.settings(), io.input(input))));
    }

    @Override
    public void draw(Stimulus stimulus) {
        CodeBlocks blocks = sch.drawBlocks(stimulus);
        sch.drawTransmission(stimulus, blocks);
        stimulus.fill(IN, blocks.a());
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(TypicalFrame.named("BG1, A = 100392, G = 114048, 256QAM")
                .with("bg", 1)
                .with("mod", "256qam")
                .with("length", TYPICAL_LENGTH)
                .with("scramble", 1)
                .withRandom(TYPICAL_A, IN));
    }

    @Override
    public Notes notes() {
        return new Notes(
                DESCRIPTION + NrSchSettings.NOTES + EVIDENCE + "\n\n" + GroupSettings.NOTES
                        + " The whole transport block goes in all the same.",
                "bg=2 mod=qpsk length=96 scramble=1 c-init=32769 in=0xC0FFEE",
                NrSchTxClocks.period(sch, beats, lanes),
                NrSchTxClocks.latency(sch, beats, lanes));
    }

    @Override
    public List<CFunction> cFunctions() {
        return McsFunctions.ALL;
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-zc", "2", "bg", "1", "mod", "qpsk");
    }
}
