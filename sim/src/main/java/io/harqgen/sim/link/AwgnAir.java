package io.harqgen.sim.link;

import io.harqgen.model.qam.Constellation;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
/** {@link Air#known} with no fading, at one noise level, in one loop for each axis. Its result holds until the next. */
final class AwgnAir implements Air {
    private final int symbolBits;
    private final double noise;
    /** I first, as {@link Channel} draws its noise. */
    private final List<Axis> axes;

    private double[] llrs = {};

    private final class Axis {
        /** The bits of a symbol that it decides. */
        private final int[] positions;
        /** By those bits, the first highest. */
        private final double[] levels;
        /** By {@link TabledDemapper#index}, and by those bits. */
        private final double[] table;

        Axis(TabledDemapper demapper, boolean isI, int gain) {
            Constellation constellation = demapper.constellation();
            positions = IntStream.range(0, symbolBits)
                    .filter(bit -> demapper.isOnI(bit) == isI)
                    .toArray();
            levels = new double[1 << positions.length];
            for (int label = 0; label < constellation.size(); label++) {
                int own = 0;
                for (int position : positions) {
                    own = 2 * own + constellation.bit(label, position);
                }
                levels[own] = isI ? constellation.i(label) : constellation.q(label);
            }
            table = new double[(2 * TabledDemapper.REACH + 1) * positions.length];
            Arrays.setAll(table, at -> demapper.llr(positions[at % positions.length], at / positions.length, gain));
        }

        void carry(int[] bits, RandomGenerator random) {
            for (int start = 0; start < bits.length; start += symbolBits) {
                int own = 0;
                for (int position : positions) {
                    own = 2 * own + bits[start + position];
                }
                int at = TabledDemapper.index(noise * random.nextGaussian() + levels[own]) * positions.length;
                for (int position : positions) {
                    llrs[start + position] = table[at++];
                }
            }
        }
    }

    AwgnAir(CodeFamily family, TabledDemapper demapper, double esN0) {
        symbolBits = demapper.constellation().modulation().bits();
        noise = Channel.noise(demapper.constellation().meanPower(), esN0);
        int gain = SoftPath.gain(family.meanGain(noise), 1);
        axes = List.of(new Axis(demapper, true, gain), new Axis(demapper, false, gain));
    }

    @Override
    public double[] carry(int[] bits, IntPredicate systematic, RandomGenerator random, Tally tally) {
        llrs = llrs.length == bits.length ? llrs : new double[bits.length];
        axes.forEach(axis -> axis.carry(bits, random));
        tally.symbols += bits.length / symbolBits;
        return llrs;
    }
}
