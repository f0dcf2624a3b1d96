package io.harqgen.model.hsdpa;

import io.harqgen.model.InputException;
import io.harqgen.model.hsdpa.RateMatching.Mode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rate matching that keeps the bit order. Bit n belongs to stream n modulo the number of streams, and each stream is
 * punctured or repeated to its own length.
 *
 * @param lengths the bits that each stream sends
 * @param r the redundancy version, below {@code rMax}
 */
public record StreamRateMatching(List<Integer> lengths, int r, int rMax) {
    public StreamRateMatching {
        lengths = List.copyOf(lengths);
        if (r < 0 || r >= rMax) {
            throw new InputException(
                    "r=%d is not a version of r-max=%d; use 0 to %d, or raise r-max".formatted(r, rMax, rMax - 1));
        }
    }

    /**
     * The bits in each stream of a frame.
     *
     * @throws InputException unless the streams are equally long, and not empty
     */
    public static int streamLength(int bits, int streams) {
        if (bits == 0 || bits % streams != 0) {
            throw new InputException("%d bits cannot be dealt to %d streams; use a multiple of %d, from %d up"
                    .formatted(bits, streams, streams, streams));
        }
        return bits / streams;
    }

    public int[] apply(int[] bits) {
        return Arrays.stream(sources(bits.length)).map(source -> bits[source]).toArray();
    }

    /** Adds each LLR to the place of its bit in a frame of {@code bits}. A bit that was not sent gets 0. */
    public int[] undo(int[] llrs, int bits) {
        int[] sources = sources(bits);
        if (llrs.length != sources.length) {
            throw new InputException("there are %d LLRs, but the streams send %d bits; give one for each"
                    .formatted(llrs.length, sources.length));
        }
        int[] sums = new int[bits];
        for (int sent = 0; sent < llrs.length; sent++) {
            sums[sources[sent]] += llrs[sent];
        }
        return sums;
    }

    /** For each bit sent, its place in the frame. */
    private int[] sources(int bits) {
        int each = streamLength(bits, lengths.size());
        return sources(lengths, each, each - (int) ((long) r * each / rMax));
    }

    /**
     * The same for streams of {@code each} bits and an e-ini that is given outright.
     *
     * @throws InputException unless that is 1 to {@code each}, for which every stream sends exactly its length
     */
    public static int[] sources(List<Integer> lengths, int each, int eIni) {
        if (eIni < 1 || eIni > each) {
            throw new InputException("e-ini is %d, but a stream has %d bits; use 1 to that".formatted(eIni, each));
        }
        int streams = lengths.size();
        return IntStream.range(0, streams)
                .flatMap(stream -> Arrays.stream(new RateMatching(Mode.SELECT, eIni, each, lengths.get(stream))
                        .apply(IntStream.range(0, each)
                                .map(index -> index * streams + stream)
                                .toArray())))
                .sorted()
                .toArray();
    }
}
