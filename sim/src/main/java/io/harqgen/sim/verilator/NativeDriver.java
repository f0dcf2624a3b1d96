package io.harqgen.sim.verilator;

import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The functions of driver.cpp, which carry the prefix {@code harqgen_} there. Those that work return 0 if all is well. */
interface NativeDriver extends Library {
    Pointer open(int seed, int powerUp, @Nullable String traceFile, long firstTracedClock, long lastTracedClock);

    void close(Pointer bench);

    int reset(Pointer bench, int sourcePace, int sinkPace);

    void restart(Pointer bench);

    int push(Pointer bench, int source, long[] words, int count);

    int expect(Pointer bench, long beats);

    int pause(Pointer bench, int channel, long packet, long beat);

    int run(Pointer bench, long[] limits);

    int pull(Pointer bench, int sink, long @Nullable [] words);

    long counter(Pointer bench, int which);

    void failBurst(Pointer bench, long number);

    void spoil(Pointer bench, long first, long bytes);

    int peek(Pointer bench, long address);

    String stuck(Pointer bench);

    String failure(Pointer bench);
}
