package io.harqgen.bench.studies;

import io.harqgen.model.qam.Constellation;
import io.harqgen.model.qam.Demapper;
import io.harqgen.model.qam.Symbols;
import java.util.function.DoublePredicate;
import java.util.random.RandomGenerator;

/** Symbols over AWGN, for studies that scale each block's noise until it just passes, and so need few blocks. */
final class NoisyLink {
    private static final double LOWEST_DB = -12;
    private static final double RANGE_DB = 32;
    private static final int BISECTIONS = 10;

    private NoisyLink() {}

    /** The least Es/N0 at which a block passes. */
    static double threshold(DoublePredicate passes) {
        double failing = LOWEST_DB;
        for (int step = 1; step <= BISECTIONS; step++) {
            double trial = failing + Math.scalb(RANGE_DB, -step);
            failing = passes.test(trial) ? failing : trial;
        }
        return failing;
    }

    /** LLRs of some width, which are {@code gain} times the max-log likelihood ratios. */
    static int[] received(
            Constellation constellation, int[] bits, double esN0Db, double gain, int width, RandomGenerator random) {
        double noise = Math.sqrt(constellation.meanPower() / 2 / StrictMath.pow(10, esN0Db / 10));
        Symbols sent = constellation.map(bits, 0);
        var demapper = new Demapper(constellation, 1);
        double[] differences = new double[bits.length];
        for (int symbol = 0; symbol < sent.count(); symbol++) {
            demapper.differences(
                    sent.i()[symbol] + noise * random.nextGaussian(),
                    sent.q()[symbol] + noise * random.nextGaussian(),
                    differences,
                    symbol * constellation.modulation().bits());
        }
        return BpskTrial.quantized(differences, gain * 2 / (noise * noise), width);
    }
}
