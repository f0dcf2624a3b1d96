package io.harqgen.sim.link;

import java.util.Optional;
import java.util.random.RandomGenerator;

/** Brings a transmission into the soft buffer. For one thread, and blocks in their order. */
interface Transfer {
    /** The decoder's input after a transmission of a block, or none if the receiver could not use it. */
    Optional<int[]> send(int[] bits, long block, int transmission, double esN0, RandomGenerator random, Tally tally);

    /** To a receiver that knows each transmission's settings. */
    static Transfer known(Chain chain, Air air, SoftPath path) {
        return (bits, block, transmission, esN0, random, tally) -> Optional.of(path.combine(
                air.carry(bits, chain.systematic(transmission), esN0, random, tally), chain.reception(transmission)));
    }
}
