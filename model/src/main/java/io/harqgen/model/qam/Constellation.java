package io.harqgen.model.qam;

import io.harqgen.model.InputException;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The points of a modulation under a labelling. A label is a symbol's bits as a number, the first bit highest. */
public final class Constellation {
    private final Modulation modulation;
    private final double[] i;
    private final double[] q;

    /** Square constellations lie on the odd integers, BPSK and 8PSK on the unit circle. Those of pi/2-BPSK are an even symbol's. */
    public Constellation(Labelling labelling, Modulation modulation) {
        this.modulation = modulation;
        i = new double[1 << modulation.bits()];
        q = new double[i.length];
        if (modulation == Modulation.BPSK) {
            i[0] = 1;
            i[1] = -1;
        } else if (modulation == Modulation.PI2_BPSK) {
            Arrays.setAll(i, label -> 1 - 2 * label);
            Arrays.setAll(q, label -> 1 - 2 * label);
        } else if (modulation == Modulation.PSK8) {
            for (int k = 0; k < i.length; k++) {
                i[k ^ (k >> 1)] = Math.cos(k * Math.PI / 4);
                q[k ^ (k >> 1)] = Math.sin(k * Math.PI / 4);
            }
        } else if (labelling.squares().contains(modulation)
                || (labelling == Labelling.THREE_GPP && modulation == Modulation.QAM1024)) {
            IntStream.range(0, i.length).forEach(label -> place(labelling, label));
        } else {
            throw new InputException(
                    "the %s labelling has no %s; use one of %s".formatted(labelling, modulation, labelling.squares()));
        }
    }

    public Modulation modulation() {
        return modulation;
    }

    /** The number of points. */
    public int size() {
        return i.length;
    }

    public double i(int label) {
        return i[label];
    }

    public double q(int label) {
        return q[label];
    }

    /** A label's bit at a position in time order. */
    public int bit(int label, int position) {
        return (label >> (modulation.bits() - 1 - position)) & 1;
    }

    /** The label of one symbol among some bits. */
    public int label(int[] bits, int symbol) {
        int label = 0;
        for (int position = 0; position < modulation.bits(); position++) {
            label = 2 * label + bits[symbol * modulation.bits() + position];
        }
        return label;
    }

    /** Whether the symbol of some number, from 0, has its points turned a quarter anticlockwise. */
    public boolean isTurned(int symbol) {
        return modulation == Modulation.PI2_BPSK && symbol % 2 == 1;
    }

    public double meanPower() {
        return IntStream.range(0, size())
                .mapToDouble(label -> i[label] * i[label] + q[label] * q[label])
                .average()
                .orElseThrow();
    }

    /**
     * The symbols of some bits.
     *
     * @param iqBits 0 for the points as they are; otherwise the mean power is 1, with 1.0 as 2^(iqBits - 2)
     */
    public Symbols map(int[] bits, int iqBits) {
        double scale = iqBits == 0 ? 1 : (1 << (iqBits - 2)) / Math.sqrt(meanPower());
        int count = modulation.symbols(bits.length);
        var symbols = new Symbols(new int[count], new int[count]);
        for (int symbol = 0; symbol < count; symbol++) {
            int label = label(bits, symbol);
            symbols.i()[symbol] = (int) Math.round(scale * (isTurned(symbol) ? -q[label] : i[label]));
            symbols.q()[symbol] = (int) Math.round(scale * (isTurned(symbol) ? i[label] : q[label]));
        }
        return symbols;
    }

    /** The same with a 1 in {@code marks} for each DTX mark. An axis is 0 if it depends on no other bits. */
    public Symbols map(int[] bits, int[] marks, int iqBits) {
        if (marks.length != bits.length) {
            throw new InputException(
                    "dtx has %d bits and in has %d; give both the same number".formatted(marks.length, bits.length));
        }
        Symbols symbols = map(bits, iqBits);
        int bitsOfI = decidingBits(i);
        int bitsOfQ = decidingBits(q);
        for (int symbol = 0; symbol < symbols.count(); symbol++) {
            int unmarked = ~label(marks, symbol);
            symbols.i()[symbol] = (bitsOfI & unmarked) == 0 ? 0 : symbols.i()[symbol];
            symbols.q()[symbol] = (bitsOfQ & unmarked) == 0 ? 0 : symbols.q()[symbol];
        }
        return symbols;
    }

    /** The bits of a label whose change can move a point along an axis. */
    private int decidingBits(double[] axis) {
        return IntStream.iterate(1, bit -> bit < size(), bit -> 2 * bit)
                .filter(bit -> IntStream.range(0, size()).anyMatch(label -> axis[label] != axis[label ^ bit]))
                .sum();
    }

    private void place(Labelling labelling, int label) {
        int half = modulation.bits() / 2;
        if (labelling == Labelling.WIMAX) {
            i[label] = level(label, 0, 1);
            q[label] = level(label, half, 1);
        } else if (labelling == Labelling.RING && half == 2) {
            i[label] = sign(label, 0) * new int[] {1, 1, 3, 3}[label & 3];
            q[label] = sign(label, 1) * new int[] {3, 1, 1, 3}[label & 3];
        } else {
            i[label] = level(label, 0, 2);
            q[label] = level(label, 1, 2);
        }
    }

    /** With s = 1 - 2 * bit, an axis of four bits is s0 * (8 - s1 * (4 - s2 * (2 - s3))); shorter ones likewise. */
    private int level(int label, int first, int stride) {
        int level = 0;
        for (int k = modulation.bits() / 2 - 1, reach = 1; k >= 0; k--, reach *= 2) {
            level = sign(label, first + k * stride) * (reach - level);
        }
        return level;
    }

    private int sign(int label, int position) {
        return 1 - 2 * bit(label, position);
    }
}
