package io.harqgen.sim.link;

/** What some frames came to, counted at one transmission. */
public final class Tally {
    long frames;
    long frameErrors;
    long undetectedErrors;
    long bitErrors;
    /** Symbols spent on this transmission alone. */
    public long symbols;

    /** RadioChannel estimates made in this transmission, and the sum of their squared errors. */
    public long estimates;

    public double squaredError;

    /** Headers sent in this transmission, and those of them that the receiver could not use. */
    long headers;

    long lostHeaders;

    void count(Outcome block) {
        frames++;
        frameErrors += block.isDelivered() ? 0 : 1;
        undetectedErrors += block.isUndetectedError() ? 1 : 0;
        bitErrors += block.wrongBits();
    }

    void add(Tally other) {
        estimates += other.estimates;
        squaredError += other.squaredError;
        frames += other.frames;
        frameErrors += other.frameErrors;
        undetectedErrors += other.undetectedErrors;
        bitErrors += other.bitErrors;
        symbols += other.symbols;
        headers += other.headers;
        lostHeaders += other.lostHeaders;
    }
}
