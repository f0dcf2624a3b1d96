package io.harqgen.sim.link;

import io.harqgen.fast.Decoders;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.model.InputException;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.lte.QppInterleaver;
import io.harqgen.sim.link.air.Air;
import io.harqgen.sim.link.air.LlrScale;
import io.harqgen.sim.link.air.PilotedAir;
import io.harqgen.sim.link.air.Piloting;
import io.harqgen.sim.link.receiver.CodeFamily;
import io.harqgen.sim.link.receiver.LinkReceiver;
import io.harqgen.sim.link.receiver.Receivers;
import io.harqgen.sim.link.standards.Standard;
import io.harqgen.sim.verilator.VerilatedCore;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The link of a standard under one scheme, which sends a block again until it is acknowledged. */
final class HarqLink implements Link {
    /** As many code blocks as the widest vector holds. */
    private static final int LANES = 32;

    private final LinkSetup setup;
    private final Scheme scheme;
    private final Route route;
    private final Chain chain;
    private final Medium medium;
    private final Receivers receivers;
    private final Optional<HeaderFormat> header;

    private final Optional<Function<Variant, VerilatedCore>> builds;

    /** Refuses a scheme that does not suit the setup. */
    HarqLink(Standard standard, LinkSetup setup, Scheme scheme, Route route, Progress progress) {
        this.setup = setup;
        this.scheme = scheme;
        this.route = route;
        chain = new Chain(standard, setup, scheme);
        medium = new Medium(setup, scheme, route, LlrScale.of(setup, chain.receiver()));
        receivers = new Receivers(setup, chain);
        header = setup.headerLength().stream()
                .mapToObj(length -> new HeaderFormat(setup, scheme, length))
                .findFirst();
        scheme.piloting().ifPresent(this::check);

        builds = route == Route.RTL ? Optional.of(OpenCores.builds(progress)) : Optional.empty();
    }

    /** A receiver of headers remembers the block before, and a core holds only one. */
    @Override
    public boolean overlaps() {
        return route == Route.SHORTCUTS && header.isEmpty() && !setup.floatingPoint();
    }

    /** The blocks that have about as many turbo code blocks as a vector has lanes. */
    @Override
    public int batch() {
        return (LANES - 1) / ((setup.bits() - 1) / QppInterleaver.MAX_K + 1) + 1;
    }

    @Override
    public void send(long first, long end, double esN0, Decoders decoders, LongFunction<List<Tally>> tallies) {
        try (var cores = new OpenCores(builds)) {
            Air air = medium.air(cores, esN0);
            Supplier<LinkReceiver> receiver = receivers.open(cores, route, decoders);
            UnaryOperator<int[]> attacher =
                    setup.crc().map(crc -> crc.attacher(cores)).orElse(UnaryOperator.identity());
            Function<int[], IntFunction<int[]>> transmitter = attacher.andThen(chain.openTransmitter(cores, route));
            int processes = overlaps() && setup.standard().family() == CodeFamily.TURBO ? batch() + 1 : 1;
            // While the processes take turns, the code blocks of all fill the decoder's lanes.
            var busy = new ArrayDeque<HarqProcess>();
            for (long next = first; next < end || !busy.isEmpty(); ) {
                Link.stopIfInterrupted();
                HarqProcess process = next < end && next - first < processes
                        ? new HarqProcess(setup, transmitter, transfer(cores, air, receiver.get()))
                        : busy.remove();
                if (process.goesOn()) {
                    busy.add(process);
                } else if (next < end) {
                    process.start(next, tallies.apply(next));
                    busy.add(process);
                    next++;
                }
            }
        }
    }

    private void check(Piloting piloting) {
        if (setup.llrGain().isPresent()) {
            throw new InputException(
                    "in the scheme " + scheme.name() + " the channel estimator sets the gain; leave out --llr-gain");
        }
        if (!Conversion.MODULATIONS.contains(setup.mod())) {
            throw new InputException("the scheme " + scheme.name() + " works on 16QAM and above; add --mod 16qam");
        }
        for (int transmission = 0; transmission < setup.transmissions(); transmission++) {
            try {
                PilotedAir.check(setup, piloting, chain.systematic(transmission));
            } catch (InputException e) {
                throw e.at("%s, transmission %d".formatted(scheme.name(), transmission + 1));
            }
        }
    }

    private Delivery transfer(OpenCores cores, Air air, LinkReceiver receiver) {
        return header.<Delivery>map(format -> new HeadedDelivery(format, cores, chain, air, receiver))
                .orElseGet(() -> Delivery.known(chain, air, receiver));
    }
}
