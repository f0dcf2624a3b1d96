package io.harqgen.model.turbo;

import io.harqgen.model.InputException;
import io.harqgen.model.hsdpa.Segmentation;
import java.util.ArrayList;
import java.util.Arrays;

/**
 * From the soft bits of an HS-DSCH transport block back to its bits: decodes each code block, and descrambles. For one thread.
 *
 * @deprecated the model of {@code hsdsch-decoder} also checks the CRC
 */
@Deprecated
public final class TransportDecoder {
    private final int size;
    private final Segmentation cut;
    private final TurboDecoder decoder;

    public TransportDecoder(int size, Stopping stopping) {
        this.size = size;
        cut = Segmentation.of(size);
        decoder = new TurboDecoder(TurboCode.umts(cut.k()), stopping);
    }

    /** The transport block, without its CRC, for an LLR of each coded bit. */
    public int[] decode(int[] sums) {
        if (sums.length < cut.codedBits()) {
            throw new InputException(
                    "the code blocks have %d bits, but there are %d LLRs; give 0 for those not received"
                            .formatted(cut.codedBits(), sums.length));
        }
        var blocks = new ArrayList<int[]>();
        for (int block = 0; block < cut.blocks(); block++) {
            blocks.add(new int[cut.k()]);
            decoder.decode(cut.llrsOf(block, sums, TurboCode.LARGEST_LLR), blocks.get(block));
        }
        return Arrays.copyOf(cut.joined(blocks), size);
    }
}
