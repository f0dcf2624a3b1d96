package io.harqgen.model.turbo;

import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import io.harqgen.model.bits.Permutation;
import io.harqgen.model.ctc.CtcEncoder;
import io.harqgen.model.ctc.CtcSize;
import io.harqgen.model.hsdpa.TurboInterleaver;
import io.harqgen.model.lte.QppInterleaver;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One block size of a turbo code, as a decoder sees it: two encoders on 8 states, whose steps each take one symbol of 1
 * or 2 bits. LLRs come in the encoder's output order, for the CTC as its six sub-blocks one after another.
 */
public final class TurboCode {
    static final int STATES = Trellis.STATES;

    /** LLRs are clamped to this. */
    public static final int LARGEST_LLR = 2047;

    static final int LARGEST_EXTRINSIC = 1 << 15;

    /** Bits in a symbol, and parity bits for each. */
    final int symbolBits;
    /** Values of a symbol. */
    final int values;
    /** Symbols of payload. */
    final int symbols;
    /** Steps of each encoder; more than the symbols if it has a tail, and otherwise it is circular. */
    final int steps;

    /** By encoder, and by step and bit: where the systematic and the parity LLR are. */
    final int[][] systematic;

    final int[][] parity;
    /** By encoder, and by step and value: the same value's place in natural order. */
    final int[][] natural;

    private TurboCode(int symbolBits, int symbols, int steps) {
        this.symbolBits = symbolBits;
        this.symbols = symbols;
        this.steps = steps;
        values = 1 << symbolBits;
        systematic = new int[2][steps * symbolBits];
        parity = new int[2][steps * symbolBits];
        natural = new int[][] {IntStream.range(0, symbols * values).toArray(), new int[symbols * values]};
    }

    /** The IEEE 802.16e code. */
    public static TurboCode ctc(CtcSize size) {
        int n = size.n();
        var code = new TurboCode(2, n, n);
        for (int j = 0; j < n; j++) {
            int p = CtcEncoder.interleaver(size).source(j);
            for (int bit = 0; bit < 2; bit++) {
                code.systematic[0][2 * j + bit] = bit * n + j;
                code.systematic[1][2 * j + bit] = (bit ^ (p & 1)) * n + p;
                code.parity[0][2 * j + bit] = (2 + 2 * bit) * n + j;
                code.parity[1][2 * j + bit] = (3 + 2 * bit) * n + j;
            }
            for (int couple = 0; couple < 4; couple++) {
                code.natural[1][4 * j + couple] = 4 * p + (p % 2 == 0 ? couple : 2 * (couple & 1) + (couple >> 1));
            }
        }
        return code;
    }

    /** The UMTS code, for blocks of K bits. */
    public static TurboCode umts(int k) {
        return binary(TurboInterleaver.permutation(k));
    }

    /** The LTE code, for blocks of K bits. Its LLRs are one each of d0, d1 and d2 in turn. */
    public static TurboCode lte(int k) {
        return binary(QppInterleaver.of(k).permutation());
    }

    private static TurboCode binary(Permutation interleaver) {
        int k = interleaver.size();
        var code = new TurboCode(1, k, k + 3);
        for (int encoder = 0; encoder < 2; encoder++) {
            for (int step = 0; step < code.steps; step++) {
                int tail = 3 * k + 6 * encoder + 2 * (step - k);
                code.systematic[encoder][step] =
                        step >= k ? tail : 3 * (encoder == 0 ? step : interleaver.source(step));
                code.parity[encoder][step] = step >= k ? tail + 1 : 3 * step + 1 + encoder;
            }
        }
        Arrays.setAll(code.natural[1], place -> 2 * interleaver.source(place / 2) + place % 2);
        return code;
    }

    public int payloadBits() {
        return symbols * symbolBits;
    }

    public int codedBits() {
        return 3 * payloadBits() + 4 * (steps - symbols);
    }

    boolean isCircular() {
        return steps == symbols;
    }

    /** Where an encoder's systematic LLRs are, by step and bit. */
    @Internal
    public int[] systematicPositions(int encoder) {
        return systematic[encoder].clone();
    }

    @Internal
    public int[] parityPositions(int encoder) {
        return parity[encoder].clone();
    }

    /** By an encoder's step and value: the same value's place in natural order. */
    @Internal
    public int[] naturalPlaces(int encoder) {
        return natural[encoder].clone();
    }

    @Internal
    public Trellis trellis() {
        return isCircular() ? Trellis.DUO_BINARY : Trellis.BINARY;
    }

    /** The metric of a state at either end of a block, before anything is known. */
    int boundary(int state, Precision precision) {
        return isCircular() || state == 0 ? 0 : precision.impossible();
    }

    /** The log-likelihood of a step's value against that of 0; the value's highest bit is its first. */
    int metric(int[] llrs, int[] positions, int step, int value, Precision precision) {
        int metric = 0;
        for (int bit = 0; bit < symbolBits; bit++) {
            metric += ((value >> (symbolBits - 1 - bit)) & 1)
                    * precision.metricOfOne(llrs[positions[step * symbolBits + bit]]);
        }
        return metric;
    }

    /**
     * The sixteenths of its extrinsic metrics that a pass hands on, counted from 0. Max-log overrates them, most of all
     * while little is known.
     */
    @Internal
    public static int trust(int pass) {
        return Math.min(16, 10 + 3 * pass / 8);
    }

    static int damped(int extrinsic, int trust) {
        return (trust * extrinsic + 8) >> 4;
    }

    void requireSizes(int[] llrs, int[] bits) {
        if (llrs.length != codedBits() || bits.length != payloadBits()) {
            throw new InputException("the code takes %d LLRs to %d bits, not %d to %d"
                    .formatted(codedBits(), payloadBits(), llrs.length, bits.length));
        }
    }

    void putSymbol(int[] bits, int symbol, int value) {
        for (int bit = 0; bit < symbolBits; bit++) {
            bits[symbol * symbolBits + bit] = (value >> (symbolBits - 1 - bit)) & 1;
        }
    }
}
