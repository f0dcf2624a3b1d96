package io.harqgen.model.lte;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.Crc;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * How a transport block is cut into code blocks of at most two sizes, the smaller ones first (TS 36.212 5.1.2).
 *
 * @param a the transport block's bits, without its CRC
 */
public record LteCodeBlocks(int a) {
    /** Four layers of 256QAM, in 64 code blocks. */
    public static final int LARGEST_A = 391_656;

    public LteCodeBlocks {
        if (a < 1 || a > LARGEST_A) {
            throw new InputException("a transport block has 1 to %d bits, not %d".formatted(LARGEST_A, a));
        }
    }

    /** C. */
    public int count() {
        int b = a + Crc.CRC24A.width();
        return b <= QppInterleaver.MAX_K ? 1 : (b - 1) / (QppInterleaver.MAX_K - Crc.CRC24B.width()) + 1;
    }

    /** K of a block, counted from 0. */
    public int size(int block) {
        int step = QppInterleaver.spacing(QppInterleaver.MAX_K);
        return block < spare() / step ? largerSize() - step : largerSize();
    }

    /** K+, the size of the last block. */
    public int largerSize() {
        int needed = (withCrcs() - 1) / count() + 1;
        int step = QppInterleaver.spacing(needed - 1);
        return Math.max(QppInterleaver.MIN_K, (needed + step - 1) / step * step);
    }

    /** The zeros that a block starts with. Only the first has any. */
    public int fillers(int block) {
        return block == 0 ? spare() % QppInterleaver.spacing(QppInterleaver.MAX_K) : 0;
    }

    /** The CRC that ends each block: its own, or the transport block's if there is only one. */
    public Crc blockCrc() {
        return count() == 1 ? Crc.CRC24A : Crc.CRC24B;
    }

    /** The encoder's inputs, with the fillers and the CRCs. */
    public List<int[]> cut(int[] transportBlock) {
        if (transportBlock.length != a) {
            throw new InputException("the transport block has %d bits, not %d".formatted(transportBlock.length, a));
        }
        IntBuffer bits = IntBuffer.wrap(Crc.CRC24A.append(transportBlock));
        var blocks = new ArrayList<int[]>();
        for (int block = 0; block < count(); block++) {
            int[] piece = new int[size(block) - ownCrcBits()];
            bits.get(piece, fillers(block), piece.length - fillers(block));
            blocks.add(count() == 1 ? piece : Crc.CRC24B.append(piece));
        }
        return blocks;
    }

    private int ownCrcBits() {
        return count() == 1 ? 0 : Crc.CRC24B.width();
    }

    /** B'. */
    private int withCrcs() {
        return a + Crc.CRC24A.width() + count() * ownCrcBits();
    }

    /** What blocks of K+ would leave unused. */
    private int spare() {
        return count() * largerSize() - withCrcs();
    }
}
