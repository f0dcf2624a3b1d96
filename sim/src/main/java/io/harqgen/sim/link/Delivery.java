package io.harqgen.sim.link;

import io.harqgen.sim.link.air.Air;
import io.harqgen.sim.link.receiver.Decoded;
import io.harqgen.sim.link.receiver.LinkReceiver;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** Brings a transmission to the receiver. For one thread, and blocks in their order. */
interface Delivery {
    /** What the receiver will make of a block after a transmission, or none if it could not use that. */
    Optional<Supplier<Decoded>> send(int[] bits, long block, int transmission, RandomGenerator random, Tally tally);

    /** To a receiver that knows each transmission's settings. */
    static Delivery known(Chain chain, Air air, LinkReceiver receiver) {
        return (bits, block, transmission, random, tally) -> Optional.of(receiver.receive(
                air.carry(bits, chain.systematic(transmission), random, tally), chain.reception(transmission)));
    }
}
