package io.harqgen.model.nr;

import static io.harqgen.model.circular.BaseGraph.PUNCTURED_COLUMNS;

import io.harqgen.model.Internal;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.turbo.Stopping;

/**
 * Layered sum-product decoding in 16 bits. It takes LLRs of 8 bits at 4 steps to the nat, and works at 36 steps. Threads
 * may share one.
 */
@Internal
public final class BoxPlusDecoder {
    /** 24 nats. A total is an LLR and at most 30 of these, so it fits 16 bits. */
    public static final int LARGEST_MESSAGE = 864;
    /**
     * ln(1 + exp(-x)) is taken as (REACH - x)^3 / 2^17, which has its slope at 0, and as 0 beyond the reach. The division
     * comes in two steps, so that each product fits 16 bits.
     */
    public static final int REACH = 148;

    public static final int FIRST_SHIFT = 7;
    public static final int SECOND_SHIFT = 10;

    public static final int LARGEST_LLR = 127;
    public static final int LLR_SCALE = 9;

    private final LdpcCode code;
    private final ParityChecks checks;

    public BoxPlusDecoder(LdpcCode code) {
        this.code = code;
        checks = new ParityChecks(code, code.rows());
    }

    /** Decodes the N LLRs of a code word. An early stop waits for the checks of all received rows. */
    public LayeredDecoder.Result decode(int[] llrs, Stopping stopping) {
        int punctured = PUNCTURED_COLUMNS * code.zc();
        int[] totals = new int[punctured + code.codedBits()];
        for (int bit = 0; bit < llrs.length; bit++) {
            totals[punctured + bit] = LLR_SCALE * Math.max(-LARGEST_LLR, Math.min(LARGEST_LLR, llrs[bit]));
        }
        int[] rows = code.usedRows(place -> totals[BaseGraph.PUNCTURED_COLUMNS * code.zc() + place] != 0);
        int[][] messages = checks.newMessages();
        int passes = 0;
        do {
            checks.iterate(rows, BoxPlusDecoder::update, totals, messages);
            passes++;
        } while (passes < stopping.iterations() && !(stopping.early() && checks.hold(rows, totals)));
        return checks.result(totals, checks.hold(rows, totals), passes);
    }

    /** A bit's message joins what the bits before it know with what those after it know. */
    private static void update(int[] places, int[] totals, int[] messages, int first) {
        int last = places.length - 1;
        int[] before = new int[places.length + 1];
        boolean odd = false;
        for (int at = 0; at <= last; at++) {
            totals[places[at]] -= messages[first + at];
            int own = magnitude(totals[places[at]]);
            before[at + 1] = at == 0 ? own : boxPlus(before[at], own);
            odd ^= totals[places[at]] < 0;
        }
        for (int at = last, after = 0; at >= 0; at--) {
            int rest = totals[places[at]];
            int level = at == last ? before[at] : at == 0 ? after : boxPlus(before[at], after);
            after = at == last ? magnitude(rest) : boxPlus(after, magnitude(rest));
            messages[first + at] = odd ^ (rest < 0) ? -level : level;
            totals[places[at]] = rest + messages[first + at];
        }
    }

    private static int magnitude(int total) {
        return Math.min(LARGEST_MESSAGE, Math.abs(total));
    }

    /** How sure the XOR of two bits is, from how sure each is. */
    private static int boxPlus(int a, int b) {
        int near = Math.max(0, REACH - Math.abs(a - b));
        int far = Math.max(0, REACH - a - b);
        int cubes = ((near * near) >> FIRST_SHIFT) * near - ((far * far) >> FIRST_SHIFT) * far;
        return Math.max(0, Math.min(a, b) - ((cubes + (1 << (SECOND_SHIFT - 1))) >> SECOND_SHIFT));
    }
}
