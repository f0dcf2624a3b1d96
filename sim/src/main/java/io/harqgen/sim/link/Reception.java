package io.harqgen.sim.link;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/** What arrives for some symbols, and the channel that each met. */
final class Reception {
    /** Paths of a fading channel. */
    private static final int PATHS = 16;

    final double[] i;
    final double[] q;
    final double[] channelI;
    final double[] channelQ;

    private Reception(int count) {
        i = new double[count];
        q = new double[count];
        channelI = new double[count];
        channelQ = new double[count];
    }

    /**
     * Sends symbols through a channel of mean power 1, which is drawn anew for each call.
     *
     * @param noise the standard deviation on each axis
     */
    static Reception of(double[] sentI, double[] sentQ, OptionalDouble doppler, double noise, RandomGenerator random) {
        var reception = new Reception(sentI.length);
        doppler.ifPresentOrElse(frequency -> reception.fade(frequency, random), () -> Arrays.fill(reception.channelI, 1));
        for (int k = 0; k < sentI.length; k++) {
            reception.i[k] = sentI[k] * reception.channelI[k] - sentQ[k] * reception.channelQ[k] + noise * random.nextGaussian();
            reception.q[k] = sentI[k] * reception.channelQ[k] + sentQ[k] * reception.channelI[k] + noise * random.nextGaussian();
        }
        return reception;
    }

    /** The symbols divided by the true channel. */
    Equalized equalized() {
        var result = new Equalized(i.length);
        for (int k = 0; k < i.length; k++) {
            result.power[k] = Math.max(Double.MIN_NORMAL, channelI[k] * channelI[k] + channelQ[k] * channelQ[k]);
            result.i[k] = (i[k] * channelI[k] + q[k] * channelQ[k]) / result.power[k];
            result.q[k] = (q[k] * channelI[k] - i[k] * channelQ[k]) / result.power[k];
        }
        return result;
    }

    /** Clarke's model: paths with Gaussian amplitudes arrive from random directions, each with its Doppler shift. */
    private void fade(double doppler, RandomGenerator random) {
        for (int path = 0; path < PATHS; path++) {
            double turn = 2 * Math.PI * doppler * StrictMath.cos(Math.PI * (path + random.nextDouble()) / PATHS);
            double cos = StrictMath.cos(turn);
            double sin = StrictMath.sin(turn);
            double real = random.nextGaussian() / Math.sqrt(2 * PATHS);
            double imaginary = random.nextGaussian() / Math.sqrt(2 * PATHS);
            for (int k = 0; k < i.length; k++) {
                channelI[k] += real;
                channelQ[k] += imaginary;
                double turned = real * cos - imaginary * sin;
                imaginary = real * sin + imaginary * cos;
                real = turned;
            }
        }
    }
}
