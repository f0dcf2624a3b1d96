package io.harqgen.model.qam;

import io.harqgen.model.InputException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** How reliable each bit of a symbol is after it has been sent several times, each time rearranged in its own way. */
public final class Reliability {
    private static final double ROUNDING = 1e-9;

    private Reliability() {}

    /**
     * Each bit's mean LLR, averaged over the labels sent. With d the squared distance from the point sent, at mean
     * power 1, a label weighs exp(-sum of Es/N0 * d over the transmissions). A bit's LLR is the log of the weight of the
     * labels that agree in it over the weight of the others.
     */
    public static double[] meanLlrs(Constellation constellation, List<Rearrangement> transmissions, double esN0) {
        return meanLlrs(constellation, transmissions, Collections.nCopies(transmissions.size(), esN0));
    }

    /**
     * The same with an Es/N0 for each transmission, as a ratio.
     *
     * @throws InputException unless there are as many of them as transmissions
     */
    public static double[] meanLlrs(Constellation constellation, List<Rearrangement> transmissions, List<Double> esN0) {
        if (esN0.size() != transmissions.size()) {
            throw new InputException("there are %d values of Es/N0 for %d transmissions; give one for each"
                    .formatted(esN0.size(), transmissions.size()));
        }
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

    /**
     * The rank of each position of a symbol: 0 for the strongest, and equal for those that are equally strong. A position
     * is the weaker, the more pairs of nearest points differ in it.
     */
    public static int[] ranks(Constellation constellation) {
        double nearest = IntStream.range(1, constellation.size())
                .mapToDouble(label -> distance(constellation, 0, label))
                .min()
                .orElseThrow();
        int[] confusions = new int[constellation.modulation().bits()];
        for (int one = 0; one < constellation.size(); one++) {
            for (int other = 0; other < one; other++) {
                if (distance(constellation, one, other) < nearest * (1 + ROUNDING)) {
                    for (int position = 0; position < confusions.length; position++) {
                        confusions[position] += constellation.bit(one ^ other, position);
                    }
                }
            }
        }
        int[] levels = Arrays.stream(confusions).distinct().sorted().toArray();
        return Arrays.stream(confusions)
                .map(count -> Arrays.binarySearch(levels, count))
                .toArray();
    }

    private static double distance(Constellation constellation, int from, int to) {
        return Math.hypot(constellation.i(to) - constellation.i(from), constellation.q(to) - constellation.q(from));
    }

    private static double[] logWeights(
            Constellation constellation, List<Rearrangement> transmissions, int sent, List<Double> esN0) {
        double[] logWeights = new double[constellation.size()];
        for (int transmission = 0; transmission < transmissions.size(); transmission++) {
            Rearrangement rearrangement = transmissions.get(transmission);
            IntUnaryOperator rearranged = label -> constellation.label(
                    rearrangement.apply(
                            IntStream.range(0, constellation.modulation().bits())
                                    .map(position -> constellation.bit(label, position))
                                    .toArray(),
                            constellation.modulation()),
                    0);
            int from = rearranged.applyAsInt(sent);
            for (int label = 0; label < logWeights.length; label++) {
                double distance = distance(constellation, from, rearranged.applyAsInt(label));
                logWeights[label] -= esN0.get(transmission) * distance * distance / constellation.meanPower();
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
