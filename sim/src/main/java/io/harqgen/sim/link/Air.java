package io.harqgen.sim.link;

import io.harqgen.model.qam.Symbols;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** What lies between a transmission's bits and their LLRs. For one thread. */
interface Air {
    /** An LLR for each bit, in the scale of a {@link SoftPath}. */
    double[] carry(int[] bits, double esN0, RandomGenerator random, Tally tally);

    /** Mapper, channel, and a receiver that knows the channel. */
    final class Known implements Air {
        private final LinkSetup setup;
        private final Mapper mapper;
        private final SoftPath path;

        Known(LinkSetup setup, Mapper mapper, SoftPath path) {
            this.setup = setup;
            this.mapper = mapper;
            this.path = path;
        }

        @Override
        public double[] carry(int[] bits, double esN0, RandomGenerator random, Tally tally) {
            Symbols sent = mapper.map(bits);
            double noise = Math.sqrt(mapper.constellation().meanPower() / (2 * esN0));
            tally.symbols += sent.count();
            return path.demap(Reception.of(Arrays.stream(sent.i()).asDoubleStream().toArray(), Arrays.stream(sent.q()).asDoubleStream().toArray(),
                    setup.doppler(), noise, random).equalized(), noise);
        }
    }
}
