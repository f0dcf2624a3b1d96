package io.harqgen.model.nr;

import static io.harqgen.model.circular.BaseGraph.CORE_ROWS;
import static io.harqgen.model.circular.BaseGraph.PUNCTURED_COLUMNS;

import io.harqgen.model.InputException;
import io.harqgen.model.turbo.Stopping;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The layered min-sum decoder of {@code nr-ldpc-decoder}, bit for bit. Threads may share one. */
public final class LayeredDecoder {
    /**
     * A decoded block.
     *
     * @param bits the K bits with their fillers; a tie gives 0
     * @param ok whether the core rows were seen to hold, with no tie among their bits
     * @param tie whether one of the K bits has a total of 0, so that nothing is known of it
     * @param passes the iterations that were run
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Result(int[] bits, boolean ok, boolean tie, int passes) {}

    private final LdpcCode code;
    private final LdpcRule rule;
    private final CheckArithmetic numbers;
    private final int llrLimit;
    private final int totalLimit;
    /** The tables of {@link #numbers}; that of the grades starts at the lowest rest. */
    private final int[] gradeOf;

    private final int[][] joined;
    private final int[] levelOf;
    private final ParityChecks checks;

    /** With {@link LdpcRule#OFFSET}. */
    public LayeredDecoder(LdpcCode code, int llrBits) {
        this(code, llrBits, LdpcRule.OFFSET);
    }

    public LayeredDecoder(LdpcCode code, int llrBits, LdpcRule rule) {
        this.code = code;
        this.rule = rule;
        numbers = rule.arithmetic(llrBits);
        llrLimit = 1 << (llrBits - 1);
        totalLimit = 1 << (numbers.totalBits() - 1);
        int grades = 1 << numbers.gradeBits();
        gradeOf = IntStream.range(-totalLimit, totalLimit)
                .map(numbers::gradeOfRest)
                .toArray();
        joined = IntStream.range(0, grades)
                .mapToObj(grade -> IntStream.range(0, grades)
                        .map(other -> numbers.joined(grade, other))
                        .toArray())
                .toArray(int[][]::new);
        levelOf = IntStream.range(0, grades).map(numbers::level).toArray();
        checks = new ParityChecks(code, rule.rowsOf(code));
    }

    /** Decodes the LLRs of whole columns, from the third on. Later columns were not received. */
    public Result decode(int[] llrs, Stopping stopping) {
        int[] totals = totalsOf(llrs);
        int[] used = code.usedRows(place -> totals[PUNCTURED_COLUMNS * code.zc() + place] != 0);
        int[] rows = rule.rowsOf(code).stream()
                .mapToInt(row -> row.get(0).row())
                .filter(row -> Arrays.binarySearch(used, row) >= 0)
                .toArray();
        int[][] messages = checks.newMessages();
        int passes = 0;
        boolean ok;
        do {
            ok = iterate(rows, totals, messages);
            passes++;
        } while (passes < stopping.iterations() && !(stopping.early() && ok));
        return checks.result(totals, ok, passes);
    }

    /**
     * Tells whether the core rows hold afterwards. Bits that pass them are the start of a code word, since each later row
     * only defines its own column.
     */
    private boolean iterate(int[] rows, int[] totals, int[][] messages) {
        if (rule == LdpcRule.OFFSET) {
            checks.iterate(rows, this::update, totals, messages);
            return checks.hold(Arrays.copyOf(rows, CORE_ROWS), totals);
        }
        int firstCore = rows.length - CORE_ROWS;
        checks.iterate(Arrays.copyOf(rows, firstCore), this::update, totals, messages);
        var judge = new Judge();
        checks.iterate(Arrays.copyOfRange(rows, firstCore, rows.length), judge, totals, messages);
        return judge.allHeld;
    }

    /** Updates checks. If each holds afterwards and no sign has changed, they all still hold at the end. */
    private final class Judge implements ParityChecks.Rule {
        private boolean allHeld = true;

        @Override
        public void update(int[] places, int[] totals, int[] messages, int first) {
            int before = signs(places, totals);
            LayeredDecoder.this.update(places, totals, messages, first);
            allHeld &= signs(places, totals) == before && ParityChecks.holds(places, totals);
        }

        private static int signs(int[] places, int[] totals) {
            int signs = 0;
            for (int place : places) {
                signs = signs << 1 | (totals[place] < 0 ? 1 : 0);
            }
            return signs;
        }
    }

    private void update(int[] places, int[] totals, int[] messages, int first) {
        int least = levelOf.length - 1;
        int others = least;
        int weakest = 0;
        boolean odd = false;
        for (int at = 0; at < places.length; at++) {
            int rest = plus(totals[places[at]], -messages[first + at]);
            totals[places[at]] = rest;
            int grade = gradeOf[totalLimit + rest];
            others = joined[others][Math.max(grade, least)];
            weakest = grade < least ? at : weakest;
            least = Math.min(least, grade);
            odd ^= rest < 0;
        }
        int all = joined[others][least];
        for (int at = 0; at < places.length; at++) {
            int rest = totals[places[at]];
            int level = levelOf[at == weakest ? others : all];
            messages[first + at] = odd ^ (rest < 0) ? -level : level;
            totals[places[at]] = plus(rest, messages[first + at]);
        }
    }

    private int plus(int total, int message) {
        boolean frozen = numbers.freezes() && (total == -totalLimit || total == totalLimit - 1);
        return frozen ? total : Math.max(-totalLimit, Math.min(totalLimit - 1, total + message));
    }

    private int[] totalsOf(int[] llrs) {
        int zc = code.zc();
        if (code.columnsOf(llrs.length) > code.graph().columns()) {
            throw new InputException("llr has %d values, but bg=%s with zc=%d has only %d; correct one of them"
                    .formatted(llrs.length, code.graph(), zc, code.codedBits()));
        }
        if (Arrays.stream(llrs).anyMatch(llr -> llr < -llrLimit || llr >= llrLimit)) {
            throw new InputException(
                    "an LLR is outside %d to %d; limit the LLRs, or raise llr-bits".formatted(-llrLimit, llrLimit - 1));
        }
        int[] totals = new int[PUNCTURED_COLUMNS * zc + code.codedBits()];
        for (int place = 0; place < llrs.length; place++) {
            totals[PUNCTURED_COLUMNS * zc + place] = numbers.totalOf(llrs[place]);
        }
        return totals;
    }
}
