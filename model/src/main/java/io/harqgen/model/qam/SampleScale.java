package io.harqgen.model.qam;

import java.util.Arrays;

/**
 * Brings samples whose mean power is the same for every modulation to the points that {@link Demapper} expects.
 *
 * @param rms the root of the samples' mean power without noise
 */
public record SampleScale(int rms) {
    /** The scaled points lie at this times the odd integers. */
    public static final int UNIT = 8;

    /** On a circle of {@link #UNIT}, 8PSK's neighbours would be only one step of an LLR apart. */
    private static final int PSK_RADIUS = 32;

    /** With these, the smallest factor has 7 bits. */
    private static final int GUARD_BITS = 3;

    /** Fraction bits of a {@link #factor}. */
    public int fraction() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(rms - 1) + GUARD_BITS;
    }

    /** What the samples of a modulation are multiplied by. */
    public int factor(Modulation mod) {
        double wanted = mod == Modulation.PSK8
                ? PSK_RADIUS
                : UNIT * Math.sqrt(new Constellation(Labelling.THREE_GPP, mod).meanPower());
        return (int) Math.round(Math.scalb(wanted / rms, fraction()));
    }

    /** Each coordinate times the factor, rounded to the nearest integer and from a half up. */
    public Symbols apply(Symbols samples, Modulation mod) {
        double factor = Math.scalb((double) factor(mod), -fraction());
        return new Symbols(times(samples.i(), factor), times(samples.q(), factor));
    }

    private static int[] times(int[] axis, double factor) {
        return Arrays.stream(axis).map(x -> (int) Math.round(x * factor)).toArray();
    }
}
