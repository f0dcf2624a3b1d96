package io.harqgen.sim.bus;

import static io.harqgen.sim.bus.VerilatedWrapper.WORDS_A_PIN;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes beats from a channel of the wrapper, and sees that a stalled one holds still. */
final class ChannelSink {
    private final VerilatedWrapper dut;
    private final Stalls stalls;
    private final boolean waitsForValid;
    private final int valid;
    private final int ready;
    private final int[] payload;
    private long @Nullable [] stalled;

    /** The pins' names start with {@code prefix}. */
    ChannelSink(VerilatedWrapper dut, Stalls stalls, boolean waitsForValid, String prefix, String... payload) {
        this.dut = dut;
        this.stalls = stalls;
        this.waitsForValid = waitsForValid;
        valid = dut.pin(prefix + "valid");
        ready = dut.pin(prefix + "ready");
        this.payload =
                Arrays.stream(payload).mapToInt(name -> dut.pin(prefix + name)).toArray();
    }

    void beforeClock(boolean open) {
        dut.set(ready, stalls.isWillingInNextClock() && open && (!waitsForValid || stalled != null));
    }

    /** The beat that has moved, if one has, with two words for each pin of the payload. */
    Optional<long[]> afterClock() {
        if (!dut.isHigh(valid)) {
            if (stalled != null) {
                throw new BusFault(dut.name(valid) + " fell during a stall");
            }
            return Optional.empty();
        }
        long[] beat = new long[WORDS_A_PIN * payload.length];
        Arrays.setAll(beat, word -> dut.get(payload[word / WORDS_A_PIN], word % WORDS_A_PIN));
        int changed = stalled == null ? -1 : Arrays.mismatch(stalled, beat);
        if (changed >= 0) {
            throw new BusFault(dut.name(payload[changed / WORDS_A_PIN]) + " changed during a stall");
        }
        stalled = dut.isHigh(ready) ? null : beat;
        return stalled == null ? Optional.of(beat) : Optional.empty();
    }
}
