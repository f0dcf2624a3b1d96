package io.harqgen.sim.link;

import io.harqgen.model.bits.Crc;
import io.harqgen.model.harq.TransportReceiver;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** Decodes the code blocks of a transport block, and checks both CRCs. A code block that has passed is kept. */
abstract class CodeBlockDecoder implements SoftwareDecoder {
    private final Crc crc;

    /** Each code block's share of the transport block and its CRC. */
    private final int[][] pieces;

    private final BitSet passed = new BitSet();

    CodeBlockDecoder(int blocks, Crc crc) {
        this.crc = crc;
        pieces = new int[blocks][];
    }

    /** A code block's bits, with its CRC and without its fillers, from the sums of all blocks. */
    abstract TransportReceiver.Decision decode(double[] sums, int block);

    @Override
    public final Decoded decode(double[] sums, boolean fresh) {
        if (fresh) {
            passed.clear();
        }
        boolean several = pieces.length > 1;
        for (int block = passed.nextClearBit(0); block < pieces.length; block = passed.nextClearBit(block + 1)) {
            TransportReceiver.Decision decision = decode(sums, block);
            int[] bits = decision.bits();
            pieces[block] = Arrays.copyOf(bits, bits.length - (several ? Crc.CRC24B.width() : 0));
            passed.set(block, !decision.tie() && (!several || Crc.CRC24B.holds(bits)));
        }
        int[] joined = Arrays.stream(pieces).flatMapToInt(Arrays::stream).toArray();
        boolean complete = passed.cardinality() == pieces.length;
        boolean ok = complete && crc.holds(joined);
        if (complete && !ok) {
            // Any of the code blocks may be the wrong one.
            passed.clear();
        }
        return new Decoded(Arrays.copyOf(joined, joined.length - crc.width()), Optional.of(ok));
    }
}
