package io.harqgen.model.lte;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.BlockLengths;
import io.harqgen.model.circular.LteRateMatching;
import io.harqgen.model.qam.Modulation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One transmission of a transport block on LTE's downlink shared channel, before scrambling.
 *
 * @param layers 1 to 4
 * @param length G, the bits to send
 * @param rv the redundancy version, 0 to 3
 * @param nir N_IR, the places that the code blocks' circular buffers have together; 0 for no limit
 */
public record LteTransmission(LteCodeBlocks blocks, Modulation mod, int layers, int length, int rv, int nir) {
    public static final int MOST_LAYERS = 4;

    /** Above the soft buffer of any transport block. */
    public static final int LARGEST_NIR = (1 << 24) - 1;

    /** A shorter circular buffer could hold nothing but NULLs. */
    public static final int FEWEST_PLACES = 4;

    public LteTransmission {
        if (layers < 1 || layers > MOST_LAYERS || rv < 0 || rv > 3 || nir < 0) {
            throw new InputException(
                    "layers=%d, rv=%d or nir=%d is out of range; use 1 to 4 layers, an rv of 0 to 3 and an nir from 0"
                            .formatted(layers, rv, nir));
        }
        if (nir > 0 && nir < FEWEST_PLACES * blocks.count()) {
            throw new InputException("nir=%d leaves each code block under %d places; use at least %d, or 0 for no limit"
                    .formatted(nir, FEWEST_PLACES, FEWEST_PLACES * blocks.count()));
        }
        lengths(blocks, mod, layers, length);
    }

    /** N_cb of a code block, which counts the NULLs' places. */
    public static int ncb(LteCodeBlocks blocks, int nir, int block) {
        int whole = LteRateMatching.bufferSize(blocks.size(block) + LteTurboEncoder.TAIL);
        return nir == 0 ? whole : Math.min(whole, nir / blocks.count());
    }

    /** The rate matching of a code block, counted from 0. */
    public LteRateMatching rateMatching(int block) {
        return new LteRateMatching(
                ncb(blocks, nir, block),
                rv,
                lengths(blocks, mod, layers, length).of(block),
                blocks.fillers(block));
    }

    /** No bit of a code block is sent more often than this. */
    public int mostCopies(int block) {
        LteRateMatching matching = rateMatching(block);
        int streamBits = blocks.size(block) + LteTurboEncoder.TAIL;
        int nulls =
                LteRateMatching.bufferSize(streamBits) - LteTurboEncoder.STREAMS * streamBits + 2 * matching.filler();
        return (matching.length() - 1) / Math.max(1, matching.ncb() - nulls) + 1;
    }

    /** A code block's circular buffer, for the items of its code word; see {@link LteRateMatching#buffer}. */
    public int[] buffer(int block, int[] word) {
        return rateMatching(block)
                .buffer(
                        LteTurboEncoder.stream(word, 0),
                        LteTurboEncoder.stream(word, 1),
                        LteTurboEncoder.stream(word, 2));
    }

    /** The items of a code block's word that are sent. */
    public int[] select(int block, int[] word) {
        return rateMatching(block).select(buffer(block, word));
    }

    /** The G bits for a transport block. */
    public int[] apply(int[] transportBlock) {
        List<int[]> pieces = blocks.cut(transportBlock);
        return IntStream.range(0, pieces.size())
                .flatMap(block -> Arrays.stream(select(block, LteTurboEncoder.encode(pieces.get(block)))))
                .toArray();
    }

    private static BlockLengths lengths(LteCodeBlocks blocks, Modulation mod, int layers, int length) {
        return new BlockLengths(length, layers * mod.bits(), blocks.count());
    }
}
