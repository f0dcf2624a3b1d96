package io.harqgen.model.conversion;

import io.harqgen.model.qam.Demapper;
import io.harqgen.model.qam.Modulation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongUnaryOperator;

/**
 * Estimates the channel over a frame of a pilot and some QAM symbols, in fixed point. The pilot and each converted
 * symbol, once decided, give an anchor: what was received over what was sent. Between anchors the channel is a straight
 * line, and after the last it stays put. It keeps the latest pilot and the mean variation from frame to frame.
 */
public final class ChannelEstimator {
    /** What the pilot of 16QAM sends: the point of mode 4. */
    public static final Complex PILOT = new Complex(-3, -3);

    /** Bits in a received coordinate. */
    public static final int INPUT_BITS = 12;

    /** At a channel of 1, the points of 16QAM are received at this times the odd integers. */
    public static final int INPUT_UNIT = 64;

    /** A channel of 1. */
    public static final int ONE = 1024;

    /** Bits in an anchor's coordinate, which is clamped to them. */
    public static final int ANCHOR_BITS = 14;

    /** Corrected points lie at this times the odd integers. */
    public static final int OUTPUT_UNIT = 8;

    /** The mean power of 16QAM's odd integers. */
    public static final int SYMBOL_POWER = 10;

    /** Fraction bits of the reciprocal of a point, and of a span of time. */
    public static final int RECIPROCAL_BITS = 14;

    /** The largest figure in dB. */
    public static final int LARGEST_DB = 63;

    /** Fraction bits of the channel on the input's scale. */
    static final int FRACTION_BITS = 4;

    private Complex previousPilot = new Complex(0, 0);
    private long meanVariation;

    /**
     * The result for one data symbol.
     *
     * @param corrected the symbol over the channel, rounded to nearest and clamped to +-127
     * @param gain the channel's power in sixteenths, at most 255
     * @param sinrDb the signal over the noise and the channel's drift since the pilot
     */
    public record Symbol(Complex corrected, int gain, int sinrDb, Complex channel) {}

    /**
     * The result for a frame.
     *
     * @param variationDb the power that a frame's change of the channel adds to a symbol, over the noise
     */
    public record Estimate(List<Symbol> symbols, int variationDb) {}

    /**
     * Estimates one frame.
     *
     * @param received the pilot, and then a symbol for each mode
     * @param noise the noise power of a symbol, in squared input steps
     * @param follows whether the frame comes directly after the one before. The variation is then the change from pilot
     *     to pilot, averaged with a weight of 1/8; otherwise it is the change from the pilot to the last symbol.
     */
    public Estimate estimate(List<Complex> received, List<Conversion> modes, int noise, boolean follows) {
        return estimate(received, modes, noise, follows, Modulation.QAM16);
    }

    /** The same for any of {@link Conversion#MODULATIONS}. */
    public Estimate estimate(
            List<Complex> received, List<Conversion> modes, int noise, boolean follows, Modulation mod) {
        List<Complex> channel = channel(received, modes, mod);
        Complex pilot = channel.get(0);
        var symbols = new ArrayList<Symbol>();
        for (int k = 1; k < received.size(); k++) {
            Complex h = channel.get(k);
            long power = inputPower(h);
            Complex matched = received.get(k).times(h.conjugate()).times(new Complex(INPUT_UNIT / inputUnit(mod), 0));
            symbols.add(new Symbol(
                    new Complex(corrected(matched.re(), power), corrected(matched.im(), power)),
                    (int) Math.min(255, power * Demapper.UNIT_GAIN / (INPUT_UNIT * INPUT_UNIT)),
                    decibels(SYMBOL_POWER * power, noise + SYMBOL_POWER * inputPower(h.minus(pilot))),
                    h));
        }
        long variation = inputPower(pilot.minus(follows ? previousPilot : channel.get(modes.size())));
        meanVariation = follows ? meanVariation + ((variation - meanVariation) >> 3) : variation;
        previousPilot = pilot;
        return new Estimate(symbols, decibels(SYMBOL_POWER * meanVariation, noise));
    }

    /** The tentative decision: the point, or for a pair the sum, that was most likely sent, as seen against the pilot. */
    public static Complex decide(Conversion mode, Complex observed, Complex receivedPilot) {
        Complex turned = observed.times(receivedPilot.conjugate()).times(new Complex(-1, -1));
        return point(mode, turned.re() < 0, turned.im() < 0, Math.abs(turned.re()) < Math.abs(turned.im()));
    }

