package io.harqgen.sim.link.air;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/** One draw of a channel of mean power 1 and of its noise, and what arrives through it. */
public final class RadioChannel {
    /** Paths of a fading channel. */
    private static final int PATHS = 16;

    /** The standard deviation on each axis. */
    final double noise;
    /** What has arrived for each symbol; only noise until the symbol is sent. */
    final double[] i;

    final double[] q;

    private final double[] gainI;
    private final double[] gainQ;

    public RadioChannel(int symbols, OptionalDouble doppler, double noise, RandomGenerator random) {
        this.noise = noise;
        gainI = new double[symbols];
        gainQ = new double[symbols];
        doppler.ifPresentOrElse(frequency -> fade(frequency, random), () -> Arrays.fill(gainI, 1));
        i = gaussians(symbols, noise, random);
        q = gaussians(symbols, noise, random);
    }

    /** The noise's standard deviation on each axis. */
    public static double noise(double symbolPower, double esN0) {
        return Math.sqrt(symbolPower / (2 * esN0));
    }

    public void send(int time, double sentI, double sentQ, double amplitude) {
        i[time] += amplitude * (sentI * gainI[time] - sentQ * gainQ[time]);
        q[time] += amplitude * (sentI * gainQ[time] + sentQ * gainI[time]);
    }

    /** Divides a symbol by the true channel. */
    public void equalize(int time, double amplitude, Equalized into, int place) {
        double power = Math.max(Double.MIN_NORMAL, amplitude * amplitude * squaredError(time, 0, 0));
        into.power[place] = power;
        into.i[place] = amplitude * (i[time] * gainI[time] + q[time] * gainQ[time]) / power;
        into.q[place] = amplitude * (q[time] * gainI[time] - i[time] * gainQ[time]) / power;
    }

    double squaredError(int time, double estimateI, double estimateQ) {
        return (estimateI - gainI[time]) * (estimateI - gainI[time])
                + (estimateQ - gainQ[time]) * (estimateQ - gainQ[time]);
    }

    private static double[] gaussians(int count, double deviation, RandomGenerator random) {
        double[] values = new double[count];
        for (int at = 0; at < count; at++) {
            values[at] = deviation * random.nextGaussian();
        }
        return values;
    }

    /** Clarke's model: paths with Gaussian amplitudes arrive from random directions, each with its Doppler shift. */
    private void fade(double doppler, RandomGenerator random) {
        for (int path = 0; path < PATHS; path++) {
            double turn = 2 * Math.PI * doppler * StrictMath.cos(Math.PI * (path + random.nextDouble()) / PATHS);
            double cos = StrictMath.cos(turn);
            double sin = StrictMath.sin(turn);
            double real = random.nextGaussian() / Math.sqrt(2 * PATHS);
            double imaginary = random.nextGaussian() / Math.sqrt(2 * PATHS);
            for (int time = 0; time < gainI.length; time++) {
                gainI[time] += real;
                gainQ[time] += imaginary;
                double turned = real * cos - imaginary * sin;
                imaginary = real * sin + imaginary * cos;
                real = turned;
            }
        }
    }
}
