package io.harqgen.model.hsdpa;

import java.util.Arrays;

/** Bands of the fraction f of the stored bits that the second stage punctures; f is negative for repetition. */
public enum Situation {
    ABOVE_HALF(1, 2),
    ABOVE_THIRD(2, 3),
    ABOVE_FIFTH(4, 5),
    ABOVE_TENTH(9, 10),
    /** From 0 to 1/10. */
    LIGHT_PUNCTURING(1, 1),
    /** From -1/3 to below 0. */
    LIGHT_REPETITION(4, 3),
    HEAVY_REPETITION(1, 0);

    private final int sent;
    private final int stored;

    Situation(int sent, int stored) {
        this.sent = sent;
        this.stored = stored;
    }

    /** The band in which some bits are sent of some that are stored. */
    public static Situation of(int sentBits, int storedBits) {
        return Arrays.stream(values())
                .filter(band ->
                        (long) sentBits * band.stored < (long) storedBits * band.sent + (band.includesBound() ? 1 : 0))
                .findFirst()
                .orElseThrow();
    }

    public boolean punctures() {
        return this != LIGHT_REPETITION && this != HEAVY_REPETITION;
    }

    /** The band ends where this many bits are sent for {@link #storedAtBound}. */
    public int sentAtBound() {
        return sent;
    }

    public int storedAtBound() {
        return stored;
    }

    public boolean includesBound() {
        return sent >= stored;
    }
}
