package io.harqgen.model.nr;

/**
 * The numbers of an {@link LdpcRule}. A check sorts its bits' rests into <i>grades</i>. The bit with the least grade is
 * answered with all other grades {@link #joined}, and the others with that joined to the least. A grade's <i>level</i>
 * is the magnitude of the message.
 */
public sealed interface CheckArithmetic permits MinSumLevels, AdjustedLevels {
    /** The width of an LLR that comes in. */
    int llrBits();

    int totalBits();

    int gradeBits();

    /** A bit's first total. */
    int totalOf(int llr);

    /** Whether a total or a rest at an end of its range stays there. */
    boolean freezes();

    int gradeOfRest(int rest);

    /** The grade of the XOR of two bits. The highest grade changes nothing. */
    int joined(int grade, int other);

    int level(int grade);
}
