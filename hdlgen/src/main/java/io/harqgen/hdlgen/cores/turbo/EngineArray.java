package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A decoder's engines side by side, each joined to its neighbours at the edges of its segments. */
final class EngineArray {
    private EngineArray() {}

    /** The results of each engine, for its steps; see {@link SisoEngine#of}. */
    static List<Stream> of(DecoderShape shape, Pass pass, Stream early, List<Stream> steps) {
        Circuit m = pass.block().circuit();
        Optional<Value> tail = shape.trellis().isCircular()
                ? Optional.empty()
                : Optional.of(
                        m.module("tail", "The cost of the tail from each state.", () -> TailCosts.of(shape, pass)));
        List<SisoEngine.Reached> reached = IntStream.range(0, shape.engines())
                .mapToObj(engine -> SisoEngine.Reached.of(m, "engine" + engine, shape))
                .toList();
        return IntStream.range(0, shape.engines())
                .mapToObj(engine -> m.module(
                        "engine" + engine,
                        "Decodes two segments in turn, a step a clock.",
                        () -> SisoEngine.of(
                                shape, pass, early, steps.get(engine), around(pass, engine, reached, tail))))
                .toList();
    }

    /** Without a tail the engines form a ring. With one, a block ends in engine 0, 1, 3 or 7. */
    private static SisoEngine.Neighbours around(
            Pass pass, int engine, List<SisoEngine.Reached> all, Optional<Value> tail) {
        int count = all.size();
        boolean ring = tail.isEmpty();
        Value isLast = engine + 1 == count
                ? Value.TRUE
                : TurboBlock.usesEngine(pass.block(), engine + 1).not();
        return new SisoEngine.Neighbours(
                engine > 0 || ring ? Optional.of(all.get((engine + count - 1) % count)) : Optional.empty(),
                all.get(engine),
                all.get(ring ? (engine + 1) % count : Math.min(engine + 1, count - 1)),
                tail.filter(costs -> Integer.bitCount(engine + 1) == 1)
                        .map(costs -> new BackwardEdges.Tail(costs, isLast)));
    }
}
