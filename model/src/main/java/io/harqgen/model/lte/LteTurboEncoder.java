package io.harqgen.model.lte;

import io.harqgen.model.hsdpa.TurboEncoder;
import java.util.Arrays;
import java.util.stream.IntStream;

/** LTE's turbo encoder (TS 36.212 5.1.3.2): that of UMTS with another interleaver, and its bits dealt to three streams. */
public final class LteTurboEncoder {
    public static final int STREAMS = 3;

    /** Each stream has this many bits of the tail. */
    public static final int TAIL = TurboEncoder.TAIL_BITS / STREAMS;

    private LteTurboEncoder() {}

    /**
     * The code word: a bit each of d0, d1 and d2 in turn.
     *
     * @throws InputException if LTE has no block of this size
     */
    public static int[] encode(int[] block) {
        return TurboEncoder.encode(block, QppInterleaver.of(block.length).permutation());
    }

    /** The items of a code word for a block of K bits. */
    public static int codedBits(int k) {
        return STREAMS * (k + TAIL);
    }

    /** Gives a code word's fillers the LLR of a sure 0. Encoder 1 stays in state 0 there, so its parities are 0 too. */
    public static void markFillers(int[] llrs, int fillers, int sure) {
        for (int step = 0; step < fillers; step++) {
            Arrays.fill(llrs, STREAMS * step, STREAMS * step + 2, sure);
        }
    }

    /** The items of a code word that belong to d0, d1 or d2. */
    public static int[] stream(int[] word, int index) {
        return IntStream.range(0, word.length / STREAMS)
                .map(at -> word[STREAMS * at + index])
                .toArray();
    }
}
