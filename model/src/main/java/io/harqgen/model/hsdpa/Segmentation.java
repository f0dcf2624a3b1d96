package io.harqgen.model.hsdpa;

import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import io.harqgen.model.bits.Scrambler;
import java.util.Arrays;
import java.util.List;

/**
 * How a transport block and its CRC are cut into turbo code blocks.
 *
 * @param blocks C
 * @param k bits in each block
 * @param filler zeros in front of the first block
 */
public record Segmentation(int blocks, int k, int filler) {
    /** The largest transport block. */
    public static final int MAX_BLOCK = 42_192;

    public static Segmentation of(int transportBits) {
        if (transportBits < 1 || transportBits > MAX_BLOCK) {
            throw new InputException(
                    "a transport block of %d bits is out of range; use 1 to %d".formatted(transportBits, MAX_BLOCK));
        }
        int bits = transportBits + Crc24.BITS;
        int blocks = (bits - 1) / TurboInterleaver.MAX_K + 1;
        int k = Math.max(TurboInterleaver.MIN_K, (bits - 1) / blocks + 1);
        return new Segmentation(blocks, k, blocks * k - bits);
    }

    /** N: the coded bits of all blocks. */
    public int codedBits() {
        return blocks * (3 * k + TurboEncoder.TAIL_BITS);
    }

    /** A code block's share of the LLRs of all, with {@code sure} for each filler. */
    @Internal
    public int[] llrsOf(int block, int[] all, int sure) {
        int each = codedBits() / blocks;
        int[] llrs = Arrays.copyOfRange(all, block * each, (block + 1) * each);
        for (int bit = 0; block == 0 && bit < filler; bit++) {
            llrs[3 * bit] = sure;
        }
        return llrs;
    }

    /** The transport block with its CRC, from the bits of its code blocks. */
    @Internal
    public int[] joined(List<int[]> decoded) {
        return Scrambler.HSDSCH.apply(
                decoded.stream().flatMapToInt(Arrays::stream).skip(filler).toArray());
    }

    /** CRC, scrambling, segmentation and turbo coding of a transport block. */
    public static int[] encode(int[] transportBlock) {
        Segmentation cut = of(transportBlock.length);
        int[] scrambled = Scrambler.HSDSCH.apply(Crc24.append(transportBlock));
        int[] filled = new int[cut.filler + scrambled.length];
        System.arraycopy(scrambled, 0, filled, cut.filler, scrambled.length);
        int[] coded = new int[cut.codedBits()];
        for (int block = 0; block < cut.blocks; block++) {
            int[] word = TurboEncoder.encode(Arrays.copyOfRange(filled, block * cut.k, (block + 1) * cut.k));
            System.arraycopy(word, 0, coded, block * word.length, word.length);
        }
        return coded;
    }
}
