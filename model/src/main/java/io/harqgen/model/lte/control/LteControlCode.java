package io.harqgen.model.lte.control;

import io.harqgen.model.bits.Crc;
import io.harqgen.model.bits.GoldSequence;
import io.harqgen.model.control.Sizes;
import io.harqgen.model.convolutional.TerminatedCode;
import io.harqgen.model.convolutional.ViterbiDecoder;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A message under LTE's tail-biting code: its CRC, the code, the rate matching and the scrambling (TS 36.212 5.1.3.1, 5.1.4.2).
 * Immutable.
 */
public final class LteControlCode {
    public static final int MOST_DCI_BITS = 240;
    public static final int LONGEST_DCI = 1152;
    /** The coded bits of a control channel element. */
    public static final int CCE_BITS = 72;

    public static final int LAST_CCE = 127;
    public static final int COLUMNS = 32;
    /** The {@link Received#doubt} of silence, and the most there is. */
    public static final int FULL_DOUBT = 255;

    private static final TerminatedCode CODE = TerminatedCode.LTE;
    private static final ViterbiDecoder DECODER = new ViterbiDecoder(CODE);

    /**
     * What a receiver makes of some LLRs.
     *
     * @param mask what the sender must have XORed into the CRC: for a grant, the RNTI
     * @param doubt the share of the sums' magnitude that disagrees with the result's code word, in 256ths and rounded down
     * @param heard whether any sum was not 0
     * @param zeros whether the message and its CRC came out as all zeros
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Received(int[] bits, int mask, int doubt, boolean heard, boolean zeros) {}

    private final Crc crc;
    private final int a;
    /** For each bit that is sent, its place in the code word. */
    private final int[] origins;

    private final int[] sequence;

    /** For the bits from number {@code first} on of what the circular buffer gives, under a sequence that is as long as they are. */
    LteControlCode(Crc crc, int a, int first, int[] sequence) {
        this.crc = crc;
        this.a = a;
        this.sequence = sequence;
        int[] buffer = buffer(a + crc.width());
        origins = IntStream.range(first, first + sequence.length)
                .map(bit -> buffer[bit % buffer.length])
                .toArray();
    }

    /**
     * The code of a grant (5.3.3).
     *
     * @param cInit the scrambler's seed; none for no scrambling
     * @param cce the first control channel element that it takes
     */
    public static LteControlCode dci(int a, int length, OptionalInt cInit, int cce) {
        Sizes.requireRange("a", a, 1, MOST_DCI_BITS);
        Sizes.requireRange("length", length, 1, LONGEST_DCI);
        Sizes.requireRange("cce", cce, 0, LAST_CCE);
        int end = CCE_BITS * cce + length;
        return new LteControlCode(
                Crc.CRC16, a, 0, Arrays.copyOfRange(GoldSequence.orZeros(cInit, end), end - length, end));
    }

    /** The bits that are sent. */
    public int length() {
        return origins.length;
    }

    public int messageBits() {
        return a;
    }

    /** The bits that are sent for a message, with a mask on its CRC. */
    public int[] encode(int[] message, int mask) {
        Sizes.requireCount("in", message, a);
        int[] block = crc.append(message);
        for (int bit = 0; bit < crc.width(); bit++) {
            block[block.length - 1 - bit] ^= (mask >> bit) & 1;
        }
        int[] word = CODE.encode(block);
        return GoldSequence.scramble(
                Arrays.stream(origins).map(place -> word[place]).toArray(), sequence);
    }

    /** The message in an LLR for each bit that was sent. Repeats are added up exactly. */
    public Received decode(int[] llrs) {
        Sizes.requireCount("llr", llrs, length());
        int[] plain = GoldSequence.descramble(llrs, sequence);
        double[] sums = new double[CODE.outputs() * (a + crc.width())];
        for (int bit = 0; bit < plain.length; bit++) {
            sums[origins[bit]] += plain[bit];
        }
        int[] block = DECODER.decode(sums).bits();
        int[] message = Arrays.copyOf(block, a);
        int[] expected = crc.append(message);
        int mask = IntStream.range(a, block.length).reduce(0, (bits, at) -> 2 * bits + (block[at] ^ expected[at]));
        int[] word = CODE.encode(block);
        double total = Arrays.stream(sums).map(Math::abs).sum();
        double against = IntStream.range(0, sums.length)
                .mapToDouble(place -> Math.max(0, sums[place] * (2 * word[place] - 1)))
                .sum();
        int doubt = against == total ? FULL_DOUBT : (int) ((FULL_DOUBT + 1) * against / total);
        return new Received(
                message, mask, doubt, total > 0, Arrays.stream(block).allMatch(bit -> bit == 0));
    }

    /** Each stream is written into rows of 32 behind some NULLs, and read by columns. That is not the turbo code's order of columns. */
    private static int[] buffer(int bits) {
        int nulls = Math.floorMod(-bits, COLUMNS);
        int[] steps = IntStream.range(0, COLUMNS)
                .map(turn -> Integer.reverse(turn ^ (COLUMNS / 2)) >>> Integer.numberOfLeadingZeros(COLUMNS - 1))
                .flatMap(column -> IntStream.iterate(column - nulls, step -> step < bits, step -> step + COLUMNS))
                .filter(step -> step >= 0)
                .toArray();
        return IntStream.range(0, CODE.outputs())
                .flatMap(stream -> Arrays.stream(steps).map(step -> CODE.outputs() * step + stream))
                .toArray();
    }
}
