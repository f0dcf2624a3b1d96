package io.harqgen.model.nr;

import static io.harqgen.model.circular.BaseGraph.CORE_ROWS;
import static io.harqgen.model.circular.BaseGraph.PUNCTURED_COLUMNS;

import io.harqgen.model.InputException;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.turbo.Stopping;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The layered min-sum decoder of {@code nr-ldpc-decoder}, bit for bit. Threads may share one. */
public final class LayeredDecoder {
    /**
     * A decoded block.
     *
     * @param bits the K bits with their fillers; a tie gives 0
     * @param ok whether the core rows hold, with no tie among their bits
     * @param tie whether one of the K bits has a total of 0, so that nothing is known of it
     * @param passes the iterations that were run
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Result(int[] bits, boolean ok, boolean tie, int passes) {}

    private final LdpcCode code;
    private final int llrLimit;
    private final int totalLimit;

    /** For each magnitude of a total, the magnitude of the message that it allows. */
    private final int[] levelOf;

    private final ParityChecks checks;

    public LayeredDecoder(LdpcCode code, int llrBits) {
        var levels = new MinSumLevels(llrBits);
        this.code = code;
        llrLimit = 1 << (llrBits - 1);
        totalLimit = 1 << (levels.totalBits() - 1);
        levelOf = IntStream.rangeClosed(0, totalLimit)
                .map(magnitude -> levels.level(levels.grade(magnitude)))
                .toArray();
        checks = new ParityChecks(code);
    }

    /** Decodes the LLRs of whole columns, from the third on. Later columns were not received. */
    public Result decode(int[] llrs, Stopping stopping) {
        int[] totals = totalsOf(llrs);
        int[] rows = code.usedRows(place -> totals[BaseGraph.PUNCTURED_COLUMNS * code.zc() + place] != 0);
        // Bits that pass the core rows are the start of a code word, since each later row only defines its own column.
        int[] core = Arrays.copyOf(rows, CORE_ROWS);
        int[][] messages = checks.newMessages();
        int passes = 0;
        do {
            checks.iterate(rows, this::update, totals, messages);
            passes++;
        } while (passes < stopping.iterations() && !(stopping.early() && checks.hold(core, totals)));
        return checks.result(core, totals, passes);
    }

    private void update(int[] places, int[] totals, int[] messages, int first) {
        int least = totalLimit;
        int second = totalLimit;
        boolean odd = false;
        for (int at = 0; at < places.length; at++) {
            int rest = limited(totals[places[at]] - messages[first + at]);
            totals[places[at]] = rest;
            second = Math.min(second, Math.max(least, Math.abs(rest)));
            least = Math.min(least, Math.abs(rest));
            odd ^= rest < 0;
        }
        for (int at = 0; at < places.length; at++) {
            int rest = totals[places[at]];
            int level = levelOf[Math.abs(rest) == least ? second : least];
            messages[first + at] = odd ^ (rest < 0) ? -level : level;
            totals[places[at]] = limited(rest + messages[first + at]);
        }
    }

    private int limited(int total) {
        return Math.max(-totalLimit, Math.min(totalLimit - 1, total));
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
        System.arraycopy(llrs, 0, totals, PUNCTURED_COLUMNS * zc, llrs.length);
        return totals;
    }
}
