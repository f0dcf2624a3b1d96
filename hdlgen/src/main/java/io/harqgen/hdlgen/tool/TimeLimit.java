package io.harqgen.hdlgen.tool;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** A limit on the time until the outside tools of some work must be done. It holds in the threads that the work starts. */
public final class TimeLimit {
    private static final InheritableThreadLocal<TimeLimit> CURRENT = new InheritableThreadLocal<>();

    private final long end;
    private final String advice;

    private TimeLimit(Duration allowed, String advice) {
        end = System.nanoTime() + allowed.toNanos();
        this.advice = advice;
    }

    /** Does some work. A tool that is still running at the limit is killed, and fails with its name and {@code advice}. */
    public static <T> T within(Duration allowed, String advice, Supplier<T> work) {
        CURRENT.set(new TimeLimit(allowed, advice));
        try {
            return work.get();
        } finally {
            CURRENT.remove();
        }
    }

    /** Kills a process at the limit, if there is one. */
    static void watch(Process process) {
        TimeLimit limit = CURRENT.get();
        if (limit != null) {
            CompletableFuture<Void> unused = process.onExit()
                    .completeOnTimeout(process, Math.max(0, limit.end - System.nanoTime()), TimeUnit.NANOSECONDS)
                    .thenAccept(Cleanup::killWithChildren);
        }
    }

    /** For a tool that has failed. */
    static void requireTimeLeft(String command) {
        TimeLimit limit = CURRENT.get();
        if (limit != null && limit.end - System.nanoTime() <= 0) {
            throw new ToolException(command + " was stopped " + limit.advice);
        }
    }
}
