package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.qam.Content;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The definition of {@code nr-rate-matcher}. */
public final class NrRateMatcherCore implements Core {
    private static final Field IN = Field.bits("in");
    private static final Field OUT = Field.bits("out");
    private static final int USUAL_SYMBOL_BITS = 16;

    private final NrSelectionSettings matching;
    private final Port input;
    private final Port output;

    public NrRateMatcherCore(Declarations core) {
        matching = NrSelectionSettings.forCodeWords(core, IN);
        input = core.input(Port.of(IN).withLanes(NrRateMatcher.LANES));
        output = core.output(matching.mods().symbolPort(OUT));
        core.checksLength();
        core.countsLastBeat();
        Content.NR_CHANNEL.leaves(core);
    }

    @Override
    public Model model() {
        return frame -> Frame.of(OUT, matching.rateMatching(frame).apply(frame.get(IN)));
    }

    @Override
    public void build(CoreIo io) {
        io.output(
                output,
                NrRateMatcher.build(
                        io.settings(),
                        io.input(input),
                        matching.mods(),
                        matching.lifting().codes().longest()));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.fill(IN, matching.draw(stimulus));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(
                matching.typicalFrame().withRandom(matching.largestCode().codedBits(), IN));
    }

    @Override
    public Notes notes() {
        ToIntFunction<Frame> beats = frame -> input.beats(frame, matching.size(frame));
        // Two divisions take a clock for each bit of the number of symbols.
        int planning = 2 * Math.max(0, matching.symbolBits() - USUAL_SYMBOL_BITS);
        return new Notes(
                """
                5G NR's LDPC rate matching: bit selection from the circular buffer, and the bit interleaver. `in` is the
                code word without its first 2 Zc bits, 66 Zc bits for base graph 1 and 50 Zc for graph 2. Filler bits are
                sent in as any value, and are skipped. One frame loads while the one before it drains. A frame is refused
                if `ncb` or the fillers reach beyond the code word, the first `ncb` places are all NULL, or `length` is
                not whole symbols. `bpsk=1` adds one bit a symbol, as for pi/2-BPSK, and `max-length` allows an E above 131,071.
                The results match Maunder's ldpc-3gpp-matlab.""",
                "bg=2 zc=2 mod=16qam rv=2 length=40 in=0xDAB4C91E04B35A7CBD7C3A915",
                new Notes.Clocks(
                        "a clock for each input beat plus 70, or for each symbol plus 8, whichever are more; at least "
                                + (90 + planning),
                        frame -> Math.max(
                                90 + planning,
                                Math.max(
                                        beats.applyAsInt(frame) + 70,
                                        frame.get(matching.selection().length())
                                                        / frame.get(matching.mods()
                                                                        .setting())
                                                                .bits()
                                                + 8))),
                new Notes.Clocks(
                        "a clock for each input beat plus " + (130 + planning),
                        frame -> beats.applyAsInt(frame) + 130 + planning));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-zc", "2");
    }
}
