package io.harqgen.model.nr;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.circular.BaseGraph;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a transport block is cut into equal code blocks (TS 38.212 5.2.2).
 *
 * @param a the transport block's bits, without its CRC
 */
public record CodeBlocks(BaseGraph graph, int a) {
    /** The largest transport block of 256QAM. */
    public static final int LARGEST_A = 1_277_992;

    public static final int LARGEST_A_OF_1024QAM = 1_573_768;

    /** The largest transport block that has a CRC of 16 bits. */
    public static final int LARGEST_WITH_CRC16 = 3824;

    private static final int LARGEST_ZC = 384;

    public CodeBlocks {
        if (a < 1 || a > LARGEST_A_OF_1024QAM) {
            throw new InputException("a transport block has 8 to %d bits, not %d".formatted(LARGEST_A_OF_1024QAM, a));
        }
        if (!isLegal(graph, a)) {
            int below = IntStream.iterate(a, size -> size > 0, size -> size - 1)
                    .filter(size -> isLegal(graph, size))
                    .findFirst()
                    .orElse(Byte.SIZE);
            throw new InputException(
                    "a transport block of %d bits does not make equal code blocks of whole bytes on bg=%s; use a size of TS 38.214, or %d"
                            .formatted(a, graph, below));
        }
    }

    /** Whether the block and its CRC divide into code blocks of whole bytes. */
    public static boolean isLegal(BaseGraph graph, int a) {
        return a > 0 && a <= LARGEST_A_OF_1024QAM && withCrc(a) % (Byte.SIZE * count(graph, a)) == 0;
    }

    /** The transport block's CRC. */
    public Crc crc() {
        return crcOf(a);
    }

    /** C. */
    public int count() {
        return count(graph, a);
    }

    /** The bits of the transport block and its CRC that each code block carries. */
    public int pieceBits() {
        return withCrc(a) / count();
    }

    /** K': a piece, and its own CRC if there are several. */
    public int blockBits() {
        return pieceBits() + (count() > 1 ? Crc.CRC24B.width() : 0);
    }

    /** The code with the least Zc that holds a block. */
    public LdpcCode code() {
        int columns = graph == BaseGraph.ONE ? graph.informationColumns() : columnsOfGraphTwo(withCrc(a));
        int bits = blockBits();
        return new LdpcCode(
                graph,
                BaseGraph.LIFTING_SIZES.stream()
                        .filter(zc -> columns * zc >= bits)
                        .findFirst()
                        .orElseThrow());
    }

    /** F, the zeros after each block's K' bits. */
    public int fillers() {
        return code().informationBits() - blockBits();
    }

    /** The encoder's inputs: each piece with its CRC and its fillers. */
    public List<int[]> cut(int[] transportBlock) {
        if (transportBlock.length != a) {
            throw new InputException("the transport block has %d bits, not %d".formatted(transportBlock.length, a));
        }
        int[] bits = crc().append(transportBlock);
        return IntStream.range(0, count())
                .mapToObj(block -> Arrays.copyOfRange(bits, block * pieceBits(), (block + 1) * pieceBits()))
                .map(piece -> count() > 1 ? Crc.CRC24B.append(piece) : piece)
                .map(block -> Arrays.copyOf(block, code().informationBits()))
                .toList();
    }

    private static Crc crcOf(int a) {
        return a <= LARGEST_WITH_CRC16 ? Crc.CRC16 : Crc.CRC24A;
    }

    private static int withCrc(int a) {
        return a + crcOf(a).width();
    }

    private static int count(BaseGraph graph, int a) {
        int largest = graph.informationColumns() * LARGEST_ZC;
        return withCrc(a) <= largest ? 1 : (withCrc(a) - 1) / (largest - Crc.CRC24B.width()) + 1;
    }

    /** Kb, which serves only to pick Zc. */
    private static int columnsOfGraphTwo(int bitsWithCrc) {
        if (bitsWithCrc > 640) {
            return 10;
        }
        if (bitsWithCrc > 560) {
            return 9;
        }
        return bitsWithCrc > 192 ? 8 : 6;
    }
}
