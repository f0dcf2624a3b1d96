package io.harqgen.hdlgen.cores.ldpc.decoder;

import static io.harqgen.model.circular.BaseGraph.CORE_ROWS;
import static io.harqgen.model.circular.BaseGraph.PUNCTURED_COLUMNS;

import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.nr.MinSumLevels;
import java.util.List;

/**
 * The sizes of a decoder. A column of Zc = P * m totals lies in m words of P lanes, with total i in lane i / m of word
 * i mod m. A <i>tile</i> is {@link #tileLanes} lanes of all m words, and so a run of neighbouring totals.
 *
 * @param lanes the largest P
 * @param beat the LLRs in an input beat, and the bits in an output beat
 */
public record LdpcShape(LdpcCodes codes, int lanes, MinSumLevels levels, int beat) {
    /** The clocks from a column's write back to its next read, with those of the row's other entries left out. */
    private static final int LOOP_CLOCKS = 16;

    /** The clocks that a block spends filling and emptying pipelines, at most. */
    private static final int PIPELINE_CLOCKS = 150;

    /** The most clocks that a block of some columns takes, from its first LLR to its last bit. */
    public int clocks(LdpcCode code, int columns, int iterations, boolean early) {
        int words = wordsOf(code.zc());
        int rows = Math.max(CORE_ROWS, columns + PUNCTURED_COLUMNS - code.graph().informationColumns());
        int tiles = (code.zc() / words - 1) / tileLanes() + 1;
        int moved = (2 * code.graph().informationColumns() + rows) * tiles * words;
        int check = passClocks(code, CORE_ROWS) + PIPELINE_CLOCKS / 3;
        return moved + iterations * passClocks(code, rows) + (early ? iterations : 1) * check + PIPELINE_CLOCKS;
    }

    private int passClocks(LdpcCode code, int rows) {
        return code.rows().stream()
                .limit(rows)
                .mapToInt(row -> (wordsOf(code.zc()) + 1) * row.size() + LOOP_CLOCKS)
                .sum();
    }

    int wordsOf(int zc) {
        return LdpcCodes.wordsOf(zc, lanes);
    }

    /** Every m that occurs, rising. */
    List<Integer> wordCounts() {
        return codes.sizes().stream().map(this::wordsOf).distinct().sorted().toList();
    }

    /** The largest m. */
    int words() {
        return codes.most(this::wordsOf);
    }

    /** The LLRs that load in a clock. More would need larger tiles, and save little beside the decoding. */
    int tileLanes() {
        return Math.min(beat, Integer.highestOneBit(Math.max(1, lanes / 4)));
    }

    int tiles() {
        return (lanes - 1) / tileLanes() + 1;
    }

    int llrBits() {
        return levels.llrBits();
    }

    int totalBits() {
        return levels.totalBits();
    }

    int rows() {
        return codes.largestGraph().rows();
    }

    int columns() {
        return codes.largestGraph().columns() + PUNCTURED_COLUMNS;
    }

    /** The columns of the core rows. Only these are ever written back. */
    int coreColumns() {
        return codes.largestGraph().informationColumns() + CORE_ROWS;
    }

    int columnBits() {
        return bitsBelow(columns());
    }

    int wordBits() {
        return bitsBelow(words());
    }

    int laneBits() {
        return bitsBelow(lanes);
    }

    int addressBits() {
        return bitsBelow(columns() * words());
    }

    int coreAddressBits() {
        return bitsBelow(coreColumns() * words());
    }

    /** The address of a column's word 0. */
    Value addressOf(Value column) {
        return Arithmetic.scaled(column, words(), addressBits());
    }

    /** The width of a number below a limit. */
    static int bitsBelow(int limit) {
        return Value.bitsFor(limit - 1L);
    }
}
