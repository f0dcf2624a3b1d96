package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.hdlgen.cores.ldpc.LdpcEncoder;
import io.harqgen.hdlgen.cores.ldpc.LiftingSettings;
import io.harqgen.hdlgen.cores.qam.Content;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.nr.LdpcCode;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;

/** The definition of {@code nr-ldpc-encoder}. */
public final class NrLdpcEncoderCore implements Core {
    private static final Field IN = Field.bits("in");
    private static final Field OUT = Field.bits("out");

    private final LiftingSettings lifting;
    private final int lanes;
    private final Port input;
    private final Port output;

    public NrLdpcEncoderCore(Declarations core) {
        lifting = LiftingSettings.declare(core, IN, LdpcCode::informationBits);
        lanes = core.parameter(
                "lanes", "The most bits in a beat, and in a word of the datapath", Domain.range(1, 384), 32);
        input = core.input(port(IN));
        output = core.output(port(OUT));
        core.checksLength();
        Content.NR_CODE_WORDS.leaves(core);
    }

    @Override
    public Model model() {
        return frame -> Frame.of(OUT, lifting.code(frame).encode(frame.get(IN)));
    }

    @Override
    public void build(CoreIo io) {
        io.output(output, LdpcEncoder.codeWords(io.settings(), io.input(input), lifting.codes(), lanes));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.fill(IN, lifting.draw(stimulus).informationBits());
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        var code = new LdpcCode(lifting.codes().largestGraph(), lifting.codes().largestZc());
        return Optional.of(TypicalFrame.named("BG%s, Zc = %d".formatted(code.graph(), code.zc()))
                .with("bg", code.graph())
                .with("zc", code.zc())
                .withRandom(code.informationBits(), IN));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                5G NR's LDPC encoder, for both base graphs and all lifting sizes. In goes a code block of 22 Zc or 10 Zc
                bits, with its fillers as 0. Out comes the code word without its first 2 Zc bits, as `nr-rate-matcher` takes
                it: 66 Zc or 50 Zc bits.

                The core sees a code word as columns of Zc bits, each in m words of P bits, where P is the largest divisor
                of Zc within `lanes`. A beat in or out is one such word. It adds up one rotated word a clock, as
                [LDPC](../ldpc.md#the-encoder) explains, and loads the next block meanwhile.

                The results match those of srsRAN 4G and MATLAB's 5G Toolbox for all 102 codes.""",
                "bg=2 zc=2 in=0xB5A31",
                new Notes.Clocks(
                        inWords(LdpcEncoder::period, LdpcEncoder.WAITING_CLOCKS),
                        frame -> LdpcEncoder.period(lifting.code(frame), lanes)),
                new Notes.Clocks(
                        inWords(LdpcEncoder::latency, LdpcEncoder.PIPELINE_CLOCKS),
                        frame -> LdpcEncoder.latency(lifting.code(frame), lanes)));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-zc", "2", "lanes", "2");
    }

    /** A count of clocks that grows with m, from its value at m = 1. */
    private static String inWords(ToIntBiFunction<LdpcCode, Integer> clocks, int fixed) {
        ToIntFunction<BaseGraph> each = graph -> clocks.applyAsInt(new LdpcCode(graph, 2), 2) - fixed;
        return "%d m clocks for graph 1 and %d m for graph 2, plus %d"
                .formatted(each.applyAsInt(BaseGraph.ONE), each.applyAsInt(BaseGraph.TWO), fixed);
    }

    private Port port(Field field) {
        return Port.of(field)
                .withLanes(lanes)
                .using(
                        "P bits, the largest divisor of Zc that fits the lanes",
                        lifting.zc(),
                        zc -> LdpcCodes.lanesOf(zc, lanes));
    }
}
