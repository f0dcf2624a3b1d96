package io.harqgen.model.conversion;

import io.harqgen.model.qam.Modulation;
import java.util.List;

/** Measures a symbol's noise power, in squared input steps, by how far plain symbols lie from their nearest points. */
public final class NoiseMeter {
    /** The figure until a frame has had a plain symbol. */
    public static final int ASSUMED = 400;

    /** Bits in a coordinate of a symbol's error, which is clamped to them. */
    public static final int ERROR_BITS = 10;

    /** A frame has a weight of 2 to the minus this, and the average keeps as many fraction bits. */
    public static final int WEIGHT_BITS = 3;

    private long average = (long) ASSUMED << WEIGHT_BITS;
    private boolean started;

    /**
     * Takes in a frame, and gives the average with it. The first frame that has a plain symbol starts the average.
     *
     * @param received the pilot, and then a symbol for each mode
     */
    public int measure(List<Complex> received, List<Conversion> modes) {
        List<Complex> channel = ChannelEstimator.channel(received, modes, Modulation.QAM16);
        long sum = 0;
        int plain = 0;
        for (int k = 1; k < received.size(); k++) {
            if (modes.get(k - 1) == Conversion.NONE) {
                sum += error(received.get(k), channel.get(k)).power();
                plain++;
            }
        }
        if (plain > 0) {
            long mean = sum / plain;
            average = started ? average + mean - (average >> WEIGHT_BITS) : mean << WEIGHT_BITS;
            started = true;
        }
        return (int) (average >> WEIGHT_BITS);
    }

    private static Complex error(Complex received, Complex channel) {
        Complex matched = received.times(channel.conjugate());
        long between = 2L * (ChannelEstimator.ONE / ChannelEstimator.INPUT_UNIT) * ChannelEstimator.inputPower(channel);
        var nearest = new Complex(level(matched.re(), between), level(matched.im(), between));
        Complex error = received.minus(channel.times(nearest).shiftedRight(ChannelEstimator.FRACTION_BITS));
        return new Complex(clamped(error.re()), clamped(error.im()));
    }

    /** The nearest of -3, -1, 1 and 3, on a scale where 2 is {@code between}. A tie goes up. */
    private static long level(long value, long between) {
        return value < 0 ? (value < -between ? -3 : -1) : (value < between ? 1 : 3);
    }

    private static long clamped(long value) {
        long rail = 1L << (ERROR_BITS - 1);
        return Math.max(-rail, Math.min(rail - 1, value));
    }
}
