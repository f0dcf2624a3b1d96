package io.harqgen.hdlgen.cores.hop;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The definition of {@code hop-permutation}. */
public final class HopPermutationCore implements Core {
    private final HopSettings hop;
    private final Field out;
    private final Port output;

    public HopPermutationCore(Declarations core) {
        hop = HopSettings.declare(core, UnaryOperator.identity());
        out = Field.words("out", hop.indexWidth());
        output = core.output(Port.of(out));
    }

    @Override
    public Model model() {
        return frame -> Frame.of(out, hop.permutation(frame).sources());
    }

    @Override
    public void build(CoreIo io) {
        io.output(output, HopShuffler.build(HopShuffler.withTop(io.settings(), hop), hop.shuffle(), hop.maxM()));
    }

    @Override
    public void draw(Stimulus stimulus) {
        hop.draw(stimulus);
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(hop.typicalFrame());
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                Each settings beat gives a permutation A of 0 to m - 1, in which hop port k uses subcarrier A[k]. It is
                a Fisher-Yates shuffle: for i from m - 1 down to 1, a 20-bit shift register is clocked n times, where
                2^n is the least power of two that reaches m, and its lowest bits, as many as i has, give x. While
                x > i it draws again, three times at most, and then takes x - i. A[i] and A[x] change places.
                A hop port is a logical subcarrier, before hopping.

                """ + HopSettings.CHOICES,
                "m=8 seed=1",
                hop.clocks(4, 12, " a frame, and about 3m with the default taps"),
                hop.clocks(4, 16, ", and about 2m once a frame as large has run"));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-m", "4");
    }
}
