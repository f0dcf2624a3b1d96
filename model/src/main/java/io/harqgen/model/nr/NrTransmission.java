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
 * @param groups the code blocks that are sent, which share all of G
 */
public record NrTransmission(
        CodeBlocks blocks, Modulation mod, int layers, int length, int rv, int nref, BlockGroups groups) {
    public static final int MOST_LAYERS = 4;

    public NrTransmission {
        if (layers < 1 || layers > MOST_LAYERS || rv < 0 || rv > 3 || nref < 0) {
            throw new InputException(
                    "layers=%d, rv=%d or nref=%d is out of range; use 1 to 4 layers, an rv of 0 to 3 and an nref from 0"
                            .formatted(layers, rv, nref));
        }
        if (groups.sentBefore(blocks.count(), blocks.count()) == 0) {
            throw new InputException("cbgti=%d sends none of the %d groups; set one of its lowest %2$d bits"
                    .formatted(groups.sent(), Math.min(groups.most(), blocks.count())));
        }
        lengths(blocks, mod, layers, length, groups);
    }

    /** A transmission of all code blocks. */
    public NrTransmission(CodeBlocks blocks, Modulation mod, int layers, int length, int rv, int nref) {
        this(blocks, mod, layers, length, rv, nref, BlockGroups.ALL);
    }

    /** C'. */
    public int sentBlocks() {
        return groups.sentBefore(blocks.count(), blocks.count());
    }

    /** Whether a code block, counted from 0, is among those that are sent. */
    public boolean sends(int block) {
        return groups.sends(block, blocks.count());
    }

    /** N_cb, which counts the fillers' places. */
    public int ncb() {
        int whole = blocks.code().codedBits();
        return nref == 0 ? whole : Math.min(whole, nref);
    }

    /** The rate matching of a code block, counted from 0; for one that is not sent, that of the next that is, or of the last. */
    public NrRateMatching rateMatching(int block) {
        int zc = blocks.code().zc();
        BlockLengths lengths = lengths(blocks, mod, layers, length, groups);
        return new NrRateMatching(
                blocks.graph(),
                zc,
                ncb(),
                mod,
                rv,
                lengths.of(Math.min(lengths.blocks() - 1, groups.sentBefore(block, blocks.count()))),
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
                .filter(this::sends)
                .flatMap(block -> Arrays.stream(rateMatching(block).apply(code.encode(pieces.get(block)))))
                .toArray();
    }

    private static BlockLengths lengths(CodeBlocks blocks, Modulation mod, int layers, int length, BlockGroups groups) {
        return new BlockLengths(length, layers * mod.bits(), groups.sentBefore(blocks.count(), blocks.count()));
    }
}
