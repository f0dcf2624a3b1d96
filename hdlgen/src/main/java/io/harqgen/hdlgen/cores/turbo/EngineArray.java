package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.model.turbo.Trellis;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A decoder's engines side by side, each joined to its neighbours at the edges of its segments. */
final class EngineArray {
    private EngineArray() {}

    /** The results of each engine, for its steps; see {@link SisoEngine#of}. */
    static List<Flow> of(DecoderShape shape, Pass pass, Flow early, List<Flow> steps) {
        Circuit m = pass.block().circuit();
        Optional<Value> tail = shape.trellis().isCircular()
                ? Optional.empty()
                : Optional.of(
                        m.module("tail", "The cost of the tail from each state.", () -> TailCosts.of(shape, pass)));
        List<Signal> forward = reached(m, shape, "forward");
        List<Signal> backward = reached(m, shape, "backward");
        var results = new ArrayList<Flow>();
        EngineSetup relayed = EngineSetup.of(pass);
        for (Flow own : steps) {
            int index = results.size();
            relayed = shape.isRelay(index) ? relayed.later(m, "setup" + index) : relayed;
            EngineSetup setup = relayed;
            SisoEngine.Neighbours around = around(pass, index, forward, backward, tail);
            SisoEngine engine = m.component(
                    "engine" + index,
                    "Decodes two segments in turn, a step a clock.",
                    ports -> SisoEngine.of(
                                    shape,
                                    ports.in("pass", setup),
                                    ports.in("early", early),
                                    ports.in("step", own),
                                    ports.in("edge", around))
                            .through(ports));
            forward.get(index).set(engine.forward());
            backward.get(index).set(engine.backward());
            results.add(engine.results());
        }
        return results;
    }

    /** What each engine's recursion reaches. All engines keep step, so these wires need no stage. */
    private static List<Signal> reached(Circuit m, DecoderShape shape, String direction) {
        return IntStream.range(0, shape.engines())
                .mapToObj(engine -> m.wire(direction + engine, Trellis.STATES * shape.metricBits()))
                .toList();
    }

    /** Without a tail the engines form a ring. With one, a block ends in engine 0, 1, 3 or 7. */
    private static SisoEngine.Neighbours around(
            Pass pass, int engine, List<Signal> forward, List<Signal> backward, Optional<Value> tail) {
        int count = forward.size();
        boolean ring = tail.isEmpty();
        Value isLast = engine + 1 == count
                ? Value.TRUE
                : TurboBlock.usesEngine(pass.block(), engine + 1).not();
        return new SisoEngine.Neighbours(
                engine > 0 || ring ? Optional.of(forward.get((engine + count - 1) % count)) : Optional.empty(),
                backward.get(ring ? (engine + 1) % count : Math.min(engine + 1, count - 1)),
                tail.filter(costs -> Integer.bitCount(engine + 1) == 1)
                        .map(costs -> new BackwardEdges.Tail(costs, isLast)));
    }
}
