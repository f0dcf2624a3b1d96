package io.harqgen.hdlgen.cores.qam;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Syntax;
import io.harqgen.model.qam.SampleScale;
import java.util.Optional;

/**
 * The parameter {@code unit}: where the points lie among the values of I and Q.
 *
 * @param isRms whether {@code size} is the root of the mean power, and not half the distance between neighbours
 */
record SampleUnit(int size, boolean isRms) {
    static final String KEY = "unit";

    private static final String RMS = "rms:";
    private static final Domain<Integer> STEPS = Domain.range(1, 2048);
    private static final Domain<Integer> ROOTS = Domain.range(4, Short.MAX_VALUE);

    static SampleUnit declare(Declarations core) {
        core.follows(KEY);
        return core.parameter(
                KEY,
                "The points lie at this times the odd integers; with rms:N their mean power is N^2",
                Syntax.of(STEPS.legal() + ", or " + RMS + " and " + ROOTS.legal(), SampleUnit::parse),
                new SampleUnit(SampleScale.UNIT, false));
    }

    private static SampleUnit parse(String text) {
        return text.regionMatches(true, 0, RMS, 0, RMS.length())
                ? new SampleUnit(ROOTS.parse(text.substring(RMS.length())), true)
                : new SampleUnit(STEPS.parse(text), false);
    }

    /** What has to happen to the samples before they are demapped. */
    Optional<SampleScale> scale() {
        return isRms ? Optional.of(new SampleScale(size)) : Optional.empty();
    }

    /** The points lie at this times the odd integers, after any {@link #scale}. */
    int step() {
        return isRms ? SampleScale.UNIT : size;
    }

    @Override
    public String toString() {
        return (isRms ? RMS : "") + size;
    }
}
