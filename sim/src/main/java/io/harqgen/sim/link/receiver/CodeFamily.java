package io.harqgen.sim.link.receiver;

import io.harqgen.model.qam.Demapper;

/** What the decoders of one kind of code want of a link. */
public enum CodeFamily {
    /**
     * Max-log-MAP does not mind the LLRs' scale. So they fill their 6 bits at 4.4 nats, and with little noise the gain
     * stays below what would clamp them all alike.
     */
    TURBO(8, 7, 32),

    /** Min-sum's offset and sum-product both need LLRs of a known scale, at any noise. */
    LDPC(10, 4, Double.POSITIVE_INFINITY),

    /** A list decoder sees only ratios. This scale leaves its sums room in their 8 bits, and with little noise none is lost by clamping. */
    POLAR(1, 4, Double.POSITIVE_INFINITY),
    /** A Viterbi decoder minds the scale as little as max-log-MAP does. */
    CONVOLUTIONAL(1, 7, 32);

    /** The demapper's input for a distance of 1 on the grid of odd integers. */
    public static final int SAMPLE_UNIT = 8;

    private final int usualIterations;
    private final double stepsANat;
    private final double largestMeanGain;

    CodeFamily(int usualIterations, double stepsANat, double largestMeanGain) {
        this.usualIterations = usualIterations;
        this.stepsANat = stepsANat;
        this.largestMeanGain = largestMeanGain;
    }

    public int usualIterations() {
        return usualIterations;
    }

    /** The soft value for a true LLR of 1. */
    public double stepsANat() {
        return stepsANat;
    }

    /** The demapper's gain at a channel of 1; {@code noise} is the standard deviation on an axis. */
    public double meanGain(double noise) {
        return Math.max(1, Math.min(largestMeanGain, trueGain(noise)));
    }

    /** The gain that would give {@link #stepsANat} exactly. */
    public double trueGain(double noise) {
        return Demapper.UNIT_GAIN * stepsANat * 2 / (SAMPLE_UNIT * noise * noise);
    }
}
