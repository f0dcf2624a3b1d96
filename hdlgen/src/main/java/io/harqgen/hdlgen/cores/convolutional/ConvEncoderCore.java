package io.harqgen.hdlgen.cores.convolutional;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.convolutional.TerminatedCode;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The definition of {@code conv-encoder}. */
public final class ConvEncoderCore implements Core {
    private static final Field IN = Field.bits("in");
    private static final Field OUT = Field.bits("out");

    private final CodeSettings settings;
    private final Port input;
    private final Port output;

    public ConvEncoderCore(Declarations core) {
        settings = CodeSettings.declare(core, (code, frame) -> frame.get(IN).length);
        input = core.input(Port.of(IN));
        output = core.output(Port.of(OUT).withLanes(settings.code().outputs()));
    }

    @Override
    public Model model() {
        return frame -> Frame.of(OUT, settings.code().encode(frame.get(IN)));
    }

    @Override
    public void build(CoreIo io) {
        Stream steps = ConvolutionalEncoder.steps(
                settings.code(),
                settings.fitted(io.settings(), io.input(input), 0, MultiBuffer.PLACE)
                        .keeping(StreamField.of(Stream.DATA)),
                settings.mostBits());
        io.output(output, steps.with(Stream.COUNT, Value.constant(output.lanes(), Value.bitsFor(output.lanes()))));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.fill(IN, settings.draw(stimulus));
    }

    @Override
    public List<String> warnings() {
        return settings.warnings();
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(TypicalFrame.named(settings.typicalBits() + " bits").withRandom(settings.typicalBits(), IN));
    }

    @Override
    public Notes notes() {
        TerminatedCode code = settings.code();
        return new Notes(
                """
        Encodes a block with a convolutional code of rate 1/2 to 1/4. A *step* takes one bit, and gives one for each polynomial, in
        one beat. The register holds the newest input in its top bit and the K - 1 before it below; an output is the parity of the
        register ANDed with its polynomial. Some programs write polynomials with the newest bit lowest, so reverse those.

        With `termination=zero` the register starts at 0, and K - 1 zeros follow the block. With `tail-biting` it starts with the
        block's last K - 1 bits and there is no tail, so the core stores each block first.

        | code | `constraint` | `polys` | `termination` |
        | --- | --- | --- | --- |
        | LTE | 7 | 133,171,165 | `tail-biting` |
        | IEEE 802.16e, before puncturing | 7 | 171,133 | `tail-biting` |
        | UMTS 1/2, and `header-tx` | 9 | 561,753 | `zero` |
        | UMTS 1/3 | 9 | 557,663,711 | `zero` |

        The results match those of IT++, turbofec, srsRAN 4G and OpenLTE.""",
                "in=10110001",
                new Notes.Clocks(
                        "a clock for each step, and at least 4",
                        frame -> Math.max(4, frame.get(settings.bits()) + code.tail())),
                new Notes.Clocks(
                        code.isTailBiting() ? "N + 10 clocks" : "10 clocks",
                        frame -> 10 + (code.isTailBiting() ? frame.get(settings.bits()) : 0)));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("constraint", "3", "polys", "7,5", "max-bits", "4");
    }
}
