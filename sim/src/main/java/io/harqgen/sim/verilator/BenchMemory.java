package io.harqgen.sim.verilator;

import com.sun.jna.Pointer;
import java.util.stream.IntStream;

/** The memory behind a bench's {@code m_axi}. It has 100 clocks of latency at full pace, and else stalls at random. */
public final class BenchMemory {
    // The numbers of bench.h.
    private static final int BYTES_READ = 4;
    private static final int BYTES_WRITTEN = 5;
    private static final int ERRORS = 6;

    private final NativeDriver driver;
    private final Pointer bench;

    BenchMemory(NativeDriver driver, Pointer bench) {
        this.driver = driver;
        this.bench = bench;
    }

    public long bytesRead() {
        return driver.counter(bench, BYTES_READ);
    }

    public long bytesWritten() {
        return driver.counter(bench, BYTES_WRITTEN);
    }

    /** The error responses that the core has taken. */
    public long errors() {
        return driver.counter(bench, ERRORS);
    }

    /** Answers the burst of this number from now, counted from 1, with an error; none for 0. */
    public void failBurst(long number) {
        driver.failBurst(bench, number);
    }

    /** Puts junk in a range of bytes. */
    public void spoil(long first, long bytes) {
        driver.spoil(bench, first, bytes);
    }

    /** Some bytes, each from 0 to 255. */
    public int[] peek(long first, int bytes) {
        return IntStream.range(0, bytes)
                .map(at -> driver.peek(bench, first + at))
                .toArray();
    }
}
