package io.harqgen.model.harq;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What a receiver keeps of a transport block, as signed bytes in words of eight. Each code block in turn has a record of
 * three parts, each filled up to whole words with zeros: its sums; its bits as last decoded, the first lowest in a byte;
 * and a byte that is 1 if they passed.
 *
 * @param blocks C
 * @param blockBits the bits of a code block with its CRC, in whole bytes
 * @param places the sums of a code block
 */
public record SoftLayout(int blocks, int blockBits, int places) {
    /** The bytes in a word. */
    public static final int WORD = 8;

    /** What is kept of a code block. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Entry(int[] sums, int[] bits, boolean passed) {}

    /** The words of all records. */
    public int words() {
        return blocks * recordBytes() / WORD;
    }

    /** A code block's record. Its sums include those that fill the last word, and none is below -127. */
    public Entry read(int[] bytes, int block) {
        int start = block * recordBytes();
        int[] sums = IntStream.range(start, start + sumBytes())
                .map(at -> SoftBuffers.clamp(bytes[at], Byte.SIZE))
                .toArray();
        int[] bits = IntStream.range(0, blockBits)
                .map(bit -> (bytes[start + sumBytes() + bit / Byte.SIZE] >> (bit % Byte.SIZE)) & 1)
                .toArray();
        return new Entry(sums, bits, (bytes[start + recordBytes() - WORD] & 1) == 1);
    }

    /** The records of all code blocks. */
    public int[] write(List<Entry> entries) {
        int[] bytes = new int[WORD * words()];
        for (int block = 0; block < blocks; block++) {
            Entry entry = entries.get(block);
            int start = block * recordBytes();
            System.arraycopy(entry.sums, 0, bytes, start, Math.min(entry.sums.length, sumBytes()));
            for (int bit = 0; bit < blockBits; bit++) {
                bytes[start + sumBytes() + bit / Byte.SIZE] |= (byte) (entry.bits[bit] << (bit % Byte.SIZE));
            }
            bytes[start + recordBytes() - WORD] = entry.passed ? 1 : 0;
        }
        return bytes;
    }

    private int sumBytes() {
        return wholeWords(places);
    }

    private int recordBytes() {
        return sumBytes() + wholeWords(blockBits / Byte.SIZE) + WORD;
    }

    private static int wholeWords(int bytes) {
        return (bytes + WORD - 1) / WORD * WORD;
    }
}
