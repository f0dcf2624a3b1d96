package io.harqgen.sim.rounds;

/** A part of a verification that stands alone. All of it follows from the seed and the round's number. */
interface Round {
    /** Drives the core. The session ends the round at the first thing that is wrong. */
    void play(Session session);
}
