package io.harqgen.hdlgen.tool;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Predicate;

/** Runs independent tasks on all processors and hands over their results in order. */
public final class Parallel {
    private Parallel() {}

    public static int threads() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** The results of tasks 0 to {@code count - 1}. */
    public static <T> List<T> map(int count, IntFunction<T> task) {
        var results = new ArrayList<T>();
        inOrder(count, threads(), index -> task.apply((int) index), results::add);
        return results;
    }

    /**
     * Gives the results of tasks 0 to {@code count - 1} to {@code taker}, on the calling thread, until it returns false.
     * Only a few tasks run ahead, so memory does not grow with their number.
     */
    public static <T> void inOrder(long count, int threads, LongFunction<T> task, Predicate<T> taker) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            var running = new ArrayDeque<CompletableFuture<T>>();
            long started = 0;
            do {
                while (started < count && running.size() < 4 * threads) {
                    long index = started++;
                    running.add(CompletableFuture.supplyAsync(() -> task.apply(index), pool));
                }
            } while (!running.isEmpty() && taker.test(running.remove().join()));
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }
}
