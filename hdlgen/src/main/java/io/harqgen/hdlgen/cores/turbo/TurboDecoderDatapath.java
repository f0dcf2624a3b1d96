package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A whole turbo decoder, for either trellis; {@code docs/turbo.md} draws it. A standard adds its sizes and its interleaver.
 *
 * @param bits the decoded bits, a step's in a beat, with the fields of the block's job
 * @param verdicts a beat for each block, with the fields of its job
 */
public record TurboDecoderDatapath(Stream bits, Stream verdicts) {
    /** Added to the jobs: the passes that were run. */
    public static final StreamField<Value> PASSES = StreamField.of("passes");

    /** Added to the jobs: the CRC holds; or with none, the decisions are steady and none is a tie. */
    public static final StreamField<Value> OK = StreamField.of("ok");

    /**
     * Builds it.
     *
     * @param jobs with the public fields of {@link Block}, which are legal even for a bad job; and with
     *     {@link CrcMonitor#POLYNOMIAL} if blocks may have a CRC
     * @param filled joins the LLRs to the places of a block; see {@link BlockLoader}
     */
    public static TurboDecoderDatapath of(
            DecoderShape shape, Stream jobs, UnaryOperator<Stream> filled, Interleaver interleaver) {
        Circuit m = jobs.circuit();
        boolean checked = jobs.fields().containsKey(CrcMonitor.POLYNOMIAL.name());
        record Loaded(Stream writes, Stream blocks) {}
        Loaded loaded = m.module("loader", "Writes each block's LLRs to a free buffer.", () -> {
            var loader = new BlockLoader(shape, jobs, filled);
            return new Loaded(
                    loader.writes(), loader.loaded(checked ? CrcMonitor.weights(shape, loader.beats()) : Map.of()));
        });
        PassScheduler scheduler = m.scope("scheduler", () -> new PassScheduler(loaded.blocks()));
        Pass pass = scheduler.pass();
        Stream places = interleaver == Interleaver.STORED
                ? scheduler.steps()
                : m.module(
                        "interleaver",
                        "Where each step of encoder 2 lies.",
                        () -> interleaver.places(scheduler.steps(), pass.block()));
        BlockMemory memory = m.scope("memory", () -> new BlockMemory(shape, pass, loaded.writes()));
        List<Stream> results = engines(shape, pass, places, m.scope("fetch", () -> memory.fetched(places)));
        List<Stream> writes = m.scope("store", () -> memory.written(results));

        Value holds = checked
                ? m.module(
                        "crc",
                        "Checks the CRC on the decisions as they are made.",
                        () -> CrcMonitor.holds(pass, results))
                : Value.FALSE;
        Stream finished = m.scope("verdict", () -> {
            Value hasCrc = checked ? pass.block().get(CrcMonitor.POLYNOMIAL).bit(0) : Value.FALSE;
            var outcome = new PassScheduler.Outcome(
                    done(results.get(0)), changed(pass, writes), tied(pass, results), hasCrc, holds);
            return BlockLoader.queued("decoded", scheduler.finished(outcome), shape);
        });
        List<Stream> copies = finished.fork("bits_job", "status_job");
        Stream bits = m.module(
                "unloader",
                "Keeps the decisions, and gives them out in order.",
                () -> BlockUnloader.of(
                        shape, copies.get(0), writes, pass.block().get(Block.BUFFER)));
        return new TurboDecoderDatapath(bits, copies.get(1));
    }

    /** The beats of a status port with {@link #PASSES}. */
    public Stream passes() {
        return verdicts.with(Stream.DATA, verdicts.get(PASSES)).with(Stream.LAST, Value.TRUE);
    }

    /** The same with {@link #OK} below it. */
    public Stream okAndPasses() {
        return passes().with(Stream.DATA, Value.concat(verdicts.get(OK), verdicts.get(PASSES)));
    }

    /** The bits, for a core with no status port. */
    public Stream bitsAlone() {
        verdicts.readyWhen(Value.TRUE);
        return bits;
    }

    private static List<Stream> engines(DecoderShape shape, Pass pass, Stream places, List<Stream> steps) {
        Circuit m = places.circuit();
        boolean circular = shape.trellis().isCircular();
        WindowSequencer windows = m.module("windows", "Turns each window round for the backward recursion.", () -> {
            Stream early = delayed(places, BlockMemory.LATENCY - WindowSequencer.LEAD);
            return new WindowSequencer(shape, early, pass.block().get(Block.LAST_OFFSET));
        });
        Optional<Value> tail = circular
                ? Optional.empty()
                : Optional.of(
                        m.module("tail", "The cost of the tail from each state.", () -> TailCosts.of(shape, pass)));
        int count = shape.engines();
        List<SisoEngine.Reached> reached = IntStream.range(0, count)
                .mapToObj(engine -> SisoEngine.Reached.of(m, "engine" + engine, shape))
                .toList();
        var results = new ArrayList<Stream>();
        for (int engine = 0; engine < count; engine++) {
            int own = engine;
            Value isLast = engine + 1 == count
                    ? Value.TRUE
                    : Block.usesEngine(pass.block(), engine + 1).not();
            var around = new SisoEngine.Neighbours(
                    engine > 0 || circular ? Optional.of(reached.get((engine + count - 1) % count)) : Optional.empty(),
                    reached.get(engine),
                    reached.get(circular ? (engine + 1) % count : Math.min(engine + 1, count - 1)),
                    tail.filter(costs -> Integer.bitCount(own + 1) == 1)
                            .map(costs -> new BackwardEdges.Tail(costs, isLast)));
            results.add(m.module(
                    "engine" + engine,
                    "Decodes two segments in turn, a step a clock.",
                    () -> SisoEngine.of(shape, pass, steps.get(own), windows, around)));
        }
        return results;
    }

    /** The scheduler takes a clock to answer, so the flags may be that much later. */
    private static Value done(Stream results) {
        return delayed(results.filter(results.last()), CrcMonitor.LATENCY - 1).valid();
    }

    private static Value changed(Pass pass, List<Stream> writes) {
        return seen(
                "changed",
                pass,
                writes.stream()
                        .map(bank -> Steps.isValidAnd(bank, BlockMemory.CHANGED))
                        .toList());
    }

    private static Value tied(Pass pass, List<Stream> results) {
        return seen(
                "tied",
                pass,
                IntStream.range(0, results.size())
                        .mapToObj(engine -> Steps.isValidAnd(results.get(engine), Steps.TIED)
                                .and(Block.usesEngine(pass.block(), engine)))
                        .toList());
    }

    /** Whether an event has happened in this pass, two clocks later. */
    private static Value seen(String name, Pass pass, List<Value> events) {
        Circuit m = pass.block().circuit();
        Signal seen = m.reg(name, 1);
        seen.set(seen.or(m.reg(name + "_now", Arithmetic.any(events)))
                .and(pass.starting().not()));
        return seen;
    }

    private static Stream delayed(Stream steps, int clocks) {
        Stream later = steps;
        for (int clock = 1; clock <= clocks; clock++) {
            later = later.delay("later" + clock);
        }
        return later;
    }
}
