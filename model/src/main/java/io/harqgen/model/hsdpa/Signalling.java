package io.harqgen.model.hsdpa;

import io.harqgen.model.InputException;
import io.harqgen.model.qam.Modulation;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * How the word Xrv becomes a redundancy version.
 *
 * @param selfDecodable for {@code split}: how many of the eight words have s = 1 when bits are punctured
 */
public record Signalling(Scheme scheme, int selfDecodable) {
    /** The standard's own. */
    public static final Signalling THREE_GPP = new Signalling(Scheme.THREE_GPP, 4);

    private static final int[] QAM_S = {1, 0, 1, 0, 1, 1, 1, 1};
    private static final int[] QAM_R = {0, 0, 1, 1, 0, 0, 0, 1};
    private static final int[] QAM_B = {0, 0, 1, 1, 1, 2, 3, 0};

    private static final List<RedundancyVersion> IR_ABOVE_HALF = List.of(
            new RedundancyVersion(1, 0, 2, 0),
            new RedundancyVersion(0, 0, 2, 0),
            new RedundancyVersion(1, 1, 2, 0),
            new RedundancyVersion(0, 1, 2, 0));
    private static final List<RedundancyVersion> IR_ABOVE_THIRD = List.of(
            new RedundancyVersion(1, 0, 2, 0),
            new RedundancyVersion(0, 0, 2, 0),
            new RedundancyVersion(1, 1, 2, 0),
            new RedundancyVersion(1, 0, 2, 1));

    /** The four ways. */
    public enum Scheme {
        THREE_GPP("3gpp"),
        /** Repetition is always self-decodable, so there the words for s = 0 give more values of r. */
        SPLIT("split"),
        /** Four words, which give more values of b as fewer bits are punctured. */
        BY_RATE("by-rate"),
        /** The same, but under heavy puncturing some words have s = 0, so that the versions share few bits. */
        BY_RATE_IR("by-rate-ir");

        private final String text;

        Scheme(String text) {
            this.text = text;
        }

        @Override
        public String toString() {
            return text;
        }
    }

    /** The number of words. */
    public int words() {
        return scheme == Scheme.BY_RATE || scheme == Scheme.BY_RATE_IR ? 4 : 8;
    }

    /**
     * What a word stands for.
     *
     * @throws InputException if the scheme has no such word
     */
    public RedundancyVersion decode(int word, Modulation mod, Situation situation) {
        if (word < 0 || word >= words()) {
            throw new InputException(
                    "xrv=%d is out of range for %s signalling; use 0 to %d".formatted(word, scheme, words() - 1));
        }
        // Where all bits of a symbol are equally strong, there is no arrangement to choose.
        boolean qpsk = mod.bits() <= Modulation.QPSK.bits();
        return switch (scheme) {
            case THREE_GPP ->
                qpsk
                        ? new RedundancyVersion(1 - word % 2, word / 2, 4, 0)
                        : new RedundancyVersion(QAM_S[word], QAM_R[word], 2, QAM_B[word]);
            case SPLIT -> {
                int first = situation.punctures() ? selfDecodable : words();
                yield word < first
                        ? new RedundancyVersion(1, word, above(first - 1), 0)
                        : new RedundancyVersion(0, word - first, above(words() - 1 - first), 0);
            }
            case BY_RATE -> byRate(word, qpsk, situation);
            case BY_RATE_IR -> {
                if (situation == Situation.ABOVE_HALF || (qpsk && situation.punctures())) {
                    yield IR_ABOVE_HALF.get(word);
                }
                yield situation == Situation.ABOVE_THIRD ? IR_ABOVE_THIRD.get(word) : byRate(word, qpsk, situation);
            }
        };
    }

    /** The word for a wanted s, r and b, if there is one. */
    public OptionalInt find(int s, int r, int b, Modulation mod, Situation situation) {
        return IntStream.range(0, words())
                .filter(word -> {
                    RedundancyVersion version = decode(word, mod, situation);
                    return version.s() == s && version.r() == r && version.b() == b;
                })
                .findFirst();
    }

    private static RedundancyVersion byRate(int word, boolean qpsk, Situation situation) {
        int[][] row = byRateRow(qpsk ? Situation.ABOVE_HALF : situation);
        int largest = Arrays.stream(row).mapToInt(pair -> pair[0]).max().orElseThrow();
        return new RedundancyVersion(1, row[word][0], above(largest), row[word][1]);
    }

    /** (r, b) for each word. */
    private static int[][] byRateRow(Situation situation) {
        return switch (situation) {
            case ABOVE_HALF -> new int[][] {{0, 0}, {1, 0}, {2, 0}, {3, 0}};
            case ABOVE_THIRD -> new int[][] {{0, 0}, {1, 0}, {2, 0}, {0, 1}};
            case ABOVE_FIFTH, HEAVY_REPETITION -> new int[][] {{0, 0}, {1, 0}, {0, 1}, {1, 1}};
            case ABOVE_TENTH -> new int[][] {{0, 0}, {0, 1}, {0, 2}, {1, 0}};
            case LIGHT_PUNCTURING, LIGHT_REPETITION -> new int[][] {{0, 0}, {0, 1}, {0, 2}, {0, 3}};
        };
    }

    /** The least power of two above a number. */
    private static int above(int largest) {
        return Math.max(1, 2 * Integer.highestOneBit(largest));
    }
}
