package io.harqgen.hdlgen.cores.hop;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.model.bits.Permutation;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.Map;
import java.util.Optional;

/** The definition of {@code hop-mapper}. */
public final class HopMapperCore implements Core {
    private final Field in;
    private final Field out;
    private final HopSettings hop;
    private final Setting<Boolean> inverse;
    private final Port input;
    private final Port output;

    public HopMapperCore(Declarations core) {
        int width = core.parameter("width", "Bits in a word", Domain.range(1, 32), 16);
        Field words = Field.words("in", width);
        in = words;
        out = Field.words("out", width);
        hop = HopSettings.declare(core, m -> m.fromData(frame -> frame.get(words).length));
        inverse = core.setting(Setting.of("inverse", "1 takes subcarriers back to hop ports", Domain.flag())
                .orElse(false));
        input = core.input(Port.of(in));
        output = core.output(Port.of(out));
    }

    @Override
    public Model model() {
        return frame -> {
            Permutation subcarriers = hop.permutation(frame);
            return Frame.of(
                    out, frame.get(inverse) ? subcarriers.apply(frame.get(in)) : subcarriers.undo(frame.get(in)));
        };
    }

    @Override
    public void build(CoreIo io) {
        io.output(output, HopMapper.build(io.settings(), io.input(input), hop));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.choose(inverse);
        stimulus.fill(in, hop.draw(stimulus));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(hop.typicalFrame().withRandom(hop.maxM(), in));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                Places the word of hop port k on subcarrier A[k], so that `out[A[k]] = in[k]`, where A is what
                `hop-permutation` gives for the same `m` and `seed`. Each carrier of a multi-carrier system is a frame
                with its own `m` and `seed`. A hop port is a logical subcarrier, before hopping.

                """ + HopSettings.CHOICES,
                "seed=1 in=10,11,12,13,14,15,16,17",
                hop.clocks(4, 12, " a frame, and about 3m with the default taps"),
                hop.clocks(5, 20, ""));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-m", "4", "width", "2");
    }
}
