package io.harqgen.hdlgen.cores.convolutional;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.cores.qam.Luck;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.convolutional.TerminatedCode;
import io.harqgen.model.convolutional.ViterbiDecoder;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The definition of {@code viterbi-decoder}. */
public final class ViterbiDecoderCore implements Core {
    private static final Field OUT = Field.bits("out");

    private final CodeSettings settings;
    private final TerminatedCode code;
    private final Field llr;
    private final TrellisShape shape;
    private final Port input;
    private final Port output;

    public ViterbiDecoderCore(Declarations core) {
        settings = CodeSettings.declare(core, (chosen, frame) -> chosen.bitsIn(frame.get(Llrs.NAME).length));
        code = settings.code();
        llr = Llrs.declare(core);
        shape = new TrellisShape(
                code, settings.mostBits(), 1 << (llr.width() - 1), TrellisShape.declareLanes(core, 64));
        input = core.input(Port.of(llr).withLanes(code.outputs()));
        output = core.output(Port.of(OUT));
    }

    @Override
    public Model model() {
        var decoder = new ViterbiDecoder(code);
        return frame -> Frame.of(OUT, decoder.decode(frame.get(llr)).bits());
    }

    @Override
    public void build(CoreIo io) {
        Stream steps = settings.fitted(io.settings(), io.input(input), code.tail(), MultiBuffer.PLACE);
        Stream writes = steps.with(TrellisDecoder.TOP_STEP, steps.get(MultiBuffer.PLACE))
                .with(TrellisDecoder.STORES, Value.TRUE.repeat(code.outputs()));
        io.output(output, TrellisDecoder.of(writes, shape));
    }

    /** Values at the ends of their range drive two rivals furthest apart, which the metrics' width must survive. */
    @Override
    public void draw(Stimulus stimulus) {
        int bits = settings.draw(stimulus);
        int[] word = code.encode(stimulus.random().ints(bits, 0, 2).toArray());
        stimulus.put(
                llr, Luck.draw(stimulus).received(word, (double) bits / word.length, llr.width(), stimulus.random()));
    }

    @Override
    public List<String> warnings() {
        return settings.warnings();
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(TypicalFrame.named(settings.typicalBits() + " bits")
                .withRandom(code.outputs() * (settings.typicalBits() + code.tail()), llr));
    }

    @Override
    public Notes notes() {
        String clocks = (shape.turns() == 1 ? "N + %d" : shape.turns() + " * (N + %d)")
                .formatted(shape.clocks(0) / shape.turns());
        return new Notes(
                """
        Decodes a block of `conv-encoder`, which has the same parameters for the code. A beat holds the LLRs of one step, in the
        encoder's order. An LLR is a soft bit: positive for 0, larger the surer it is, and 0 for a bit that was punctured. Only their
        ratios matter; a mean magnitude near half of the range loses least to rounding.

        With `termination=zero` the result is the likeliest block. With `tail-biting` the decoder goes round the block, with a lead-in
        and a lead-out that come within a few hundredths of a dB of that. Where two paths tie, the one from the even state wins, so
        silence gives zeros. [The Viterbi decoder](../viterbi.md) has the design and the error rates.""",
                "llr=-9,-7,-8,9,-6,-9,-8,-7,2,9,-8,-9,7,8,-9,6,-9,8,9,7,9,8,-3,9",
                new Notes.Clocks(clocks + " clocks, plus a few", frame -> shape.period(frame.get(settings.bits()))),
                new Notes.Clocks(
                        "the input's beats, and about twice the period",
                        frame -> frame.get(settings.bits()) + code.tail() + shape.latency(frame.get(settings.bits()))));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("constraint", "3", "polys", "7,5", "termination", "zero", "max-bits", "2", "llr-bits", "2");
    }
}
