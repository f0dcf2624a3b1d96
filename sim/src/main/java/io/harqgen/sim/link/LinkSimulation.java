package io.harqgen.sim.link;

import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Parallel;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.model.InputException;
import io.harqgen.model.qam.Modulation;
import io.harqgen.sim.verilator.VerilatedCore;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Sends random blocks over a link under one scheme. Each block's payload, fading and noise follow from the seed and its
 * number alone. So a result does not depend on the threads, and all schemes and noise levels meet the same draws.
 */
public final class LinkSimulation {
    /** Payload bits in one task, about. A point stops only between tasks. */
    private static final int TASK_BITS = 40_000;

    private final LinkSetup setup;
    private final Scheme scheme;
    private final Chain chain;
    private final Receivers receivers;
    private final Optional<HeaderFormat> header;
    private final Optional<Function<Variant, VerilatedCore>> builds;
    private final Progress progress;

    /**
     * A link of models, or with {@code rtl} of Verilated cores.
     *
     * @throws InputException if the scheme does not suit the setup
     */
    public LinkSimulation(LinkSetup setup, Scheme scheme, boolean rtl, Progress progress) {
        this.setup = setup;
        this.scheme = scheme;
        this.progress = progress;
        chain = new Chain(setup, scheme);
        receivers = new Receivers(setup, chain);
        header = setup.headerLength().stream()
                .mapToObj(length -> new HeaderFormat(setup, scheme, length))
                .findFirst();
        scheme.piloting().ifPresent(piloting -> {
            if (setup.mod() != Modulation.QAM16) {
                throw new InputException("the scheme " + scheme.name() + " works on 16QAM; add --mod 16qam");
            }
            for (int transmission = 0; transmission < setup.transmissions(); transmission++) {
                try {
                    PilotedAir.check(setup, piloting, chain.systematic(transmission));
                } catch (InputException e) {
                    throw e.at("%s, transmission %d".formatted(scheme.name(), transmission + 1));
                }
            }
        });
        builds = rtl ? Optional.of(Cores.builds(progress)) : Optional.empty();
    }

    /** A point for each number of transmissions, from 1 up. */
    public List<LinkPoint> run(double esN0Db, int threads) {
        int each = Math.max(4, TASK_BITS / setup.bits());
        List<Tally> totals = tallies();
        Tally last = totals.get(totals.size() - 1);
        String activity = "%s at %.2f dB".formatted(scheme.name(), esN0Db);
        Parallel.inOrder(
                (setup.frames() - 1) / each + 1,
                threads,
                task -> send(task * each, Math.min(setup.frames(), (task + 1) * each), StrictMath.pow(10, esN0Db / 10)),
                part -> {
                    IntStream.range(0, totals.size())
                            .forEach(index -> totals.get(index).add(part.get(index)));
                    progress.report(activity, last.frames, setup.frames());
                    return last.frameErrors < setup.errors();
                });
        var points = new ArrayList<LinkPoint>();
        var sofar = new Tally();
        for (Tally total : totals) {
            sofar.add(total);
            points.add(new LinkPoint(
                    scheme.name(),
                    esN0Db,
                    esN0Db - setup.symbolGainDb(),
                    points.size() + 1,
                    total.frames,
                    total.frameErrors,
                    setup.checksCrc() ? OptionalLong.of(total.undetectedErrors) : OptionalLong.empty(),
                    total.bitErrors,
                    sofar.symbols,
                    setup.payloadBits(),
                    sofar.estimates == 0
                            ? OptionalDouble.empty()
                            : OptionalDouble.of(sofar.squaredError / sofar.estimates),
                    header.map(format -> new LinkPoint.Headers(sofar.headers, sofar.lostHeaders))));
        }
        return points;
    }

    private List<Tally> send(long first, long end, double esN0) {
        List<Tally> tallies = tallies();
        try (var cores = new Cores(builds)) {
            Model transmitter = cores.open(chain.transmitter());
            var mapper = new Mapper(cores, scheme.labelling(), setup.mod());
            SoftPath path = SoftPath.of(setup, scheme.labelling(), cores);
            BlockReceiver receiver = receivers.open(cores);
            Air air = scheme.piloting()
                    .<Air>map(piloting -> new PilotedAir(setup, piloting, cores, mapper, path))
                    .orElseGet(() -> Air.known(setup, mapper, path));
            Transfer transfer = header.<Transfer>map(format -> new HeadedTransfer(format, cores, chain, air, receiver))
                    .orElseGet(() -> Transfer.known(chain, air, receiver));
            UnaryOperator<int[]> attacher =
                    setup.crc().map(crc -> crc.attacher(cores)).orElse(UnaryOperator.identity());
            for (long block = first; block < end; block++) {
                SplittableRandom random = Stimulus.generator(setup.seed(), block);
                int[] payload = random.ints(setup.payloadBits(), 0, 2).toArray();
                int[] bits = attacher.apply(payload);
                Outcome outcome = Outcome.unheard(payload);
                for (int transmission = 0; transmission < tallies.size(); transmission++) {
                    Tally tally = tallies.get(transmission);
                    if (!outcome.acknowledged()) {
                        int[] sent = chain.send(transmitter, bits, transmission);
                        outcome = transfer.send(sent, block, transmission, esN0, random.split(), tally)
                                .map(decoded -> Outcome.of(payload, decoded))
                                .orElse(outcome);
                    }
                    tally.count(outcome);
                }
            }
        }
        return tallies;
    }

    private List<Tally> tallies() {
        return IntStream.range(0, setup.transmissions())
                .mapToObj(transmission -> new Tally())
                .toList();
    }
}
