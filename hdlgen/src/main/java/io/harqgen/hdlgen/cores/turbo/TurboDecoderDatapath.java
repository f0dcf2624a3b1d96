package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A whole turbo decoder, for either trellis; {@code docs/turbo.md} explains it. A standard adds its sizes and its interleaver.
 *
 * @param bits the decoded bits, a step's in a beat, with the fields of the block's job
 * @param verdicts a beat for each block, with the fields of its job
 */
public record TurboDecoderDatapath(Stream bits, Stream verdicts) {
    /** Added to the jobs: the passes that were run. */
    public static final StreamField<Value> PASSES = StreamField.bits("passes");

    /** Added to the jobs: the CRC holds; or with none, the decisions are steady and none is a tie. */
    public static final StreamField<Value> OK = StreamField.flag("ok");

    /**
     * Builds it.
     *
     * @param jobs with the public fields of {@link TurboBlock}, which are legal even for a bad job; and with
     *     {@link CrcMonitor#POLYNOMIAL} if blocks may have a CRC
     * @param filled joins the LLRs to the places of a block; see {@link BlockLoader}
     */
    public static TurboDecoderDatapath of(
            DecoderShape shape, Stream jobs, UnaryOperator<Stream> filled, Interleaver interleaver) {
        Circuit m = jobs.circuit();
        record Loaded(Stream writes, Stream blocks) {}
        Loaded loaded = m.module("loader", "Writes each block's LLRs to a free buffer.", () -> {
            var loader = new BlockLoader(shape, jobs, filled);
            return new Loaded(loader.writes(), loader.loaded());
        });
        PassOutcome outcome = PassOutcome.of(m);
        PassScheduler scheduler = m.module(
                "scheduler",
                "Runs the passes over a block, and decides when to stop.",
                () -> new PassScheduler(shape, loaded.blocks(), outcome));
        Pass pass = scheduler.pass();
        Flow places = interleaver == Interleaver.STORED
                ? scheduler.steps()
                : m.module(
                        "interleaver",
                        "Where each step of encoder 2 lies.",
                        () -> interleaver.places(scheduler.steps(), pass.block()));

        List<BankWrite> writes = IntStream.range(0, shape.engines())
                .mapToObj(bank -> BankWrite.of(m, "bank" + bank, shape))
                .toList();
        List<Flow> steps = m.module(
                "memory",
                "Holds the block, and reads each engine's steps.",
                () -> BankCrossbar.toEngines(shape, BlockMemory.of(shape, pass, loaded.writes(), writes, places)));
        List<Flow> results = EngineArray.of(shape, pass, places.justInTime("early"), steps);
        m.module(
                "writer",
                "Takes each result back to its bank.",
                () -> BankCrossbar.toBanks(shape, pass, results, writes));
        m.module(
                "monitor",
                "Watches the decisions for changes and for the CRC.",
                () -> outcome.watch(pass, results, writes));

        var copies = new Fork(scheduler.finished());
        Stream bitsJob = copies.branch("bits_job");
        Stream statusJob = copies.branch("status_job");
        Stream bits = m.module(
                "unloader",
                "Keeps the decisions, and gives them out in order.",
                () -> BlockUnloader.of(shape, bitsJob, writes, pass.block().get(TurboBlock.BUFFER)));
        return new TurboDecoderDatapath(bits, statusJob);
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
}
