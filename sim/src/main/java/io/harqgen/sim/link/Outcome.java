package io.harqgen.sim.link;

import io.harqgen.sim.link.receiver.Decoded;
import java.util.stream.IntStream;

/**
 * Where a block stands after a transmission.
 *
 * @param acknowledged whether the receiver asks for no more transmissions
 */
record Outcome(boolean acknowledged, long wrongBits) {
    /** Before anything has arrived, the receiver can only guess, here all zeros. */
    static Outcome unheard(int[] payload) {
        return new Outcome(false, IntStream.of(payload).sum());
    }

    /** The CRC decides if one was checked, and otherwise the true payload. */
    static Outcome of(int[] payload, Decoded decoded) {
        int[] bits = decoded.bits();
        int wrong = 0;
        for (int bit = 0; bit < payload.length; bit++) {
            wrong += bits[bit] ^ payload[bit];
        }
        return new Outcome(decoded.ok().orElse(wrong == 0), wrong);
    }

    boolean isDelivered() {
        return acknowledged && wrongBits == 0;
    }

    boolean isUndetectedError() {
        return acknowledged && wrongBits > 0;
    }
}
