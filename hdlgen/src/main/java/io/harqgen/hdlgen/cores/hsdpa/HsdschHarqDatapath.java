package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.cores.qam.BitCrossbar;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.qam.Rearrangement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * From coded bits to symbols. Both stages act on the three streams as they pass, and each bit that is left goes straight
 * to its cell of the collection matrix, so only the bits that are sent are ever stored. The interleaver is the order
 * in which the matrix is read.
 */
final class HsdschHarqDatapath {
    private static final StreamField<Value> REARRANGE = StreamField.bits("rearrange");

    private static final int BITS_QUEUED = 4;
    /** A code's 16 pairs of rows by 30 columns, each rounded up to a power of two. */
    private static final int CODE_WORDS = 512;

    private final HsdschSettings hsdsch;
    private final HarqPlanner.Plan plan;
    private final Map<Integer, RateMatchingStage> firstStages = new HashMap<>();
    private final List<RateMatchingStage> secondStages = new ArrayList<>();
    private final CollectionAddressGenerator cells;

    /** Adds the plan to a calculation, for streams of {@code x} coded bits each. */
    HsdschHarqDatapath(Calculation steps, Stream settings, Value x, HsdschSettings hsdsch) {
        this.hsdsch = hsdsch;
        plan = HarqPlanner.of(steps, settings, x, hsdsch);
        for (int stream = 0; stream < HarqPlanner.STREAMS; stream++) {
            if (stream > 0) {
                firstStages.put(
                        stream,
                        new RateMatchingStage(
                                "first" + stream, steps, plan.first().get(stream), Value.FALSE));
            }
            secondStages.add(new RateMatchingStage(
                    "second" + stream, steps, plan.second().get(stream), plan.repeats()));
        }
        cells = new CollectionAddressGenerator(steps, plan, hsdsch.mods().bits(settings));
    }

    /** The rearranged symbols. {@code jobs} are the calculation's beats, and each is taken when its frame is stored. */
    Stream build(Stream jobs, Stream triples) {
        Circuit m = jobs.circuit();
        var copies = new Fork(jobs.refusedIf(plan.impossible()).with(REARRANGE, plan.rearrange()));
        Stream storeJob = copies.branch("store_job");
        Stream sendJob = copies.branch("send_job");
        Stream writes = m.module(
                "matching",
                "Both stages of rate matching, and each bit's cell of the collection.",
                () -> collected(storeJob, triples));
        Stream reads = m.module(
                "reader",
                "The place of each symbol, in interleaved order.",
                () -> SymbolAddressGenerator.of(sendJob.hold("waiting"), hsdsch).slice("out"));

        // A memory for each pair of a symbol's bits and each parity of the line, so that a read gives a whole symbol.
        var buffer = new MultiBuffer("matrix", writes, reads, 1);
        Value writeAddress = Value.concat(
                writes.get(CollectionAddressGenerator.ROW).bit(0),
                writes.get(CollectionAddressGenerator.PLACE),
                writes.get(CollectionAddressGenerator.LINE).dropLow(1));
        Value readAddress = Value.concat(
                reads.get(SymbolAddressGenerator.COLUMN),
                reads.get(SymbolAddressGenerator.PAIR),
                reads.get(SymbolAddressGenerator.CODE));
        Value memory = Value.concat(
                writes.get(CollectionAddressGenerator.LINE).bit(0),
                writes.get(CollectionAddressGenerator.ROW).dropLow(1));
        Value symbol = Value.concat(
                hsdsch.mods().lanes(),
                bit -> buffer.memory(
                        "bit" + bit,
                        hsdsch.maxCodes() * CODE_WORDS,
                        writeAddress,
                        writes.data(),
                        writes.get(RateMatchingStage.KEPT).and(memory.eq(bit)),
                        readAddress));
        Stream symbols = buffer.out().with(Stream.DATA, symbol);
        return BitCrossbar.of(
                "rearrange", symbols, hsdsch.mods(), Rearrangement.HSDPA, symbols.get(REARRANGE), Value.FALSE);
    }

    private Stream collected(Stream jobs, Stream triples) {
        Circuit m = jobs.circuit();
        Signal running = m.reg("running", 1).init(0);
        Signal allIn = m.reg("all_in", 1);
        Value legal = m.reg("legal", jobs.bad().not());
        Stream admitted = triples.passWhen("admitted", running.and(allIn.not()));
        allIn.set(running.and(allIn.or(admitted.fire().and(admitted.last()))));
        Value misplaced = m.reg("misplaced", admitted.bad(), admitted.fire());

        var copies = new Fork(admitted.only(Stream.DATA, Stream.LAST)
                .with(RateMatchingStage.KEPT, legal)
                .slice("triple"));
        List<Stream> branches = IntStream.range(0, HarqPlanner.STREAMS)
                .mapToObj(stream -> copies.branch("stream" + stream))
                .toList();
        List<Stream> lanes = IntStream.range(0, HarqPlanner.STREAMS)
                .mapToObj(stream -> matched(stream, branches.get(stream), running))
                .toList();
        Stream merged = merged(lanes, running).with(Stream.BAD, misplaced).slice("write");
        jobs.readyWhen(m.reg("stored", merged.fire().and(merged.last())).init(0));
        running.set(jobs.valid().and(jobs.ready().not()));
        return merged;
    }

    /** A stream's kept bits with their cells, and its last beat whether that is kept or not. */
    private Stream matched(int stream, Stream triples, Value running) {
        Stream bits = triples.with(Stream.DATA, triples.data().bit(stream));
        RateMatchingStage first = firstStages.get(stream);
        Stream stored = (first == null ? bits : first.apply(bits, running)).slice("stored" + stream);
        Stream sent = secondStages.get(stream).apply(stored, running).slice("sent" + stream);
        // The queue evens out the clocks in which several streams have a bit.
        Stream queued = Fifo.of(
                "queue" + stream,
                sent.filter(sent.get(RateMatchingStage.KEPT).or(sent.last())).stage("left" + stream),
                BITS_QUEUED);
        return cells.placed("cell" + stream, stream, queued, running).skid("placed" + stream);
    }

    /** One bit a clock from any stream; the frame ends with the third last beat. */
    private static Stream merged(List<Stream> lanes, Value running) {
        Stream any = lanes.get(2).merge("parities", lanes.get(1)).merge("merged", lanes.get(0));
        Signal ended = any.circuit().reg("streams_ended", 2);
        ended.set(ended.plus(any.fire().and(any.last()).extend(2)).onlyIf(running));
        return any.with(Stream.LAST, any.last().and(ended.eq(lanes.size() - 1L)));
    }
}
