package io.harqgen.fast;

import static io.harqgen.fast.Shorts.LANES;
import static io.harqgen.fast.Shorts.SHORTS;
import static jdk.incubator.vector.ShortVector.fromArray;

import io.harqgen.model.turbo.Trellis;
import io.harqgen.model.turbo.TurboCode;
import java.util.Arrays;

/**
 * The memory of a turbo decoder with a block in each lane. A metric is the log-likelihood of a value against that of 0, so
 * value 0 needs no row.
 *
 * <pre>
 * channel  | values 1.. of each symbol | both tails | parities of encoder 1 | parities of encoder 2 |
 * priors   | the same, plus extrinsic  | both tails |
 * </pre>
 */
final class TurboRows {
    /** The rows that are loaded together, and so stay in the first cache. */
    private static final int TILE = 128;

    final TurboCode code;
    final int values;
    /** With the lead. */
    final int symbols;
    /** With the lead and the tail. */
    final int steps;

    final short[] channel;
    final short[] priors;
    /** A row for each symbol in natural order. */
    final short[] decisions;

    private final int lead;
    private final int symbolBits;
    private final Encoder[] encoders;
    /** For each coded bit, its row in the channel. */
    private final int[] rowOfBit;

    /** Where one encoder's steps find their rows. */
    final class Encoder {
        /** By step and value: its place in natural order. */
        final int[] natural;
        /** By step and value: its row in the channel and in the priors. */
        final int[] inputs;
        /** The row of the first parity bit. The others follow it in order. */
        final int parities;

        private Encoder(int number) {
            int[] places = code.naturalPlaces(number);
            natural = new int[symbols * values];
            inputs = new int[steps * values];
            for (int at = 0; at < inputs.length; at++) {
                int place = at + number * (steps - symbols) * values;
                if (at < natural.length) {
                    place = at < lead * values ? at : places[at - lead * values] + lead * values;
                    natural[at] = place;
                }
                inputs[at] = (place - (place >> symbolBits) - 1) * LANES;
            }
            parities = priors.length + number * steps * symbolBits * LANES;
            int[] systematic = code.systematicPositions(number);
            int[] parity = code.parityPositions(number);
            for (int bit = 0; bit < parity.length; bit++) {
                int value = 1 << (symbolBits - 1 - bit % symbolBits);
                rowOfBit[systematic[bit]] = inputs[(lead + bit / symbolBits) * values + value];
                rowOfBit[parity[bit]] = parities + (lead * symbolBits + bit) * LANES;
            }
        }
    }

    /** With a {@code lead} of 1, a binary block gets a step in front of it; see {@link #setLead}. */
    TurboRows(TurboCode code, int lead) {
        this.code = code;
        this.lead = lead;
        symbolBits = code.trellis().symbolBits();
        values = code.trellis().symbolValues();
        symbols = lead + code.payloadBits() / symbolBits;
        steps = symbols + (code.trellis().isCircular() ? 0 : Trellis.TAIL_STEPS);
        priors = new short[(2 * steps - symbols) * (values - 1) * LANES];
        channel = new short[priors.length + 2 * steps * symbolBits * LANES];
        decisions = new short[symbols * LANES];
        rowOfBit = new int[code.codedBits()];
        encoders = new Encoder[] {new Encoder(0), new Encoder(1)};
    }

    Encoder encoder(int number) {
        return encoders[number];
    }

    /** Gives all three bits of the lead one metric, in every block from now on. */
    void setLead(int metric) {
        for (int row : new int[] {0, encoders[0].parities, encoders[1].parities}) {
            Arrays.fill(channel, row, row + lead * LANES, (short) metric);
        }
    }

    /** Takes the metrics of some blocks, one block after another. The other lanes keep old ones. */
    void load(short[] metrics, int blocks) {
        int each = rowOfBit.length;
        for (int start = 0; start < each; start += TILE) {
            int end = Math.min(each, start + TILE);
            for (int lane = 0; lane < blocks; lane++) {
                for (int bit = start; bit < end; bit++) {
                    channel[rowOfBit[bit] + lane] = metrics[lane * each + bit];
                }
            }
        }
        if (symbolBits == 2) {
            sumCouples();
        }
        System.arraycopy(channel, 0, priors, 0, priors.length);
        Arrays.fill(decisions, (short) 0);
    }

    /** One block's decisions. */
    int[] bits(int lane) {
        int[] bits = new int[code.payloadBits()];
        for (int symbol = 0; symbol < symbols - lead; symbol++) {
            int value = decisions[(lead + symbol) * LANES + lane];
            bits[symbol * symbolBits] = value >> (symbolBits - 1);
            bits[symbol * symbolBits + symbolBits - 1] = value & 1;
        }
        return bits;
    }

    private void sumCouples() {
        for (int row = 0; row < priors.length; row += 3 * LANES) {
            fromArray(SHORTS, channel, row)
                    .add(fromArray(SHORTS, channel, row + LANES))
                    .intoArray(channel, row + 2 * LANES);
        }
    }
}
