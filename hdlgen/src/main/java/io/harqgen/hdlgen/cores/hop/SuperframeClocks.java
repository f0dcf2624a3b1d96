package io.harqgen.hdlgen.cores.hop;

import io.harqgen.hdlgen.core.Notes;
import io.harqgen.model.hop.HopSequence;
import java.util.Arrays;

/** The bounds on the clocks of {@code hop-sequencer}. */
final class SuperframeClocks {
    /** The planner's clocks for one superframe, at the largest {@code max-m}. */
    private static final int PLAN = 60;

    /** From the settings to the first word, besides the work that grows with the sizes. */
    private static final int PIPELINE = 100;

    /**
     * A permutation takes 3m + 8 clocks, and at most one more for each exchange that needs a third draw. From this m
     * up, no seed has more than m - 8 of those with the default taps.
     */
    private static final int LEAST_FAST_M = 16;

    static final String RATES = """
            The next permutation is drawn while the present one is in use. With the default taps, m of %d or more, and
            any seed, the grid moves at these rates, averaged over superframes that follow each other. They hold with
            no guard, and with m just above a power of two, where the most draws are thrown away. For a smaller m or other
            taps, see the bound under Timing.

            | hopping | clocks for a subcarrier, at most | typically |
            | --- | --- | --- |
            | `symbol` | 4 | 3 |
            | `block`, with `block` or `symbols` above 1 | 2 | 1 + 1 / (`block` * `symbols`), so 1 to 1.5 |
            | `block`, with both 1, which is the same as `symbol` | 4 | 3 |""".formatted(LEAST_FAST_M);

    private SuperframeClocks() {}

    static Notes.Clocks period(SuperframeSettings settings) {
        String words = "the sum of max(D, L * N + m + 4) clocks for each permutation and N for each preamble or reverse"
                + " symbol, or %d if that is more. L symbols share a permutation, and N is subcarriers, but at least 2."
                + " D is 4m + 8, or 4m with the default taps and m of %d or more";
        return new Notes.Clocks(words.formatted(PLAN, LEAST_FAST_M), frame -> period(settings.sequence(frame)));
    }

    static Notes.Clocks latency(SuperframeSettings settings, boolean inverse) {
        String words = inverse
                ? "5m + (preamble + 1) * N + %d clocks, and N more for each reverse symbol if only one symbol is forward"
                : "5m + N + %d clocks";
        return new Notes.Clocks(words.formatted(PIPELINE), frame -> {
            HopSequence sequence = settings.sequence(frame);
            int symbolsFirst = inverse ? gridSymbolsBeforeOutput(sequence) : 1;
            return 5 * sequence.band().blocks() + symbolsFirst * symbolClocks(sequence) + PIPELINE;
        });
    }

    private static int period(HopSequence sequence) {
        int m = sequence.band().blocks();
        boolean fast = m >= LEAST_FAST_M && sequence.shuffle().taps().equals(HopSettings.DEFAULT_TAPS);
        int drawing = fast ? 4 * m : 4 * m + 8;
        int hops = Arrays.stream(sequence.hopLengths())
                .map(symbols -> Math.max(drawing, symbols * symbolClocks(sequence) + m + 4))
                .sum();
        int empty = sequence.superframe().length() - sequence.superframe().forwardSymbols().length;
        return Math.max(PLAN, hops + empty * symbolClocks(sequence));
    }

    /** The last forward symbol waits for tlast, since it must carry a refusal. */
    private static int gridSymbolsBeforeOutput(HopSequence sequence) {
        int[] forward = sequence.superframe().forwardSymbols();
        return forward.length == 1 ? sequence.superframe().length() : forward[0] + 1;
    }

    private static int symbolClocks(HopSequence sequence) {
        return Math.max(2, sequence.band().subcarriers());
    }
}
