package io.harqgen.hdlgen.stream;

/** A row of registers for jobs. Unlike a FIFO in RAM, it costs nothing for the fields that nobody reads. */
public final class JobQueue {
    private JobQueue() {}

    /** The jobs, for a part that is up to {@code count} jobs behind the first. */
    public static Stream of(String name, Stream jobs, int count) {
        return count == 0 ? jobs : of(name, jobs, count - 1).hold(name + "_waiting" + count);
    }
}
