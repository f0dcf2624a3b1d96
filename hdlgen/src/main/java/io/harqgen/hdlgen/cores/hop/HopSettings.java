package io.harqgen.hdlgen.cores.hop;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.model.bits.Permutation;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.frame.Syntax;
import io.harqgen.model.hop.HopPermutation;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What the cores of a single permutation declare.
 *
 * @param maxM the largest permutation that a frame can ask for
 * @param shuffle the model, which holds the taps
 * @param m the setting {@code m}
 * @param seed the setting {@code seed}
 */
record HopSettings(int maxM, HopPermutation shuffle, Setting<Integer> m, Setting<Integer> seed) {
    static final List<Integer> DEFAULT_TAPS = List.of(17, 20);

    static final String CHOICES = """
            The published algorithm does not give the register's form. Our choice: a clock shifts it up and puts the XOR
            of bits `t - 1`, for each `t` in `taps`, into bit 0. So the result is not claimed to match IEEE 802.20 or UMB.
            Seed 0 is legal and draws only zeros.""";

    /** Declares the parameters and settings; {@code origin} says where {@code m} comes from. */
    static HopSettings declare(Declarations core, UnaryOperator<Setting<Integer>> origin) {
        int maxM = declareMaxM(core, "The largest permutation");
        HopPermutation shuffle = declareTaps(core);
        Setting<Integer> m =
                core.setting(origin.apply(Setting.of("m", "The number of subcarriers", Domain.range(1, maxM))));
        Setting<Integer> seed = core.setting(Setting.of(
                "seed", "The shift register's first value", Domain.range(0, (1 << HopPermutation.SEED_BITS) - 1)));
        return new HopSettings(m.pin().orElse(maxM), shuffle, m, seed);
    }

    static int declareMaxM(Declarations core, String meaning) {
        return core.parameter("max-m", meaning, Domain.range(2, 65_536), 1024);
    }

    static HopPermutation declareTaps(Declarations core) {
        return new HopPermutation(core.parameter(
                "taps",
                "The shift register's feedback taps",
                Syntax.setOf(Domain.range(1, HopPermutation.SEED_BITS)),
                DEFAULT_TAPS));
    }

    int indexWidth() {
        return Value.bitsFor(maxM - 1L);
    }

    Permutation permutation(Frame frame) {
        return shuffle.permutation(frame.get(m), frame.get(seed));
    }

    /** Chooses both settings and returns m. */
    int draw(Stimulus stimulus) {
        stimulus.choose(seed);
        return stimulus.set(m, stimulus.size(1, maxM, 1));
    }

    /** The settings of a typical frame. The seed matters: it decides how many draws are thrown away. */
    TypicalFrame typicalFrame() {
        return TypicalFrame.named("m = " + maxM + ", seed 123456")
                .with("m", maxM)
                .with("seed", 123_456);
    }

    /** The bound {@code factor * m + extra} on some clocks. */
    Notes.Clocks clocks(int factor, int extra, String remark) {
        return new Notes.Clocks(factor + "m + " + extra + " clocks" + remark, frame -> factor * frame.get(m) + extra);
    }
}
