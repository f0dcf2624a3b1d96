package io.harqgen.model.nr;

import static io.harqgen.model.circular.BaseGraph.PUNCTURED_COLUMNS;

import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import io.harqgen.model.turbo.Stopping;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Layered sum-product decoding in floating point: the yardstick for the decoder core. For one thread. */
@Internal
public final class SumProductDecoder {
    /** The LLR of a bit that is known, such as a filler. Larger ones are clamped to it. */
    public static final double CERTAIN = 1e4;

    private final LdpcCode code;
    private final Stopping stopping;
    private final List<Row> rows;
    private final float[] totals;

    /**
     * What a decoding came to.
     *
     * @param bits K decisions
     * @param decided whether each has a total other than 0. If not, zeros stand in, and pass every check and CRC.
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Result(int[] bits, boolean decided, int passes) {}

    public SumProductDecoder(LdpcCode code, Stopping stopping) {
        this.code = code;
        this.stopping = stopping;
        rows = code.rows().stream().map(entries -> new Row(entries, code.zc())).toList();
        totals = new float[code.codedBits() + PUNCTURED_COLUMNS * code.zc()];
    }

    /** Decodes the N true LLRs of a code word, positive for 0. An early stop waits for all checks. */
    public Result decode(double[] llrs) {
        if (llrs.length != code.codedBits()) {
            throw new InputException("the code has %d bits, but there are %d LLRs; give 0 for those not received"
                    .formatted(code.codedBits(), llrs.length));
        }
        int punctured = totals.length - llrs.length;
        Arrays.fill(totals, 0, punctured, 0);
        for (int bit = 0; bit < llrs.length; bit++) {
            totals[punctured + bit] = (float) Math.max(-CERTAIN, Math.min(CERTAIN, llrs[bit]));
        }
        List<Row> used = Arrays.stream(code.usedRows(place -> totals[punctured + place] != 0))
                .mapToObj(rows::get)
                .toList();
        used.forEach(Row::clear);
        int passes = 0;
        do {
            used.forEach(row -> row.update(totals));
            passes++;
        } while (passes < stopping.iterations()
                && !(stopping.early() && used.stream().allMatch(row -> row.holds(totals)) && isDecided()));
        int[] bits = new int[code.informationBits()];
        Arrays.setAll(bits, bit -> totals[bit] < 0 ? 1 : 0);
        return new Result(bits, isDecided(), passes);
    }

    private boolean isDecided() {
        return IntStream.range(0, code.informationBits()).allMatch(bit -> totals[bit] != 0);
    }

    /** The Zc checks of a row, one after another, each with its bits and its messages to them. */
    private static final class Row {
        private final int degree;
        private final int[] bits;
        private final float[] messages;
        private final float[] doubts;

        Row(List<GraphEntry> entries, int zc) {
            degree = entries.size();
            bits = new int[degree * zc];
            messages = new float[bits.length];
            doubts = new float[degree];
            for (int place = 0; place < degree; place++) {
                GraphEntry entry = entries.get(place);
                int shift = entry.shift(zc);
                for (int check = 0; check < zc; check++) {
                    bits[check * degree + place] = entry.column() * zc + (check + shift) % zc;
                }
            }
        }

        void clear() {
            Arrays.fill(messages, 0);
        }

        void update(float[] totals) {
            for (int first = 0; first < bits.length; first += degree) {
                double doubt = 0;
                int signs = 0;
                for (int place = 0; place < degree; place++) {
                    float others = totals[bits[first + place]] - messages[first + place];
                    totals[bits[first + place]] = others;
                    doubts[place] = Phi.of(others);
                    doubt += doubts[place];
                    signs ^= Float.floatToRawIntBits(others);
                }
                for (int place = 0; place < degree; place++) {
                    float others = totals[bits[first + place]];
                    float sign = Float.intBitsToFloat(signs ^ Float.floatToRawIntBits(others));
                    messages[first + place] = Math.copySign(Phi.of((float) (doubt - doubts[place])), sign);
                    totals[bits[first + place]] = others + messages[first + place];
                }
            }
        }

        boolean holds(float[] totals) {
            boolean odd = false;
            for (int first = 0; first < bits.length && !odd; first += degree) {
                for (int place = 0; place < degree; place++) {
                    odd ^= totals[bits[first + place]] < 0;
                }
            }
            return !odd;
        }
    }

    /** phi(x) = -ln tanh(|x| / 2), which is its own inverse, from a table by a float's exponent and 6 more bits. */
    private static final class Phi {
        private static final int DROPPED_BITS = 17;

        /** phi is 0 from here on, and this at 0. So a bit of which nothing is known makes the other messages 0. */
        private static final float LARGEST = 24;

        private static final float[] TABLE = new float[(Integer.MAX_VALUE >> DROPPED_BITS) + 1];

        static {
            for (int index = 0; index < Float.floatToRawIntBits(LARGEST) >> DROPPED_BITS; index++) {
                double middle = Float.intBitsToFloat((index << DROPPED_BITS) + (1 << (DROPPED_BITS - 1)));
                TABLE[index] = (float) Math.min(LARGEST, -StrictMath.log(StrictMath.tanh(middle / 2)));
            }
        }

        private Phi() {}

        static float of(float value) {
            return TABLE[Float.floatToRawIntBits(Math.abs(value)) >> DROPPED_BITS];
        }
    }
}
