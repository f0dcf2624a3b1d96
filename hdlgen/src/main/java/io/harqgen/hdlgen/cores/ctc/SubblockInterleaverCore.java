package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.bits.Permutation;
import io.harqgen.model.ctc.SubblockInterleaver;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.Map;
import java.util.Optional;

/** The definition of {@code subblock-interleaver}. */
public final class SubblockInterleaverCore implements Core {
    private final Field in;
    private final Field out;
    private final CtcSizes sizes;
    private final Setting<Boolean> inverse;
    private final Port input;
    private final Port output;

    public SubblockInterleaverCore(Declarations core) {
        int width = core.parameter("width", "Bits in a word", Domain.range(1, 32), 1);
        in = Field.words("in", width);
        out = Field.words("out", width);
        sizes = CtcSizes.declare(core, in, 1);
        inverse = core.setting(Setting.of("inverse", "1 undoes the interleaving", Domain.flag())
                .orElse(false));
        input = core.input(Port.of(in));
        output = core.output(Port.of(out));
    }

    @Override
    public Model model() {
        return frame -> {
            Permutation order = SubblockInterleaver.permutation(frame.get(sizes.setting()));
            return Frame.of(out, frame.get(inverse) ? order.undo(frame.get(in)) : order.apply(frame.get(in)));
        };
    }

    @Override
    public void build(CoreIo io) {
        Stream settings = io.settings();
        io.output(
                output, SubblockAddressGenerator.interleaved(settings, settings.get(inverse), io.input(input), sizes));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.choose(inverse);
        stimulus.fill(in, stimulus.choose(sizes.setting()).n());
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        int n = sizes.largest().n();
        return Optional.of(TypicalFrame.named("N = " + n).withRandom(n, in));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                Reorders one sub-block of N words as the convolutional turbo code's channel interleaver does. With m
                and J from the code's table, output words come from the positions `2^m * (k mod J) + BRO_m(k / J)` for
                k = 0, 1, 2, ... that lie below N, where `BRO_m` reverses m bits. Wider words carry several sub-blocks
                side by side, or soft bits in a receiver.

                One frame loads while the one before it drains. The results match the Coded Modulation Library's for
                all 17 sizes.""",
                "in=111100000000000000000000",
                new Notes.Clocks(
                        "N clocks a frame", frame -> frame.get(sizes.setting()).n()),
                new Notes.Clocks(
                        "N + 6 clocks", frame -> frame.get(sizes.setting()).n() + 6));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("sizes", "24");
    }
}
