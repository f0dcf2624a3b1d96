package io.harqgen.model.hop;

import io.harqgen.model.InputException;
import java.util.stream.IntStream;

/**
 * The order of a superframe in time: a preamble, then runs of forward and of reverse frames in turn.
 *
 * @param preamble OFDM symbols before the first frame
 * @param symbols OFDM symbols in a frame
 * @param frames frames of both directions
 * @param forward frames in a forward run
 * @param reverse frames in a reverse run; 0 is FDD
 */
public record Superframe(int preamble, int symbols, int frames, int forward, int reverse) {
    public Superframe {
        if (preamble < 0 || symbols < 1 || frames < 1 || forward < 1 || reverse < 0) {
            throw new InputException("a superframe is out of range; symbols, frames and forward are 1 or more,"
                    + " and preamble and reverse 0 or more");
        }
    }

    /** All its OFDM symbols. */
    public int length() {
        return preamble + frames * symbols;
    }

    /** The numbers of the forward frames' symbols, counted from the start of the preamble. */
    public int[] forwardSymbols() {
        return IntStream.range(preamble, length())
                .filter(symbol -> (symbol - preamble) / symbols % (forward + reverse) < forward)
                .toArray();
    }
}
