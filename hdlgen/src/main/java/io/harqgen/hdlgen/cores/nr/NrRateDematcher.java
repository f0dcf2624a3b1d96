package io.harqgen.hdlgen.cores.nr;

import static io.harqgen.hdlgen.cores.harq.BlockCombiner.LANES;
import static io.harqgen.hdlgen.cores.harq.BlockCombiner.LANE_BITS;

import io.harqgen.hdlgen.cores.harq.BlockCombiner;
import io.harqgen.hdlgen.cores.harq.ProcessGate;
import io.harqgen.hdlgen.cores.harq.SoftBufferSettings;
import io.harqgen.hdlgen.cores.harq.SumClearer;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.cores.qam.SymbolBeats;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/**
 * The inverse of {@link NrRateMatcher}, with a buffer for each process in one {@link BlockCombiner}. It takes the settings
 * and a symbol's LLRs a beat, and gives each frame's N sums in words of eight, with the settings and {@code count}.
 */
final class NrRateDematcher {
    private static final StreamField<Value> LAST_PLACE = StreamField.bits("last_place");

    private static final StreamField<Value> FILLER_START = StreamField.bits("filler_start");
    private static final StreamField<Value> FILLER = StreamField.bits("filler");
    private static final StreamField<Value> BG = StreamField.flag("bg");
    private static final StreamField<Value> ZC = StreamField.bits("zc");
    private static final StreamField<Value> NCB = StreamField.bits("ncb");

    /** One waits for the combiner, one is in it, and one is about to end. */
    private static final int MOST_FRAMES = 3;

    private NrRateDematcher() {}

    static Stream build(Stream settings, Stream in, NrSelectionSettings matching, SoftBufferSettings buffers) {
        Circuit m = in.circuit();
        int longest = matching.lifting().codes().longest();
        int wordsEach = (longest + LANES - 1) / LANES;
        Stream planned = m.module(
                "planner",
                "Where each frame starts in the circular buffer, and how far apart its parts lie.",
                () -> planned(settings, matching.mods(), Value.bitsFor(longest + 2L * LANES)));
        ProcessGate gate = m.scope("gate", () -> new ProcessGate(planned, buffers, MOST_FRAMES));
        var jobs = new Fork(gate.admitted());
        Stream fillJob = jobs.branch("fill_job");
        Stream addJob = jobs.branch("add_job");
        Stream readJob = jobs.branch("read_job");
        Stream fills = m.module("clearer", "Zeros for new data.", () -> fills(fillJob, buffers, wordsEach));
        var combiner = BlockCombiner.of(
                fills,
                NrLlrLocator.of(
                        addJob.with(NrLlrLocator.WATCHED, Value.FALSE), in, SymbolBeats.single(matching.mods()), false),
                buffers.processes().count() * wordsEach,
                buffers.softBits());

        var combined = new Fork(
                readJob.without(Stream.BAD).join("combined", combiner.blocks().only(Stream.BAD)));
        Stream stored = combined.branch("stored");
        Stream outputJob = combined.branch("output_job");
        gate.end(stored);
        Stream words = combiner.words().during("sums", outputJob.hold("reading"));
        Value rest = words.get(LAST_PLACE).low(LANE_BITS).extend(LANE_BITS + 1).plus(1);
        // A refused frame reads a word that may never have been written.
        return words.with(Stream.DATA, words.data().onlyIf(words.bad().not()))
                .with(Stream.COUNT, words.last().choose(rest, rest.like(LANES)));
    }

    private static Stream planned(Stream settings, Modulations mods, int width) {
        Stream sized = NrRateMatcher.sized(settings, mods, width);
        var steps = new Calculation("plan", sized);
        Value fillerStart = steps.let(
                "filler_start", sized.get(FILLER_START).onlyIf(sized.get(FILLER).ne(0)));
        Value size = Value.concat(sized.get(BG), sized.get(ZC), sized.get(NCB), sized.get(FILLER), fillerStart);
        Stream planned = NrLlrLocator.planned(steps, sized, SymbolBeats.single(mods), LANES);
        return steps.finish()
                .with(planned.fields())
                .with(ProcessGate.SIZE, size)
                .with(LAST_PLACE, sized.get(NrRateMatcher.SIZE).minus(1))
                .with(Stream.LAST, Value.TRUE);
    }

    private static Stream fills(Stream jobs, SoftBufferSettings buffers, int wordsEach) {
        Value lastWord =
                jobs.get(LAST_PLACE).dropLow(LANE_BITS).onlyIf(jobs.bad().not());
        return SumClearer.of(
                jobs.with(BlockCombiner.BASE, buffers.processes().base(jobs, "first_word", wordsEach))
                        .with(BlockCombiner.LAST_READ, lastWord)
                        .with(
                                BlockCombiner.LOADS,
                                jobs.get(buffers.fresh()).and(jobs.bad().not()))
                        .with(SumClearer.FIRST_CLEARED, Value.FALSE),
                LANES * buffers.softBits());
    }
}
