package io.harqgen.sim.link.air;

import io.harqgen.model.qam.Constellation;
import io.harqgen.model.qam.Demapper;
import io.harqgen.sim.link.receiver.CodeFamily;

/**
 * {@link SoftPath.Fixed} for a constellation in which each bit is decided by one axis, from a table of the demapper's
 * model. Threads may share one.
 */
public final class TabledDemapper implements SoftPath {
    /** Beyond this sample, every gain but 0 saturates every LLR. */
    static final int REACH = 2047;

    private final LlrScale scale;
    private final int largest;
    private final Constellation constellation;
    /** By bit of a symbol: whether I decides it. */
    private final boolean[] onI;
    /** By bit of a symbol and by {@link #index}. */
    private final int[][] differences;

    public TabledDemapper(LlrScale scale, Constellation constellation) {
        this.scale = scale;
        largest = scale.largest();
        this.constellation = constellation;
        int bits = constellation.modulation().bits();
        onI = new boolean[bits];
        for (int bit = 0; bit < bits; bit++) {
            onI[bit] = constellation.i(0) != constellation.i(1 << (bits - 1 - bit));
        }
        differences = new int[bits][2 * REACH + 1];
        var demapper = new Demapper(constellation, CodeFamily.SAMPLE_UNIT);
        double[] symbol = new double[bits];
        for (int sample = -REACH; sample <= REACH; sample++) {
            demapper.differences(sample, sample, symbol, 0);
            for (int bit = 0; bit < bits; bit++) {
                differences[bit][REACH + sample] = (int) symbol[bit];
            }
        }
    }

    /** Of a coordinate on the scale of the odd integers. */
    static int index(double coordinate) {
        // Rounds as Math.round does, in one instruction.
        int sample = (int) Math.floor(CodeFamily.SAMPLE_UNIT * coordinate + 0.5);
        return REACH + (sample < -REACH || sample > REACH ? Integer.signum(sample) * REACH : sample);
    }

    Constellation constellation() {
        return constellation;
    }

    boolean isOnI(int bit) {
        return onI[bit];
    }

    int llr(int bit, int index, int gain) {
        return Math.max(-largest, Math.min(largest, differences[bit][index] * gain / Demapper.UNIT_GAIN));
    }

    @Override
    public int[] demap(Equalized symbols, double noise) {
        double meanGain = scale.meanGain(noise);
        int[] llrs = new int[symbols.power.length * onI.length];
        for (int symbol = 0; symbol < symbols.power.length; symbol++) {
            int gain = SoftPath.gain(meanGain, symbols.power[symbol]);
            int i = index(symbols.i[symbol]);
            int q = index(symbols.q[symbol]);
            for (int bit = 0; bit < onI.length; bit++) {
                llrs[symbol * onI.length + bit] = llr(bit, onI[bit] ? i : q, gain);
            }
        }
        return llrs;
    }
}
