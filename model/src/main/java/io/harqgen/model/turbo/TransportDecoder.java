package io.harqgen.model.turbo;

import io.harqgen.model.bits.Scrambler;
import io.harqgen.model.hsdpa.Segmentation;
import java.util.Arrays;

/** From the soft bits of an HS-DSCH transport block back to its bits: decodes each code block, and descrambles. For one thread. */
public final class TransportDecoder {
    private final int size;
    private final Segmentation cut;
    private final TurboDecoder decoder;
    private final int[] llrs;
    private final int[] block;
    private final int[] filled;

    public TransportDecoder(int size, Stopping stopping) {
        this.size = size;
        cut = Segmentation.of(size);
        TurboCode code = TurboCode.umts(cut.k());
        decoder = new TurboDecoder(code, stopping);
        llrs = new int[code.codedBits()];
        block = new int[cut.k()];
        filled = new int[cut.blocks() * cut.k()];
    }

    /** The transport block, without its CRC, for an LLR of each coded bit. */
    public int[] decode(int[] sums) {
        for (int index = 0; index < cut.blocks(); index++) {
            System.arraycopy(sums, index * llrs.length, llrs, 0, llrs.length);
            for (int filler = 0; index == 0 && filler < cut.filler(); filler++) {
                llrs[3 * filler] = TurboCode.LARGEST_LLR;
            }
            decoder.decode(llrs, block);
            System.arraycopy(block, 0, filled, index * block.length, block.length);
        }
        return Scrambler.HSDSCH.apply(Arrays.copyOfRange(filled, cut.filler(), cut.filler() + size));
    }
}
