package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.hdlgen.cores.ldpc.SizeTables;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Decodes a code block for each job, as {@link io.harqgen.model.nr.LayeredDecoder} does. One loader and one unloader
 * serve all engines, and work while those decode. The blocks leave in the order in which they came.
 *
 * <p>A job has {@link LdpcCodes#GRAPH}, {@link LdpcCodes#ZC}, {@link #COLUMNS}, {@link #ITERATIONS} and {@link #EARLY},
 * and may have {@code bad}. Its packet of {@code llrs} has COLUMNS * Zc values from the code word's third column on:
 * {@code data} with {@link LdpcShape#beat} of them, the earliest lowest and with no gap between columns, and {@code
 * last}. A packet with another number of beats, or with {@code bad}, is refused; a bad job takes any packet.
 *
 * <p>The result has a packet for each job, with all K bits, fillers included: {@code data} of {@link LdpcShape#beat}
 * bits, whose unused lanes are zero; {@code count}, {@code last} and {@code bad}; {@link #OK}, {@link #PASSES} and {@link
 * #TIE}. A refused job's packet has any length.
 */
public final class LdpcDecoder {
    /** Of a job: the columns that its packet has, from 1 to the graph's 66 or 50. Any width will do. */
    public static final StreamField<Value> COLUMNS = StreamField.bits("columns");

    /** Of a job: the most iterations, from 1 to 32. */
    public static final StreamField<Value> ITERATIONS = StreamField.bits("iterations");

    /** Of a job: stop once the block is {@link #OK}. */
    public static final StreamField<Value> EARLY = StreamField.flag("early");

    /** Of the result: the core rows hold, and none of their totals is 0. */
    public static final StreamField<Value> OK = StreamField.flag("ok");

    /** Of the result: the iterations that were run, as wide as {@link LdpcSettings#PASSES}. */
    public static final StreamField<Value> PASSES = StreamField.bits("passes");

    /** Of the result: one of the K bits had a total of 0, and came out as 0 for want of knowledge. */
    public static final StreamField<Value> TIE = StreamField.flag("tie");

    private LdpcDecoder() {}

    public static Stream of(LdpcShape shape, Stream jobs, Stream llrs) {
        Circuit m = jobs.circuit();
        var dealer = m.scope("dealer", () -> new EngineDealer(shape, new SizeTables(shape.codes()).coded(jobs)));
        LlrLoader loader = m.module(
                "loader",
                "Puts each LLR into the word and the lane of its bit.",
                () -> LlrLoader.of(shape, dealer.dealt(), dealer.crowded(), llrs));
        List<Stream> shares = m.scope("dealer", () -> dealer.shares(loader.loaded()));
        Signal address = m.wire("decision_address", DecisionStore.addressBits(shape));
        Signal moves = m.wire("decision_moves", 1);
        var reader = new DecisionStore.Reader(address, moves);
        List<DecoderEngine> engines = IntStream.range(0, shape.engines())
                .mapToObj(engine -> {
                    Flow words = loader.words()
                            .filter(loader.words().get(EngineDealer.ENGINE).eq(engine));
                    return m.component(
                            "engine" + engine,
                            "Decodes one block at a time.",
                            ports -> DecoderEngine.of(
                                            shape,
                                            ports.in("job", shares.get(engine)),
                                            ports.in("load", words),
                                            ports.in("reader", reader))
                                    .through(ports));
                })
                .toList();
        Stream results = m.scope("dealer", () -> dealer.collected(engines));
        return m.module(
                "unloader",
                "Sends the decisions in their natural order.",
                () -> BitUnloader.of(shape, results.hold("job"), asked -> {
                    address.set(asked.address());
                    moves.set(asked.moves());
                    return Vec.of(engines.stream().map(DecoderEngine::decisions).toList());
                }));
    }
}
