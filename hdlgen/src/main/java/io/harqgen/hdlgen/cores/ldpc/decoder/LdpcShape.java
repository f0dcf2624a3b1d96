package io.harqgen.hdlgen.cores.ldpc.decoder;

import static io.harqgen.model.circular.BaseGraph.CORE_ROWS;
import static io.harqgen.model.circular.BaseGraph.PUNCTURED_COLUMNS;

import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.hdlgen.cores.ldpc.SizeTables;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.nr.CheckArithmetic;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.nr.LdpcRule;
import io.harqgen.model.nr.MinSumLevels;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The sizes of a decoder. A column of Zc = P * m totals lies in m words of P lanes, with total i in lane i / m of word
 * i mod m. A <i>tile</i> is {@link #beat} lanes of all m words, and so a run of neighbouring totals.
 *
 * @param lanes the largest P
 * @param beat the LLRs in an input beat, and the bits in an output beat: a power of two
 * @param preloads an engine takes the next block while it decodes
 */
public record LdpcShape(
        LdpcCodes codes, int lanes, LdpcRule rule, int llrBits, int beat, int engines, boolean preloads) {
    /** {@link #clocks} for a data sheet. */
    public static final String CLOCKS_IN_WORDS =
            "`T_move(C) + T_decode + T_move(K_b)` clocks for C columns in and K_b out. A column has `m = Zc / P` words, and with B values a"
                    + " beat `T_move(c) = m * (c * ceil(P / B) + 2) + 50`. I iterations over the R rows in use take"
                    + " `T_decode = I * T_pass(R) + N_test * (T_pass(4) + 80) + 80`, where r rows with e entries take"
                    + " `T_pass(r) = (m + 1) * e + 18 * r`. N_test is 0 with `rule=adjusted`; otherwise it is I with `early=1`, and else 1";

    /** {@link #period} for a data sheet. */
    public static final String PERIOD_IN_WORDS =
            "the longest of the latency's three parts. Without `preload`, the longer T_move adds to T_decode; with it, only that of a"
                    + " long block's last few columns may. Several engines share T_decode";

    /** The most clocks from the last read of a group to the next read of its first entry. */
    private static final int LOOP_CLOCKS = 18;

    /** The clocks from the decision on a pass to its first read, and from its last read to the verdict, at most. */
    private static final int VERDICT_CLOCKS = 80;

    /** The pipeline of the loader or the unloader. */
    private static final int MOVING_CLOCKS = 50;

    /** One engine with {@link LdpcRule#OFFSET}, which does not preload. */
    public LdpcShape(LdpcCodes codes, int lanes, MinSumLevels levels, int beat) {
        this(codes, lanes, LdpcRule.OFFSET, levels.llrBits(), beat, 1, false);
    }

    /** The most clocks that a block of some columns takes, from its first LLR to its last bit. */
    public int clocks(LdpcCode code, int columns, int iterations, boolean early) {
        return movingClocks(code, columns)
                + decodingClocks(code, columns, iterations, early)
                + movingClocks(code, code.graph().informationColumns());
    }

    /** The most clocks from one such block to the next. */
    public int period(LdpcCode code, int columns, int iterations, boolean early) {
        int late = Math.max(lendsQueue() ? code.graph().informationColumns() : 0, columns - preloadedColumns());
        return Math.max(
                movingClocks(code, Math.max(columns, code.graph().informationColumns())),
                movingClocks(code, late) + decodingClocks(code, columns, iterations, early));
    }

    /** The clocks of one iteration over a graph's first rows. Unlike the bounds above, it counts only the waits that occur. */
    public int iterationClocks(LdpcCode code, int rows) {
        return IterationSchedule.clocks(this, code, rows);
    }

    private int movingClocks(LdpcCode code, int columns) {
        return wordsOf(code.zc()) * (columns * tilesOf(code.zc()) + 2) + MOVING_CLOCKS;
    }

    private int decodingClocks(LdpcCode code, int columns, int iterations, boolean early) {
        int rows =
                Math.max(CORE_ROWS, columns + PUNCTURED_COLUMNS - code.graph().informationColumns());
        int testPasses = tests() ? early ? iterations : 1 : 0;
        return iterations * passClocks(code, rows)
                + testPasses * (passClocks(code, CORE_ROWS) + VERDICT_CLOCKS)
                + VERDICT_CLOCKS;
    }

    /** The most blocks that are inside at once, from a job's arrival to its last bit. */
    public int blocksUnderWay() {
        return engines * (residents() + banks() - 1) + 1;
    }

    /** The widths and levels that {@link LdpcRule#OFFSET} has for these LLRs. */
    public MinSumLevels levels() {
        return new MinSumLevels(llrBits);
    }

    CheckArithmetic arithmetic() {
        return rule.arithmetic(llrBits);
    }

    /** Whether the core rows are tested in a pass of their own. */
    boolean tests() {
        return rule == LdpcRule.OFFSET;
    }

    /** The blocks whose LLRs an engine holds. */
    int residents() {
        return preloads ? 2 : 1;
    }

    /** The blocks whose decisions an engine holds. Among several engines, a short block may have to wait for long ones. */
    int banks() {
        return lendsQueue() ? 1 : engines == 1 ? 2 : 4;
    }

    /** Whether the queue of rests holds the decisions, which saves RAM, but keeps the next block from being decoded. */
    public boolean lendsQueue() {
        return tests() && !preloads && engines == 1;
    }

    /** The words for an engine's LLRs. Two of the longest blocks may overlap by a few columns, which halves the RAM. */
    int loadedWords() {
        int longest = columns() * words();
        return preloads ? 1 << bitsBelow(longest * 15 / 8) : longest;
    }

    /** The columns that can load while the block before is decoded. */
    public int preloadedColumns() {
        return preloads ? loadedWords() / words() - columns() - PUNCTURED_COLUMNS : 0;
    }

    /** The width of a bit's first total. */
    int channelBits() {
        return totalBits() - 2;
    }

    /** The width in which an LLR is loaded. */
    int loadedBits() {
        return Math.min(llrBits, channelBits());
    }

    /** The width of a rotation, which runs from 0 to P. */
    int rotationBits() {
        return Value.bitsFor(lanes);
    }

    /** A row waits at most until the one before it is written back. */
    private int passClocks(LdpcCode code, int rows) {
        return code.rows().stream()
                .limit(rows)
                .mapToInt(row -> (wordsOf(code.zc()) + 1) * row.size() + LOOP_CLOCKS)
                .sum();
    }

    /** P. */
    int lanesOf(int zc) {
        return LdpcCodes.lanesOf(zc, lanes);
    }

    /** m. */
    int wordsOf(int zc) {
        return LdpcCodes.wordsOf(zc, lanes);
    }

    int tilesOf(int zc) {
        return (lanesOf(zc) - 1) / beat + 1;
    }

    /** Every m that occurs, rising. */
    List<Integer> wordCounts() {
        return codes.sizes().stream().map(this::wordsOf).distinct().sorted().toList();
    }

    /** The largest m. */
    int words() {
        return codes.most(this::wordsOf);
    }

    int tiles() {
        return codes.most(this::tilesOf);
    }

    int totalBits() {
        return arithmetic().totalBits();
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

    /** The words that an iteration writes back, at most. */
    int edges() {
        return words() * DecoderProgram.sharedEntries(codes.largestGraph());
    }

    int rowBits() {
        return bitsBelow(rows());
    }

    int columnBits() {
        return bitsBelow(columns());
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

    /** The lanes of a word. */
    Vec split(Value word) {
        return Vec.split(word, lanes);
    }

    /**
     * A figure of the lifting size of a job that stays in its registers while the figure is in use. It is right from the
     * job's second clock.
     */
    Value figure(String name, Stream job, IntUnaryOperator figure) {
        Value found = new SizeTables(codes).lookUp(name + "_of_size", job, figure);
        return found.isConstant() ? found : job.circuit().reg(name, found);
    }

    /** The width of a number below a limit. */
    static int bitsBelow(int limit) {
        return Value.bitsFor(limit - 1L);
    }
}