    /** What a conversion sends, or a pair adds up to, in a direction; {@code steep} is nearer to the Q axis. */
    public static Complex point(Conversion mode, boolean left, boolean down, boolean steep) {
        Complex signs = new Complex(left ? -1 : 1, down ? -1 : 1);
        return switch (mode) {
            case RING -> new Complex(signs.re() * (steep ? 1 : 3), signs.im() * (steep ? 3 : 1));
            case CORNERS -> new Complex(3 * signs.re(), 3 * signs.im());
            case TWO_CORNERS -> new Complex(3 * signs.re(), -3);
            case BPSK_PAIR -> new Complex(4 * signs.re(), 0);
            case QPSK_PAIR -> new Complex(2 * signs.re(), 2 * signs.im());
            case NONE, PILOT -> PILOT;
        };
    }

    /** The coordinate of a modulation's corners, among the odd integers. */
    public static int corner(Modulation mod) {
        return (1 << (mod.bits() / 2)) - 1;
    }

    /** At a channel of 1 its points are received at this times the odd integers, so all modulations have about the same power. */
    public static int inputUnit(Modulation mod) {
        return INPUT_UNIT * (corner(Modulation.QAM16) + 1) / (corner(mod) + 1);
    }

    /** The {@link #reciprocal} of a {@link #point} of 16QAM, once its corners have moved to those of a modulation. */
    public static Complex reciprocal(Complex point, Modulation mod) {
        double scale = (double) ((corner(Modulation.QAM16) * INPUT_UNIT) << RECIPROCAL_BITS)
                / ((double) corner(mod) * inputUnit(mod) * point.power());
        return new Complex(Math.round(scale * point.re()), Math.round(-scale * point.im()));
    }

    /** 2^14 over a number, rounded to nearest. */
    public static Complex reciprocal(Complex value) {
        return reciprocal(value, Modulation.QAM16);
    }

    /** The channel at the pilot and at each symbol. Time counts in half symbols, since a pair's anchor lies between two. */
    static List<Complex> channel(List<Complex> received, List<Conversion> modes, Modulation mod) {
        Complex from = anchor(received.get(0), PILOT, mod);
        int fromTime = 0;
        var channel = new ArrayList<>(List.of(from));
        for (int k = 1; k < received.size(); k++) {
            Conversion mode = modes.get(k - 1);
            if (mode == Conversion.NONE) {
                continue;
            }
            Complex observed = mode.isPair() ? received.get(k).plus(received.get(k - 1)) : received.get(k);
            Complex to = anchor(observed, decide(mode, observed, received.get(0)), mod);
            int span = 2 * k - (mode.isPair() ? 1 : 0) - fromTime;
            while (channel.size() <= k) {
                long fraction = Math.min(span, 2 * channel.size() - fromTime)
                        * reciprocal(new Complex(span, 0)).re();
                channel.add(
                        from.plus(to.minus(from).times(new Complex(fraction, 0)).shiftedRight(RECIPROCAL_BITS)));
            }
            from = to;
            fromTime += span;
        }
        channel.addAll(Collections.nCopies(received.size() - channel.size(), from));
        return channel;
    }

    private static Complex anchor(Complex observed, Complex sent, Modulation mod) {
        Complex exact = observed.times(reciprocal(sent, mod)).shiftedRight(RECIPROCAL_BITS - FRACTION_BITS);
        LongUnaryOperator clamp =
                value -> Math.max(-(1L << (ANCHOR_BITS - 1)), Math.min((1L << (ANCHOR_BITS - 1)) - 1, value));
        return new Complex(clamp.applyAsLong(exact.re()), clamp.applyAsLong(exact.im()));
    }

    /** A channel's power in squared input steps. */
    static long inputPower(Complex channel) {
        return channel.power() >> (2 * FRACTION_BITS);
    }

    /** {@code matched / power} is twice the corrected coordinate. */
    private static long corrected(long matched, long power) {
        long magnitude = power == 0 ? Byte.MAX_VALUE : Math.min(Byte.MAX_VALUE, (Math.abs(matched) / power + 1) / 2);
        return matched < 0 ? -magnitude : magnitude;
    }

    /** A ratio in whole dB from 0 to 63, at 3 dB an octave. */
    private static int decibels(long numerator, long denominator) {
        return Math.max(
                0, Math.min(LARGEST_DB, (3 * (eighthsOfOctaves(numerator) - eighthsOfOctaves(denominator)) + 4) >> 3));
    }

    /** The highest bit's position, with the three bits below it as the fraction. 0 counts as 1. */
    private static int eighthsOfOctaves(long value) {
        int highest = Long.SIZE - 1 - Long.numberOfLeadingZeros(value | 1);
        return 8 * highest + (int) (((value << 3) >> highest) & 7);
    }
}
