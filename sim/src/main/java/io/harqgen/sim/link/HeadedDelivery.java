package io.harqgen.sim.link;

import io.harqgen.hdlgen.core.Model;
import io.harqgen.model.frame.Frame;
import io.harqgen.sim.link.air.Air;
import io.harqgen.sim.link.receiver.Decoded;
import io.harqgen.sim.link.receiver.LinkReceiver;
import io.harqgen.sim.link.receiver.ReceiverSettings;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Sends a header in front of each transmission, through the same mapper and the same draw of the channel. The receiver
 * knows only what the header says. It clears its soft buffer when the block's number changes, so a block whose first
 * header is lost is not added to the one before it.
 */
final class HeadedDelivery implements Delivery {
    private final HeaderFormat format;
    private final Model transmitter;
    private final Chain chain;
    private final Air air;
    private final LinkReceiver receiver;

    /** The number of the block in the soft buffer. */
    private OptionalInt held = OptionalInt.empty();

    HeadedDelivery(HeaderFormat format, OpenCores cores, Chain chain, Air air, LinkReceiver receiver) {
        this.format = format;
        this.chain = chain;
        this.air = air;
        this.receiver = receiver;
        transmitter = cores.open(format.transmitter());
    }

    @Override
    public Optional<Supplier<Decoded>> send(
            int[] bits, long block, int transmission, RandomGenerator random, Tally tally) {
        int[] header = transmitter
                .apply(Frame.EMPTY.with("in", HeaderFormat.bits(chain.xrv(transmission), block)))
                .get("out");
        IntPredicate systematic = chain.systematic(transmission);
        int[] llrs = air.carry(
                IntStream.concat(Arrays.stream(header), Arrays.stream(bits)).toArray(),
                sent -> sent >= header.length && systematic.test(sent - header.length),
                random,
                tally);
        Optional<Supplier<Decoded>> decoded = format.read(Arrays.copyOf(llrs, header.length))
                .flatMap(content -> receive(content, Arrays.copyOfRange(llrs, header.length, llrs.length)));
        tally.headers++;
        tally.lostHeaders += decoded.isEmpty() ? 1 : 0;
        return decoded;
    }

    /** A wrong header that passes its CRC is believed, unless the signalling has no such word. */
    private Optional<Supplier<Decoded>> receive(HeaderFormat.Content content, int[] llrs) {
        OptionalInt number = OptionalInt.of(content.number());
        Optional<ReceiverSettings> reception = chain.reception(content.xrv(), !number.equals(held));
        if (reception.isPresent()) {
            held = number;
        }
        return reception.map(present -> receiver.receive(llrs, present));
    }
}
