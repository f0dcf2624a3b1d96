package io.harqgen.model.ctc;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.model.bits.BitPattern;
import io.harqgen.model.qam.Modulation;

/** The partial swap's pattern for each modulation. It is written as one pattern for all, or as {@code by-mod}. */
public final class SwapPattern {
    /** The published patterns, which exchange the strong and the weak bit of an axis under the wimax labelling. */
    public static final SwapPattern BY_MOD = new SwapPattern(BitPattern.parse("1,0"), BitPattern.parse("2,1,0"));

    private static final String BY_MOD_NAME = "by-mod";

    private final BitPattern for16Qam;
    private final BitPattern forOthers;

    private SwapPattern(BitPattern for16Qam, BitPattern forOthers) {
        this.for16Qam = for16Qam;
        this.forOthers = forOthers;
    }

    /** The same pattern for every modulation. */
    public static SwapPattern always(BitPattern pattern) {
        return new SwapPattern(pattern, pattern);
    }

    /**
     * Reads {@code by-mod} or a pattern.
     *
     * @throws InputException if the text is neither
     */
    public static SwapPattern parse(String text) {
        if (Names.canonical(text).equals(BY_MOD_NAME)) {
            return BY_MOD;
        }
        if (text.chars().noneMatch(Character::isDigit)) {
            throw new InputException(Names.quote(text) + " is no pattern; use by-mod, or positions such as 2,1,0");
        }
        return always(BitPattern.parse(text));
    }

    /** The pattern in use with a modulation. */
    public BitPattern of(Modulation mod) {
        return mod == Modulation.QAM16 ? for16Qam : forOthers;
    }

    @Override
    public String toString() {
        return for16Qam.equals(forOthers) ? forOthers.toString() : BY_MOD_NAME;
    }
}
