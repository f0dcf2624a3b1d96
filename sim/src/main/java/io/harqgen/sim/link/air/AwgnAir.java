package io.harqgen.sim.link.air;

import io.harqgen.model.qam.Constellation;
import io.harqgen.sim.link.Tally;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** {@link Air#known} with no fading, at one noise level, an axis at a time. Its result holds until the next. */
public final class AwgnAir implements Air {
    private final int symbolBits;
    private final double noise;
    /** I first, as {@link RadioChannel} draws its noise. */
    private final List<Axis> axes;

    /** By symbol: into the levels of an axis, and then into its tables. */
    private int[] indices = {};

    private double[] gaussians = {};
    private int[] llrs = {};

    private final class Axis {
        /** The bits of a symbol that it decides. */
        private final int[] positions;
        /** By those bits, the first highest. */
        private final double[] levels;
        /** The LLR of each of those bits, by {@link TabledDemapper#index}. */
        private final int[][] tables;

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
            tables = new int[positions.length][2 * TabledDemapper.REACH + 1];
            for (int at = 0; at < positions.length; at++) {
                int position = positions[at];
                Arrays.setAll(tables[at], index -> demapper.llr(position, index, gain));
            }
        }

        void carry(int[] bits, RandomGenerator random) {
            Arrays.fill(indices, 0);
            for (int position : positions) {
                for (int symbol = 0; symbol < indices.length; symbol++) {
                    indices[symbol] = 2 * indices[symbol] + bits[symbol * symbolBits + position];
                }
            }
            addNoise(random);
            for (int at = 0; at < positions.length; at++) {
                for (int symbol = 0; symbol < indices.length; symbol++) {
                    llrs[symbol * symbolBits + positions[at]] = tables[at][indices[symbol]];
                }
            }
        }

        private void addNoise(RandomGenerator random) {
            // A draw is a call, round which no loop keeps its values in registers.
            double[] draws = gaussians;
            for (int symbol = 0; symbol < draws.length; symbol++) {
                draws[symbol] = random.nextGaussian();
            }
            for (int symbol = 0; symbol < draws.length; symbol++) {
                indices[symbol] = TabledDemapper.index(noise * draws[symbol] + levels[indices[symbol]]);
            }
        }
    }

    public AwgnAir(LlrScale scale, TabledDemapper demapper, double esN0) {
        symbolBits = demapper.constellation().modulation().bits();
        noise = RadioChannel.noise(demapper.constellation().meanPower(), esN0);
        int gain = SoftPath.gain(scale.meanGain(noise), 1);
        axes = List.of(new Axis(demapper, true, gain), new Axis(demapper, false, gain));
    }

    @Override
    public int[] carry(int[] bits, IntPredicate systematic, RandomGenerator random, Tally tally) {
        if (llrs.length != bits.length) {
            llrs = new int[bits.length];
            indices = new int[bits.length / symbolBits];
            gaussians = new double[indices.length];
        }
        axes.forEach(axis -> axis.carry(bits, random));
        tally.symbols += bits.length / symbolBits;
        return llrs;
    }
}
