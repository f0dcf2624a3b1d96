package io.harqgen.model.hsdpa;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.control.ControlMessage;
import io.harqgen.model.convolutional.ViterbiDecoder;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The protection of a packet's header: a CRC, a convolutional code, rate matching and an interleaver.
 *
 * @param bits the header's own bits
 * @param length the bits that are sent for them
 */
public record HeaderCode(int bits, int length) {
    public static final Crc CRC = Crc.UMTS16;

    private static final ViterbiDecoder DECODER = new ViterbiDecoder(ConvolutionalCode.TERMINATED);

    public HeaderCode {
        if (bits < 1 || length < 1) {
            throw new InputException(
                    "a header of %d bits cannot be sent in %d; give 1 or more for both".formatted(bits, length));
        }
    }

    /** X, the bits ahead of rate matching. */
    public int codedBits() {
        return ConvolutionalCode.codedBits(bits + CRC.width());
    }

    /** The bits that are sent for a header. */
    public int[] encode(int[] header) {
        requireCount("header bits", header.length, bits);
        int[] coded = ConvolutionalCode.CODE.encode(CRC.append(header));
        return Arrays.stream(sources()).map(source -> coded[source]).toArray();
    }

    /**
     * The header behind an LLR for each bit sent, positive for 0 and in any scale. There is none if the CRC of the
     * likeliest code word fails, or if two are equally likely. The second rule keeps silence from passing for a header of
     * zeros, whose CRC is zero too.
     */
    public Optional<int[]> decode(double[] llrs) {
        return Optional.of(DECODER.decode(sums(llrs)))
                .filter(survivor -> !survivor.tied())
                .map(ViterbiDecoder.Survivor::bits)
                .filter(CRC::holds)
                .map(checked -> Arrays.copyOf(checked, bits));
    }

    /**
     * The likeliest header as {@code header-rx} finds it, which does not see ties. It passes if its CRC holds and there is a sum that is not 0
     * for each of its bits and the CRC's, so silence does not pass here either.
     */
    public ControlMessage receive(int[] llrs) {
        double[] sums = sums(Arrays.stream(llrs).asDoubleStream().toArray());
        int[] checked = DECODER.decode(sums).bits();
        return new ControlMessage(
                Arrays.copyOf(checked, bits),
                CRC.holds(checked)
                        && Arrays.stream(sums).filter(sum -> sum != 0).count() >= checked.length);
    }

    private double[] sums(double[] llrs) {
        requireCount("LLRs", llrs.length, length);
        int[] sources = sources();
        double[] sums = new double[codedBits()];
        for (int sent = 0; sent < length; sent++) {
            if (!Double.isFinite(llrs[sent])) {
                throw new InputException("LLR %d is %s; give finite numbers".formatted(sent, llrs[sent]));
            }
            sums[sources[sent]] += llrs[sent];
        }
        return sums;
    }

    /** Which coded bit each sent bit is. */
    private int[] sources() {
        int coded = codedBits();
        int[] selected = new RateMatching(RateMatching.Mode.SELECT, coded, coded, length)
                .apply(IntStream.range(0, coded).toArray());
        return BlockInterleaver.permutation(BlockInterleaver.UMTS_COLUMNS, length)
                .apply(selected);
    }

    private static void requireCount(String items, int given, int wanted) {
        if (given != wanted) {
            throw new InputException("there are %d %s; give %d".formatted(given, items, wanted));
        }
    }
}
