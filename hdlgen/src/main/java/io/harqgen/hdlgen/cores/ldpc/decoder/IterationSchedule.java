package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.nr.GraphEntry;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.nr.LdpcRule;
import java.util.List;

/** The clocks of an iteration, found by playing the {@link HazardGate}'s rules: an entry a clock, unless its word is late. */
final class IterationSchedule {

    private final LdpcCode code;
    private final int words;

    /** The clocks from a group's last read to the next read of the first word that it writes back. */
    private final int loop;

    /** For each word of the core columns, when it may be read again. */
    private final long[][] ready;

    private long clock;

    /** When the group before has no more need of the minima's registers. */
    private long vacant;

    private IterationSchedule(LdpcCode code, int words, int loop) {
        this.loop = loop;
        this.code = code;
        this.words = words;
        ready = new long[code.graph().informationColumns() + BaseGraph.CORE_ROWS][words];
    }

    /** For the graph's first rows, in an iteration that follows another. */
    static int clocks(LdpcShape shape, LdpcCode code, int rows) {
        var schedule = new IterationSchedule(code, shape.wordsOf(code.zc()), shape.rule() == LdpcRule.OFFSET ? 16 : 17);
        List<List<GraphEntry>> order = shape.rule().rowsOf(code).stream()
                .filter(row -> row.get(0).row() < rows)
                .toList();
        order.forEach(schedule::play);
        long start = schedule.clock;
        order.forEach(schedule::play);
        return (int) (schedule.clock - start);
    }

    private void play(List<GraphEntry> row) {
        List<GraphEntry> shared =
                row.stream().filter(entry -> entry.column() < ready.length).toList();
        int[] shifts = shared.stream().mapToInt(entry -> entry.shift(code.zc())).toArray();
        for (int group = 0; group < words; group++) {
            clock += row.size() - shared.size();
            for (int index = 0; index < shifts.length; index++) {
                clock = Math.max(clock + 1, ready[shared.get(index).column()][(group + shifts[index]) % words]);
            }
            clock = Math.max(clock, vacant);
            vacant = clock + shifts.length;
            for (int index = 0; index < shifts.length; index++) {
                ready[shared.get(index).column()][(group + shifts[index]) % words] = clock + loop + index;
            }
        }
    }
}
