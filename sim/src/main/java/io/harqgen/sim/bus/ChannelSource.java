package io.harqgen.sim.bus;

import static io.harqgen.sim.bus.VerilatedWrapper.WORDS_A_PIN;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.random.RandomGenerator;

/** Drives a channel of the wrapper with queued beats, and with junk between them. */
final class ChannelSource {
    private final VerilatedWrapper dut;
    private final RandomGenerator random;
    private final Stalls stalls;
    private final int valid;
    private final int ready;
    private final int[] payload;
    private final Queue<long[]> beats = new ArrayDeque<>();
    private boolean offered;

    /** The pins' names start with {@code prefix}. */
    ChannelSource(VerilatedWrapper dut, RandomGenerator random, Stalls stalls, String prefix, String... payload) {
        this.dut = dut;
        this.random = random;
        this.stalls = stalls;
        valid = dut.pin(prefix + "valid");
        ready = dut.pin(prefix + "ready");
        this.payload =
                Arrays.stream(payload).mapToInt(name -> dut.pin(prefix + name)).toArray();
    }

    /** Queues a beat, which has two words for each pin of the payload. */
    void add(long... beat) {
        beats.add(beat);
    }

    boolean isIdle() {
        return beats.isEmpty();
    }

    void beforeClock() {
        if (offered) {
            return;
        }
        offered = stalls.isWillingInNextClock() && !beats.isEmpty();
        dut.set(valid, offered);
        for (int word = 0; word < WORDS_A_PIN * payload.length; word++) {
            dut.set(
                    payload[word / WORDS_A_PIN],
                    word % WORDS_A_PIN,
                    offered ? beats.element()[word] : random.nextLong());
        }
    }

    /** Whether a beat has moved. */
    boolean afterClock() {
        if (!offered || !dut.isHigh(ready)) {
            return false;
        }
        beats.remove();
        offered = false;
        return true;
    }
}
