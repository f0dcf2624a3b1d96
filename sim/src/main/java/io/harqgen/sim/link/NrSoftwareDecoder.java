package io.harqgen.sim.link;

import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.harq.TransportReceiver;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.nr.SumProductDecoder;
import java.util.Arrays;

/** 5G NR's code blocks, through the sum-product decoder. */
final class NrSoftwareDecoder extends CodeBlockDecoder {
    private final CodeBlocks blocks;
    private final LdpcCode code;
    private final SumProductDecoder decoder;

    NrSoftwareDecoder(CodeBlocks blocks, int iterations) {
        super(blocks.count(), blocks.crc());
        this.blocks = blocks;
        code = blocks.code();
        decoder = new SumProductDecoder(code, iterations);
    }

    @Override
    TransportReceiver.Decision decode(double[] sums, int block) {
        SumProductDecoder.Result result = decoder.decode(llrs(sums, block));
        return new TransportReceiver.Decision(Arrays.copyOf(result.bits(), blocks.blockBits()), !result.decided());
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
