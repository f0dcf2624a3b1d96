package io.harqgen.model.qam;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** How reliable each bit of a symbol is after it has been sent several times, each time rearranged in its own way. */
public final class Reliability {
    private Reliability() {}

    /**
     * Each bit's mean LLR, averaged over the labels sent. With d the squared distance from the point sent, at mean
     * power 1, a label weighs exp(-sum of Es/N0 * d over the transmissions). A bit's LLR is the log of the weight of the
     * labels that agree in it over the weight of the others.
     */
    public static double[] meanLlrs(Constellation constellation, List<Rearrangement> transmissions, double esN0) {
        int bits = constellation.modulation().bits();
        double[] means = new double[bits];
        for (int sent = 0; sent < constellation.size(); sent++) {
            double[] logWeights = logWeights(constellation, transmissions, sent, esN0);
            for (int position = 0; position < bits; position++) {
                int own = constellation.bit(sent, position);
                means[position] += (logSum(constellation, logWeights, position, own)
                                - logSum(constellation, logWeights, position, 1 - own))
                        / constellation.size();
            }
        }
        return means;
    }

    private static double[] logWeights(
            Constellation constellation, List<Rearrangement> transmissions, int sent, double esN0) {
        double[] logWeights = new double[constellation.size()];
        for (Rearrangement rearrangement : transmissions) {
            IntUnaryOperator rearranged = label -> constellation.label(
                    rearrangement.apply(
                            IntStream.range(0, constellation.modulation().bits())
                                    .map(position -> constellation.bit(label, position))
                                    .toArray(),
                            constellation.modulation()),
                    0);
            int from = rearranged.applyAsInt(sent);
            for (int label = 0; label < logWeights.length; label++) {
                int to = rearranged.applyAsInt(label);
                double distance = Math.hypot(
                        constellation.i(to) - constellation.i(from), constellation.q(to) - constellation.q(from));
                logWeights[label] -= esN0 * distance * distance / constellation.meanPower();
            }
        }
        return logWeights;
    }

    /** The largest weight is taken out first, so that the others do not all underflow. */
    private static double logSum(Constellation constellation, double[] logWeights, int position, int bit) {
        double[] logs = IntStream.range(0, logWeights.length)
                .filter(label -> constellation.bit(label, position) == bit)
                .mapToDouble(label -> logWeights[label])
                .toArray();
        double largest = Arrays.stream(logs).max().orElseThrow();
        return largest
                + Math.log(
                        Arrays.stream(logs).map(log -> Math.exp(log - largest)).sum());
    }
}
