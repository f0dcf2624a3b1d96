package io.harqgen.model.hop;

import io.harqgen.model.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The order of a superframe in time: a preamble, then runs of forward and of reverse frames in turn.
 *
 * @param preamble OFDM symbols before the first frame
 * @param symbols OFDM symbols in a frame of the first pair of runs
 * @param frames frames of both directions
 * @param forward frames in the first forward run
 * @param reverse frames in the first reverse run; 0 is FDD
 * @param later the pairs of runs after the first; after the last of them the first comes again
 * @param preambleHasWords whether each symbol of the preamble carries a word for every port, which does not hop
 */
public record Superframe(
        int preamble, int symbols, int frames, int forward, int reverse, List<Runs> later, boolean preambleHasWords) {
    /** A forward run and the reverse run after it, in frames of some symbols. */
    public record Runs(int symbols, int forward, int reverse) {
        public Runs {
            if (symbols < 1 || forward < 1 || reverse < 0) {
                throw outOfRange();
            }
        }
    }

    public Superframe {
        later = List.copyOf(later);
        if (preamble < 0 || symbols < 1 || frames < 1 || forward < 1 || reverse < 0) {
            throw outOfRange();
        }
    }

    /** One whose runs are all alike, and whose preamble is empty. */
    public Superframe(int preamble, int symbols, int frames, int forward, int reverse) {
        this(preamble, symbols, frames, forward, reverse, List.of(), false);
    }

    /** All its OFDM symbols. */
    public int length() {
        return preamble + Arrays.stream(signedFrames()).map(Math::abs).sum();
    }

    /** The symbols in each forward frame. */
    public int[] forwardFrames() {
        return Arrays.stream(signedFrames()).filter(count -> count > 0).toArray();
    }

    /** The numbers of the forward frames' symbols, counted from the start of the preamble. */
    public int[] forwardSymbols() {
        IntStream.Builder numbers = IntStream.builder();
        int first = preamble;
        for (int count : signedFrames()) {
            IntStream.range(first, first + count).forEach(numbers);
            first += Math.abs(count);
        }
        return numbers.build().toArray();
    }

    /** The symbols of the preamble that carry words. */
    public int preambleInUse() {
        return preambleHasWords ? preamble : 0;
    }

    /** The symbols in each frame, negated for a reverse one. */
    private int[] signedFrames() {
        var pairs = new ArrayList<>(List.of(new Runs(symbols, forward, reverse)));
        pairs.addAll(later);
        return IntStream.range(0, frames)
                .mapToObj(turn -> pairs.get(turn % pairs.size()))
                .flatMapToInt(runs -> IntStream.range(0, runs.forward + runs.reverse)
                        .map(frame -> frame < runs.forward ? runs.symbols : -runs.symbols))
                .limit(frames)
                .toArray();
    }

    private static InputException outOfRange() {
        return new InputException(
                "a superframe is out of range; symbols, frames and forward are 1 or more, and preamble and reverse 0 or more");
    }
}
