package io.harqgen.sim.link;

import io.harqgen.model.bits.Crc;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.nr.SumProductDecoder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** Decodes the code blocks of a transport block, and checks both CRCs. A code block that has passed is kept. */
final class NrSoftwareDecoder implements SoftwareDecoder {
    private final CodeBlocks blocks;
    private final LdpcCode code;
    private final SumProductDecoder decoder;
    private final int[] joined;
    private final BitSet passed = new BitSet();

    NrSoftwareDecoder(CodeBlocks blocks, int iterations) {
        this.blocks = blocks;
        code = blocks.code();
        decoder = new SumProductDecoder(code, iterations);
        joined = new int[blocks.count() * blocks.pieceBits()];
    }

    @Override
    public Decoded decode(double[] sums, boolean fresh) {
        if (fresh) {
            passed.clear();
        }
        for (int block = passed.nextClearBit(0); block < blocks.count(); block = passed.nextClearBit(block + 1)) {
            SumProductDecoder.Result result = decoder.decode(llrs(sums, block));
            int[] bits = Arrays.copyOf(result.bits(), blocks.blockBits());
            System.arraycopy(bits, 0, joined, block * blocks.pieceBits(), blocks.pieceBits());
            passed.set(block, result.decided() && (blocks.count() == 1 || Crc.CRC24B.holds(bits)));
        }
        boolean complete = passed.cardinality() == blocks.count();
        boolean ok = complete && blocks.crc().holds(joined);
        if (complete && !ok) {
            // Any of the code blocks may be the wrong one.
            passed.clear();
        }
        return new Decoded(Arrays.copyOf(joined, blocks.a()), Optional.of(ok));
    }

    /** The true LLRs of a code block, with its fillers known. */
    private double[] llrs(double[] sums, int block) {
        double[] llrs = new double[code.codedBits()];
        Arrays.setAll(llrs, bit -> sums[block * llrs.length + bit] / CodeFamily.LDPC.stepsANat());
        int fillerStart = blocks.blockBits() - BaseGraph.PUNCTURED_COLUMNS * code.zc();
        Arrays.fill(llrs, fillerStart, fillerStart + blocks.fillers(), SumProductDecoder.CERTAIN);
        return llrs;
    }
}
