package io.harqgen.model.harq;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * What a receiver keeps of a transport block, as signed bytes in words of eight. Each code block in turn has a record of
 * three parts, each filled up to whole words with zeros: its sums; its bits as last decoded, the first lowest in a byte;
 * and a byte that is 1 if they passed, followed by one with the sums' scale.
 */
public record SoftLayout(List<Block> blocks) {
    /** The bytes in a word. */
    public static final int WORD = 8;

    /**
     * The sizes of a code block.
     *
     * @param bits those that it carries, with its CRC, in whole bytes
     * @param places its sums
     */
    public record Block(int bits, int places) {
        public int bytes() {
            return bits / Byte.SIZE;
        }

        public int sumWords() {
            return wordsOf(places);
        }

        private int words() {
            return sumWords() + wordsOf(bytes()) + 1;
        }
    }

    /**
     * What is kept of a code block.
     *
     * @param scale 0 to 7; the sums count in steps of 2^scale
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Entry(int[] sums, int[] bits, boolean passed, int scale) {
        public Entry(int[] sums, int[] bits, boolean passed) {
            this(sums, bits, passed, 0);
        }
    }

    /** The words that hold some bytes. */
    public static int wordsOf(int bytes) {
        return (bytes + WORD - 1) / WORD;
    }

    /** The words of all records. */
    public int words() {
        return total(Block::words);
    }

    /** A size of each code block, added up. */
    public int total(ToIntFunction<Block> size) {
        return blocks.stream().mapToInt(size).sum();
    }

    /** The largest of a size that each code block has. */
    public int most(ToIntFunction<Block> size) {
        return blocks.stream().mapToInt(size).max().orElseThrow();
    }

    /** The records of all code blocks. Their sums include those that fill the last word, and none is below -127. */
    public List<Entry> read(int[] bytes) {
        var entries = new ArrayList<Entry>();
        int start = 0;
        for (Block block : blocks) {
            int bitsStart = start + WORD * block.sumWords();
            int[] sums = IntStream.range(start, bitsStart)
                    .map(at -> SoftBuffers.clamp(bytes[at], Byte.SIZE))
                    .toArray();
            int[] bits = IntStream.range(0, block.bits)
                    .map(bit -> (bytes[bitsStart + bit / Byte.SIZE] >> (bit % Byte.SIZE)) & 1)
                    .toArray();
            start += WORD * block.words();
            entries.add(new Entry(
                    sums, bits, (bytes[start - WORD] & 1) == 1, bytes[start - WORD + 1] & ScaledSums.LARGEST_SCALE));
        }
        return entries;
    }

    /** The bytes of all code blocks' records. */
    public int[] write(List<Entry> entries) {
        int[] bytes = new int[WORD * words()];
        int start = 0;
        for (int index = 0; index < blocks.size(); index++) {
            Block block = blocks.get(index);
            Entry entry = entries.get(index);
            int sumBytes = WORD * block.sumWords();
            System.arraycopy(entry.sums, 0, bytes, start, Math.min(entry.sums.length, sumBytes));
            for (int bit = 0; bit < block.bits; bit++) {
                bytes[start + sumBytes + bit / Byte.SIZE] |= (byte) (entry.bits[bit] << (bit % Byte.SIZE));
            }
            start += WORD * block.words();
            bytes[start - WORD] = entry.passed ? 1 : 0;
            bytes[start - WORD + 1] = entry.scale;
        }
        return bytes;
    }
}
