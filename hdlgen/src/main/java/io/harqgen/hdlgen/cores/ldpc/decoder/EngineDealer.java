package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each block to an engine that has room for it, an idle one if there is any, and collects the results in the same
 * order. Call {@link #shares} once, and then {@link #collected}.
 */
final class EngineDealer {
    /** Of a job, and of its words: the engine that decodes it. */
    static final StreamField<Value> ENGINE = StreamField.bits("engine");
    /** Of a job, and of its words: the side of the engine's {@link TotalStore} that holds its LLRs. */
    static final StreamField<Value> SIDE = StreamField.flag("side");

    private final Circuit m;
    private final LdpcShape shape;
    /** For each engine, high as it ends a block. */
    private final List<Signal> ends;

    private final Stream dealt;
    private final Value crowded;
    private @Nullable Stream order;

    EngineDealer(LdpcShape shape, Stream jobs) {
        m = jobs.circuit();
        this.shape = shape;
        ends = IntStream.range(0, shape.engines())
                .mapToObj(engine -> m.wire("ends" + engine, 1))
                .toList();
        Signal turn = m.reg("turn", LdpcShape.bitsBelow(shape.engines())).init(0);
        Signal open = m.reg("open", 1).init(0);
        Stream taken = jobs.passWhen("taken", open);
        IntFunction<Value> deals = engine -> taken.fire().and(turn.eq(engine));
        Vec residents = Vec.of(shape.engines(), engine -> {
            Signal count = m.reg("residents" + engine, 2).init(0);
            count.set(count.plus(deals.apply(engine).extend(2))
                    .minus(ends.get(engine).extend(2)));
            return count;
        });
        Vec sides = Vec.of(shape.engines(), engine -> Serial.counter(m, "side" + engine, 2, deals.apply(engine)));
        Value anyIdle = m.reg("any_idle", residents.map(count -> count.eq(0)).reduce(Value::or));
        Value own = residents.get(turn);
        // The choice is made as late as can be: once the loader is free, and a job is there.
        Value chooses = jobs.valid().and(taken.ready()).and(open.not());
        Value suits = own.eq(0).or(own.lt(shape.residents()).and(anyIdle.not()));
        open.set(chooses.and(suits));
        m.when(open.or(chooses.and(suits.not())), () -> turn.set(turn.plus(1).onlyIf(turn.ne(shape.engines() - 1L))));
        dealt = taken.with(ENGINE, shape.engines() == 1 ? Value.FALSE : turn)
                .with(SIDE, sides.get(turn))
                .hold("dealt");
        crowded = m.reg(
                "crowded",
                residents.get(dealt.get(ENGINE)).top().or(dealt.valid().not()));
    }

    /** Each job with {@link #ENGINE} and {@link #SIDE}, straight from registers. */
    Stream dealt() {
        return dealt;
    }

    /** The engine of the job in {@link #dealt} still has the block before it. */
    Value crowded() {
        return crowded;
    }

    /** The loaded jobs of each engine. */
    List<Stream> shares(Stream loaded) {
        if (shape.engines() == 1) {
            return List.of(loaded);
        }
        var copies = new Fork(loaded);
        Stream shared = copies.branch("shared");
        order = Fifo.of("order", copies.branch("listed").only(ENGINE), 1 << Value.bitsFor(shape.blocksUnderWay()))
                .hold("oldest");
        List<Stream> shares = IntStream.range(0, shape.engines())
                .mapToObj(engine -> Stream.of(
                                m,
                                "share" + engine,
                                shared.valid().and(shared.get(ENGINE).eq(engine)))
                        .with(shared.fields()))
                .toList();
        shared.readyWhen(
                shared.get(ENGINE).select(shares.stream().map(Stream::ready).toList()));
        return shares;
    }

    /** The engines' results in the order of their jobs. */
    Stream collected(List<DecoderEngine> engines) {
        IntStream.range(0, engines.size())
                .forEach(engine -> ends.get(engine).set(engines.get(engine).ends()));
        if (order == null) {
            return engines.get(0).results();
        }
        Stream oldest = order;
        IntFunction<Stream> due = engine -> engines.get(engine)
                .results()
                .passWhen("due" + engine, oldest.valid().and(oldest.get(ENGINE).eq(engine)));
        Stream results = due.apply(0);
        for (int engine = 1; engine < engines.size(); engine++) {
            results = due.apply(engine).merge("up_to" + engine, results);
        }
        oldest.readyWhen(results.fire());
        return results.with(ENGINE, oldest.get(ENGINE));
    }
}
