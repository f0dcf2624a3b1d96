package io.harqgen.model.ctc;

import io.harqgen.model.bits.BitPattern;
import io.harqgen.model.bits.Multiplexer;
import io.harqgen.model.bits.PartialSwap;
import io.harqgen.model.bits.Permutation;
import io.harqgen.model.bits.Ratio;
import java.util.function.IntFunction;

/**
 * The chain from the encoder's sub-blocks to the bits of the symbols.
 *
 * @param pattern what the partial swap does to each group
 * @param ratio how it splits a sub-block
 */
public record CtcTransmitter(BitPattern pattern, Ratio ratio) {
    public static final CtcTransmitter DEFAULT = new CtcTransmitter(BitPattern.parse("2,1,0"), new Ratio(1, 1));

    /** The bits to send. Items are only moved, or have bit 0 inverted, so they may be labels too. */
    public int[] send(int[][] subblocks, CtcSubpacket subpacket) {
        int[] codeword = codeword(subblocks, subpacket);
        int length = subpacket.length();
        int[] selected = new int[length];
        int start = subpacket.spid() * length % codeword.length;
        for (int i = 0; i < length; i++) {
            selected[subpacket.reverse() ? length - 1 - i : i] = codeword[(start + i) % codeword.length];
        }
        return subpacket.rearrange().apply(selected, subpacket.mod());
    }

    private int[] codeword(int[][] subblocks, CtcSubpacket subpacket) {
        int n = subblocks[0].length;
        Permutation interleaver = SubblockInterleaver.permutation(CtcSize.of(n));
        IntFunction<int[]> swapped = k -> PartialSwap.apply(
                interleaver.apply(subblocks[k]),
                pattern,
                ratio.split(n, pattern.length()),
                subpacket.swap().parts().get(k));
        int[] groups = {subpacket.muxAb() == 0 ? n : subpacket.muxAb(), subpacket.mux(), subpacket.mux()};
        int[] codeword = new int[subblocks.length * n];
        for (int pair = 0; pair < groups.length; pair++) {
            int[] both = Multiplexer.apply(swapped.apply(2 * pair), swapped.apply(2 * pair + 1), groups[pair]);
            System.arraycopy(both, 0, codeword, pair * both.length, both.length);
        }
        return codeword;
    }
}
