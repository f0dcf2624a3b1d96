package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.model.ctc.CtcEncoder;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The definition of {@code ctc-encoder}. */
public final class CtcEncoderCore implements Core {
    private static final Field IN = Field.bits("in");
    private static final List<Field> SUBBLOCKS =
            CtcEncoder.SUBBLOCKS.stream().map(Field::bits).toList();

    private final CtcSizes sizes;
    private final Port input;
    private final Port output;

    public CtcEncoderCore(Declarations core) {
        sizes = CtcSizes.declare(core, IN, 2);
        input = core.input(Port.of(IN).withLanes(2));
        output = core.output(Port.of(SUBBLOCKS.toArray(Field[]::new)));
    }

    @Override
    public Model model() {
        return frame -> Frame.of(SUBBLOCKS, CtcEncoder.encode(frame.get(IN)));
    }

    @Override
    public void build(CoreIo io) {
        io.output(output, CtcTurboEncoder.of(io.settings(), io.input(input), sizes));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.fill(IN, 2 * stimulus.choose(sizes.setting()).n());
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        int n = sizes.largest().n();
        return Optional.of(TypicalFrame.named("N = " + n).withRandom(2 * n, IN));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                The rate 1/3 duo-binary, tail-biting turbo encoder. A block is N couples, or pairs of bits;
                input bit 2i is A and bit
                2i + 1 is B. `a` and `b` come out in natural order, `y1` and `w1` from the encoder on that order, and
                `y2` and `w2` from the encoder on the interleaved order.

                The results match the Coded Modulation Library's for all 17 sizes.""",
                "in=0xACBCD2114DAE",
                new Notes.Clocks(
                        "N clocks a frame, a couple a clock",
                        frame -> frame.get(sizes.setting()).n()),
                new Notes.Clocks(
                        "2N + 20 clocks",
                        frame -> 2 * frame.get(sizes.setting()).n() + 20));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("sizes", "24");
    }
}
