package io.harqgen.model.hop;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.Permutation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where every hop port lies throughout a superframe. A grid lists all subcarriers of symbol 0, then of symbol 1, and so
 * on; the ports' words are listed likewise, for the forward symbols only, after those of a preamble that has words.
 *
 * @param shuffle gives a permutation for each seed
 * @param seeds one for each hop
 * @param hopping whether a hop is a symbol or a frame
 * @param band the order in frequency
 * @param superframe the order in time
 */
public record HopSequence(
        HopPermutation shuffle, HopSeeds seeds, Hopping hopping, HopBand band, Superframe superframe) {
    /** A grid is one array, so there must be a limit. */
    public static final int LARGEST_GRID = 1 << 26;

    public HopSequence {
        if ((long) superframe.length() * band.subcarriers() > LARGEST_GRID) {
            throw new InputException("%d symbols of %d subcarriers are more than %d words; split the superframe"
                    .formatted(superframe.length(), band.subcarriers(), LARGEST_GRID));
        }
    }

    /** The OFDM symbols that share the first permutation. */
    public int symbolsInHop() {
        return hopping == Hopping.SYMBOL ? 1 : superframe.symbols();
    }

    /** The permutations that the superframe uses. */
    public int hops() {
        return hopLengths().length;
    }

    /** The OFDM symbols that share each. */
    public int[] hopLengths() {
        return hopping == Hopping.SYMBOL
                ? Arrays.stream(superframe.forwardSymbols()).map(symbol -> 1).toArray()
                : superframe.forwardFrames();
    }

    public int portWords() {
        return symbolsInUse() * band.ports();
    }

    public int gridWords() {
        return superframe.length() * band.subcarriers();
    }

    /** The place in the grid of each of the ports' words. */
    public int[] places() {
        int[] symbols = superframe.forwardSymbols();
        IntStream.Builder places = IntStream.builder();
        for (int symbol = 0; symbol < superframe.preambleInUse(); symbol++) {
            int first = symbol * band.subcarriers() + band.guard() / 2;
            IntStream.range(first, first + band.ports()).forEach(places);
        }
        int g = band.block();
        int[] lengths = hopLengths();
        for (int hop = 0, n = 0; hop < lengths.length; hop++) {
            Permutation a = shuffle.permutation(band.blocks(), seeds.seed(hop));
            for (int end = n + lengths[hop]; n < end; n++) {
                for (int k = 0; k < band.ports(); k++) {
                    places.add(symbols[n] * band.subcarriers() + band.guard() / 2 + g * a.source(k / g) + k % g);
                }
            }
        }
        return places.build().toArray();
    }

    /** The grid, with 0 where no port lies. */
    public int[] toGrid(int[] words) {
        requireWords(
                words,
                symbolsInUse(),
                superframe.preambleHasWords() ? "preamble and forward symbols" : "forward symbols",
                band.ports(),
                "ports");
        int[] places = places();
        int[] grid = new int[gridWords()];
        for (int i = 0; i < words.length; i++) {
            grid[places[i]] = words[i];
        }
        return grid;
    }

    /** The ports' words; the rest of the grid is ignored. */
    public int[] toPorts(int[] grid) {
        requireWords(grid, superframe.length(), "symbols", band.subcarriers(), "subcarriers");
        return Arrays.stream(places()).map(place -> grid[place]).toArray();
    }

    private int symbolsInUse() {
        return superframe.preambleInUse() + superframe.forwardSymbols().length;
    }

    private static void requireWords(int[] words, int rows, String rowName, int columns, String columnName) {
        if (words.length != rows * columns) {
            throw new InputException("in has %d words; give %d, for %d %s of %d %s"
                    .formatted(words.length, rows * columns, rows, rowName, columns, columnName));
        }
    }
}
