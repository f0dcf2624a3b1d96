package io.harqgen.sim.link.air;

import io.harqgen.model.qam.Symbols;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.Tally;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;

/** What lies between a transmission's bits and their LLRs, at one noise level. For one thread. */
public interface Air {
    /** An LLR for each bit, in the scale of a {@link SoftPath}; {@code systematic} tells which bits are not parity. */
    int[] carry(int[] bits, IntPredicate systematic, RandomGenerator random, Tally tally);

    /** With no pilots, and a receiver that knows the channel. */
    static Air known(LinkSetup setup, Mapper mapper, SoftPath path, double esN0) {
        return (bits, systematic, random, tally) -> {
            Symbols sent = mapper.map(bits);
            var channel = new RadioChannel(
                    sent.count(),
                    setup.doppler(),
                    RadioChannel.noise(mapper.constellation().meanPower(), esN0),
                    random);
            var equalized = new Equalized(sent.count());
            for (int time = 0; time < sent.count(); time++) {
                channel.send(time, sent.i()[time], sent.q()[time], 1);
                channel.equalize(time, 1, equalized, time);
            }
            tally.symbols += sent.count();
            return path.demap(equalized, channel.noise);
        };
    }
}
