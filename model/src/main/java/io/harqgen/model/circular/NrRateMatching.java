package io.harqgen.model.circular;

import io.harqgen.model.InputException;
import io.harqgen.model.qam.Modulation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * 5G NR's LDPC rate matching: bit selection and bit interleaving.
 *
 * @param zc the lifting size
 * @param ncb the places of the circular buffer that are used
 * @param rv the redundancy version, 0 to 3
 * @param length E, the bits to send
 * @param filler the NULL bits, from {@code fillerStart} on
 */
public record NrRateMatching(
        BaseGraph graph, int zc, int ncb, Modulation mod, int rv, int length, int fillerStart, int filler) {
    /** The bits to send, for a code word without its first 2 Zc bits. */
    public int[] apply(int[] codeword) {
        int size = graph.columns() * zc;
        if (codeword.length != size) {
            throw new InputException("in has %d bits, but bg=%s with zc=%d has %d; correct one of them"
                    .formatted(codeword.length, graph, zc, size));
        }
        if (fillerStart + filler > size) {
            throw new InputException("filler-start=%d and filler=%d reach beyond the %d bits; lower one of them"
                    .formatted(fillerStart, filler, size));
        }
        CircularBuffer.requireLimit(ncb, size);
        int symbols = mod.symbols(length);
        int[] d = codeword.clone();
        Arrays.fill(d, fillerStart, fillerStart + filler, CircularBuffer.NULL);
        int[] e = CircularBuffer.select(d, ncb, graph.start(rv) * ncb / size * zc, length);
        return IntStream.range(0, length)
                .map(bit -> e[bit % mod.bits() * symbols + bit / mod.bits()])
                .toArray();
    }
}
