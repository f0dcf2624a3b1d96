package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.dsl.Value;

/** A queue for jobs, which leave it straight from registers. Unlike a {@link Fifo}, it costs nothing for the fields that nobody reads. */
public final class JobQueue {
    /** A longer row of registers would cost more than LUT RAM. */
    private static final int LONGEST_ROW = 6;

    private JobQueue() {}

    /** The jobs, for a part that is up to {@code count} jobs behind the first. */
    public static Stream of(String name, Stream jobs, int count) {
        if (count > LONGEST_ROW) {
            // The RAM's output register and the hold each have one more.
            return Fifo.byField(name, jobs, 1 << Value.bitsFor(count - 3L)).hold(name + "_waiting");
        }
        return count == 0 ? jobs : of(name, jobs, count - 1).hold(name + "_waiting" + count);
    }
}
