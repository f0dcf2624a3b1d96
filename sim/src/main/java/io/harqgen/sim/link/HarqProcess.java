package io.harqgen.sim.link;

import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.sim.link.receiver.Decoded;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sends one block after another, each until it is acknowledged or out of transmissions. */
final class HarqProcess {
    private final LinkSetup setup;
    private final Function<int[], IntFunction<int[]>> transmitter;
    private final Delivery transfer;
    private @Nullable Block block;

    /** Its payload, fading and noise follow from the seed and its number alone. */
    private final class Block {
        private final long number;
        private final List<Tally> tallies;
        private final SplittableRandom random;
        private final int[] payload = new int[setup.payloadBits()];
        private final IntFunction<int[]> transmissions;
        private Optional<Supplier<Decoded>> underway = Optional.empty();
        private Optional<Outcome> latest = Optional.empty();
        private int counted;

        Block(long number, List<Tally> tallies) {
            this.number = number;
            this.tallies = tallies;
            random = Stimulus.generator(setup.seed(), number);
            for (int bit = 0; bit < payload.length; bit++) {
                payload[bit] = random.nextInt() & 1;
            }
            transmissions = transmitter.apply(payload);
        }

        void send() {
            underway =
                    transfer.send(transmissions.apply(counted), number, counted, random.split(), tallies.get(counted));
        }

        /** Counts the latest transmission, and those that it saves. Tells whether another is due. */
        boolean count() {
            Outcome outcome = underway.map(decoded -> Outcome.of(payload, decoded.get()))
                    .or(() -> latest)
                    .orElseGet(() -> Outcome.unheard(payload));
            latest = Optional.of(outcome);
            do {
                tallies.get(counted++).count(outcome);
            } while (outcome.acknowledged() && counted < tallies.size());
            return counted < tallies.size();
        }
    }

    HarqProcess(LinkSetup setup, Function<int[], IntFunction<int[]>> transmitter, Delivery transfer) {
        this.setup = setup;
        this.transmitter = transmitter;
        this.transfer = transfer;
    }

    /** Sends a block for the first time. It has a tally for each transmission. */
    void start(long number, List<Tally> tallies) {
        block = new Block(number, tallies);
        block.send();
    }

    /** Takes the result of the latest transmission, and tells whether that made it send the block again. */
    boolean goesOn() {
        if (block != null && block.count()) {
            block.send();
            return true;
        }
        block = null;
        return false;
    }
}
