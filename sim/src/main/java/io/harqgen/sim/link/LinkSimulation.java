package io.harqgen.sim.link;

import io.harqgen.fast.Decoders;
import io.harqgen.hdlgen.tool.Parallel;
import io.harqgen.hdlgen.tool.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sends random blocks over a link under one scheme. Each block's payload, fading and noise follow from the seed and its
 * number alone. So a result does not depend on the threads, and all schemes and noise levels meet the same draws.
 */
public final class LinkSimulation {
    /** Payload bits in a group of blocks, about. A point stops, and is shared out, only between groups. */
    private static final int GROUP_BITS = 40_000;
    /** The batches in a long task, which makes up for its set-up and for a last batch that is not full. */
    private static final int BATCHES = 8;
    /** For each thread. These come first, since errors may end a point soon, and a short point needs all threads too. */
    private static final int SHORT_TASKS = 8;
    /** The plain decoders get through fewer bits than this before Java has compiled the others. */
    private static final long FEWEST_BITS_FOR_VECTORS = 3_000_000;

    private final LinkSetup setup;
    private final Scheme scheme;
    private final Link link;
    private final Decoders decoders;
    private final int group;
    private final long shortTask;
    private final long longTask;

    /**
     * @param points those of the whole sweep, with any other schemes
     * @throws InputException if the scheme does not suit the setup
     */
    public LinkSimulation(LinkSetup setup, Scheme scheme, Route route, int points, Progress progress) {
        this.setup = setup;
        this.scheme = scheme;
        link = Link.of(setup, scheme, route, progress);
        decoders =
                route == Route.SHORTCUTS && (double) points * setup.frames() * setup.bits() >= FEWEST_BITS_FOR_VECTORS
                        ? Decoders.fastest()
                        : Decoders.plain();
        group = Math.max(4, GROUP_BITS / setup.bits());
        boolean quick = link.overlaps() && scheme.piloting().isEmpty();
        shortTask = quick ? groupsOf(link.batch()) * group : group;
        longTask = quick ? groupsOf((long) BATCHES * link.batch()) * group : group;
    }

    /** One of some equal shares of a point's blocks and of its errors, counted from 0. It may be empty. */
    public Share share(int index, int count) {
        LongUnaryOperator start = at -> Math.min(setup.frames(), groupsOf(setup.frames()) * at / count * group);
        long sharing = Math.min(count, groupsOf(setup.frames()));
        return new Share(start.applyAsLong(index), start.applyAsLong(index + 1L), (setup.errors() - 1) / sharing + 1);
    }

    /**
     * A point for each number of transmissions, from 1 up; none for an empty share.
     *
     * @param earlier what a run of the same share came to before it was stopped, or nothing
     * @param listener hears the results so far, from which a later run can go on
     */
    public List<LinkPoint> run(
            double esN0Db, Share share, List<LinkPoint> earlier, int threads, Consumer<List<LinkPoint>> listener) {
        if (share.endsWith(earlier)) {
            return earlier;
        }
        long first = share.end() - share.blocksLeft(earlier);
        List<Tally> totals = tallies();
        Supplier<List<LinkPoint>> results = () -> LinkPoint.sums(earlier, points(esN0Db, totals));
        long blocks = share.blocksLeft(earlier);
        long shortTasks = Math.min((long) SHORT_TASKS * threads, (blocks - 1) / shortTask + 1);
        long longTasks = (blocks - shortTasks * shortTask + longTask - 1) / longTask;
        LongUnaryOperator start = task -> first
                + Math.min(blocks, Math.min(task, shortTasks) * shortTask + Math.max(0, task - shortTasks) * longTask);
        Parallel.inOrder(
                shortTasks + longTasks,
                threads,
                task -> send(start.applyAsLong(task), start.applyAsLong(task + 1), esN0Db),
                groups -> {
                    for (List<Tally> part : groups) {
                        IntStream.range(0, totals.size())
                                .forEach(index -> totals.get(index).add(part.get(index)));
                        if (share.endsWith(results.get())) {
                            return false;
                        }
                    }
                    listener.accept(results.get());
                    return true;
                });
        return results.get();
    }

    private long groupsOf(long blocks) {
        return (blocks - 1) / group + 1;
    }

    /** The tallies by group and transmission. */
    private List<List<Tally>> send(long first, long end, double esN0Db) {
        List<List<Tally>> groups =
                Stream.generate(this::tallies).limit(groupsOf(end - first)).toList();
        link.send(
                first,
                end,
                StrictMath.pow(10, esN0Db / 10),
                decoders,
                block -> groups.get((int) ((block - first) / group)));
        return groups;
    }

    private List<LinkPoint> points(double esN0Db, List<Tally> totals) {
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
                    setup.headerLength().isPresent()
                            ? Optional.of(new LinkPoint.Headers(sofar.headers, sofar.lostHeaders))
                            : Optional.empty()));
        }
        return points;
    }

    private List<Tally> tallies() {
        return Stream.generate(Tally::new).limit(setup.transmissions()).toList();
    }
}
