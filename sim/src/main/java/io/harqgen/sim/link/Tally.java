package io.harqgen.sim.link;

/** What some frames came to, counted at one transmission. */
final class Tally {
    long frames;
    long frameErrors;
    long bitErrors;
    /** Symbols spent on this transmission alone. */
    long symbols;

    void add(Tally other) {
        frames += other.frames;
        frameErrors += other.frameErrors;
        bitErrors += other.bitErrors;
        symbols += other.symbols;
    }
}
