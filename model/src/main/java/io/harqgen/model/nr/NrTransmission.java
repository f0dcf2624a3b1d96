package io.harqgen.model.nr;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.BlockLengths;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.circular.NrRateMatching;
import io.harqgen.model.qam.Modulation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One transmission of a transport block on 5G NR's shared channel, before scrambling.
 *
 * @param layers 1 to 4
 * @param length G, the bits to send
 * @param rv the redundancy version, 0 to 3
 * @param nref the most places of each code block's circular buffer; 0 for no limit
 */
public record NrTransmission(CodeBlocks blocks, Modulation mod, int layers, int length, int rv, int nref) {
    public static final int MOST_LAYERS = 4;

    public NrTransmission {
        if (layers < 1 || layers > MOST_LAYERS || rv < 0 || rv > 3 || nref < 0) {
            throw new InputException(
                    "layers=%d, rv=%d or nref=%d is out of range; use 1 to 4 layers, an rv of 0 to 3 and an nref from 0"
                            .formatted(layers, rv, nref));
        }
        lengths(blocks, mod, layers, length);
    }

    /** N_cb, which counts the fillers' places. */
    public int ncb() {
        int whole = blocks.code().codedBits();
        return nref == 0 ? whole : Math.min(whole, nref);
    }

    /** The rate matching of a code block, counted from 0. */
    public NrRateMatching rateMatching(int block) {
        int zc = blocks.code().zc();
        return new NrRateMatching(
                blocks.graph(),
                zc,
                ncb(),
                mod,
                rv,
                lengths(blocks, mod, layers, length).of(block),
                blocks.blockBits() - BaseGraph.PUNCTURED_COLUMNS * zc,
                blocks.fillers());
    }

    /** No bit of a code block is sent more often than this. */
    public int mostCopies(int block) {
        NrRateMatching matching = rateMatching(block);
        int fillers = Math.max(0, Math.min(matching.filler(), ncb() - matching.fillerStart()));
        return (matching.length() - 1) / Math.max(1, ncb() - fillers) + 1;
    }

    /** The G bits for a transport block. */
    public int[] apply(int[] transportBlock) {
        List<int[]> pieces = blocks.cut(transportBlock);
        LdpcCode code = blocks.code();
        return IntStream.range(0, pieces.size())
                .flatMap(block -> Arrays.stream(rateMatching(block).apply(code.encode(pieces.get(block)))))
                .toArray();
    }

    private static BlockLengths lengths(CodeBlocks blocks, Modulation mod, int layers, int length) {
        return new BlockLengths(length, layers * mod.bits(), blocks.count());
    }
}
