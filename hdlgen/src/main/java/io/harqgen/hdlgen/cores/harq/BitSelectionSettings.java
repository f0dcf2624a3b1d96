package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The settings of bit selection, which both rate matchers have. */
public record BitSelectionSettings(Setting<Integer> ncb, Setting<Integer> rv, Setting<Integer> length) {
    public static final int LONGEST = (1 << 17) - 1;

    /** Declares {@code ncb}, whose default is the whole buffer. */
    public static Setting<Integer> ncb(Declarations core, int largest, Function<Frame, Integer> whole) {
        return core.setting(
                Setting.of("ncb", "The places of the circular buffer that are used", Domain.range(1, largest))
                        .orElse("all", whole));
    }

    /** Declares the others. */
    public static BitSelectionSettings declare(Declarations core, Setting<Integer> ncb) {
        return declare(core, ncb, Domain.range(1, LONGEST), length -> length);
    }

    /**
     * The same with another limit on E.
     *
     * @param length completes that setting, as with {@code fromData}
     */
    public static BitSelectionSettings declare(
            Declarations core, Setting<Integer> ncb, Domain<Integer> lengths, UnaryOperator<Setting<Integer>> length) {
        return new BitSelectionSettings(
                ncb, rv(core), core.setting(length.apply(Setting.of("length", "E, the bits to send", lengths))));
    }

    static Setting<Integer> rv(Declarations core) {
        return core.setting(
                Setting.of("rv", "The redundancy version", Domain.range(0, 3)).orElse(0));
    }

    /** Chooses them for a buffer of some size, with a length that is a multiple of {@code unit}, and returns that. */
    public int draw(Stimulus stimulus, int size, int unit) {
        stimulus.choose(rv);
        int places = stimulus.set(
                ncb,
                switch (stimulus.deal("limit", 4)) {
                    case 0 -> size;
                    case 1 -> stimulus.size(1, size, 8);
                    default -> stimulus.between(1, size);
                });
        int longest = Math.toIntExact(length.domain().codes().get(0).size());
        if (unit > 1 && places > ncb.domain().codes().get(0).last() / 2 && stimulus.deal("nearly a lap", 4) > 0) {
            // Only these set the top bit of E / Q mod Ncb, the step from one row of the bit interleaver to the next.
            return stimulus.set(length, unit * Math.min(longest / unit, stimulus.between(places - places / 8, places)));
        }
        int most = stimulus.random().nextInt(16) == 0 ? longest : Math.min(longest, 3 * size);
        return stimulus.set(length, unit * stimulus.size(1, most / unit, 8));
    }
}
