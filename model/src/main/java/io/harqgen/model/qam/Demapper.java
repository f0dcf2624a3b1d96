package io.harqgen.model.qam;

import io.harqgen.model.harq.SoftBuffers;
import java.util.Arrays;

/**
 * Max-log soft bits. A constellation's points lie at {@code unit} times their odd integers. For each bit, D is the least
 * squared distance to a point whose bit is 1, less the same for 0, over 4 * unit; so it is positive for 0.
 */
public record Demapper(Constellation constellation, int unit) {
    /** The gain that leaves D as it is. */
    public static final int UNIT_GAIN = 16;

    /** Puts D for each bit of one symbol into an array. It is a whole number if both coordinates are. */
    public void differences(double i, double q, double[] into, int offset) {
        int bits = constellation.modulation().bits();
        double[] least = new double[2 * bits];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int label = 0; label < constellation.size(); label++) {
            double across = i - unit * constellation.i(label);
            double up = q - unit * constellation.q(label);
            double distance = across * across + up * up;
            for (int position = 0; position < bits; position++) {
                int side = 2 * position + constellation.bit(label, position);
                least[side] = distance < least[side] ? distance : least[side];
            }
        }
        for (int position = 0; position < bits; position++) {
            into[offset + position] = (least[2 * position + 1] - least[2 * position]) / (4 * unit);
        }
    }

    /** D * gain / 16 for each bit, rounded toward zero and clamped to +-(2^(llrBits - 1) - 1). */
    public int[] llrs(Symbols symbols, int gain, int llrBits) {
        int bits = constellation.modulation().bits();
        double[] differences = new double[symbols.count() * bits];
        for (int symbol = 0; symbol < symbols.count(); symbol++) {
            int i = symbols.i()[symbol];
            int q = symbols.q()[symbol];
            boolean turned = constellation.isTurned(symbol);
            differences(turned ? q : i, turned ? -i : q, differences, symbol * bits);
        }
        int[] llrs = new int[differences.length];
        Arrays.setAll(llrs, k -> SoftBuffers.clamp((long) (differences[k] * gain / UNIT_GAIN), llrBits));
        return llrs;
    }
}
