package io.harqgen.hdlgen.cores.lte;

import static io.harqgen.hdlgen.cores.lte.BufferPlanner.COLUMN_BITS;

import io.harqgen.hdlgen.cores.harq.BlockCombiner;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Pipelines;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.circular.LteRateMatching;
import io.harqgen.model.lte.LteTurboEncoder;
import java.util.ArrayList;
import java.util.Map;
import java.util.function.Function;

/**
 * Undoes the sub-block interleavers. It stores a code block's sums as they lie in the circular buffer, eight a clock, and
 * then reads them in the decoder's order: one each of d0, d1 and d2 a clock. The places beyond N_cb read as 0.
 */
final class SumDeinterleaver {
    /** Of a beat: d0 and d1 are fillers. */
    static final StreamField<Value> IS_FILLER = StreamField.flag("is_filler");

    /** A cell's place among those of d0: its column's turn times the rows, plus its row. */
    private static final StreamField<Value> INDEX = StreamField.bits("index");

    private static final StreamField<Value> ROWS = StreamField.bits("rows");

    /** How many places of d1 and d2 lie within N_cb; 0 or less if none does. */
    private static final StreamField<Value> PARITIES = StreamField.bits("parities");

    /** A bit each for d0, d1 and d2: the place lies within N_cb. */
    private static final StreamField<Value> STORED = StreamField.bits("stored");

    private static final StreamField<Value> WORD = StreamField.bits("word");
    private static final StreamField<Value> SYSTEMATIC = StreamField.bits("systematic");
    private static final StreamField<Value> PARITY = StreamField.bits("parity");

    private static final int WORD_BITS = BlockCombiner.LANE_BITS;

    private SumDeinterleaver() {}

    /**
     * K + 4 beats for each job, with its fields, {@link #IS_FILLER} and {@code last}.
     *
     * @param jobs with what a {@link BufferPlanner} takes
     * @param sums each block's words, with {@code last} and {@link BufferPlanner#TOP}
     */
    static Stream of(Stream jobs, Stream sums, int longest) {
        int cells = LteRateMatching.bufferSize(longest) / LteTurboEncoder.STREAMS;
        Stream writes = placed(sums);
        Stream reads = indices(jobs);
        Value index = reads.get(INDEX);
        var buffer = new MultiBuffer("buffer", writes, reads, 1);
        Value isParity = writes.get(LteBitSelector.PARITY);
        Value word = writes.get(WORD);
        Value systematic = buffer.memory(
                "systematic", cells >> WORD_BITS, word, writes.data(), isParity.not(), index.dropLow(WORD_BITS));
        Value parity = buffer.memory(
                "parity", (2 * cells) >> WORD_BITS, word, writes.data(), isParity, index.dropLow(WORD_BITS - 1));
        Stream fetched =
                buffer.out().with(SYSTEMATIC, systematic).with(PARITY, parity).delay("fetched");

        Value at = fetched.get(INDEX);
        Value three = Value.concat(
                Vec.split(fetched.get(SYSTEMATIC), BlockCombiner.LANES).get(at.low(WORD_BITS)),
                Vec.split(fetched.get(PARITY), BlockCombiner.LANES / 2).get(at.low(WORD_BITS - 1)));
        Stream picked = fetched.with(Stream.DATA, three).delay("picked");
        Vec own = Vec.split(picked.data(), LteTurboEncoder.STREAMS)
                .zip(Vec.split(picked.get(STORED), LteTurboEncoder.STREAMS), Value::onlyIf);
        // d2 lies one cell before the others, which is why the reads start at the last dummy.
        Value d2 = jobs.circuit().reg("d2", own.get(2), picked.fire());
        return picked.with(Stream.DATA, Value.concat(own.get(0), own.get(1), d2))
                .filter(picked.earlierInFrame("begun", Value.TRUE))
                .delay("ordered");
    }

    /** The words, each with its address in the memory of d0 or in that of d1 and d2. */
    private static Stream placed(Stream sums) {
        Circuit m = sums.circuit();
        Value lastWord = sums.get(BufferPlanner.TOP)
                .dropLow(WORD_BITS)
                .or(Value.constant(
                        (LteRateMatching.COLUMNS >> WORD_BITS) - 1,
                        sums.get(BufferPlanner.TOP).width() - WORD_BITS));
        Signal word = m.reg("word", lastWord.width() + 1).init(0);
        Value turns = m.wire("ends_systematic", word.eq(lastWord.extend(word.width())));
        Value isParity = sums.earlierInFrame("in_parity", turns);
        m.when(
                sums.fire(),
                () -> word.set(word.plus(1)
                        .onlyIf(sums.last().or(turns.and(isParity.not())).not())));
        return sums.keeping()
                .with(Stream.DATA, sums.data())
                .with(WORD, word)
                .with(LteBitSelector.PARITY, isParity)
                .stage("write");
    }

    /** A beat for each cell from the last dummy on, with {@link #INDEX}, {@link #STORED} and {@link #IS_FILLER}. */
    private static Stream indices(Stream allJobs) {
        Value top = allJobs.get(BufferPlanner.TOP);
        int width = top.width();
        Value lastCell = top.or(top.like(LteRateMatching.COLUMNS - 1));
        Value ncb = allJobs.get(BufferPlanner.NCB).resize(width + 3);
        Stream jobs = allJobs.with(ROWS, top.dropLow(COLUMN_BITS).extend(width).plus(1))
                .with(PARITIES, ncb.plus(lastCell.extend(ncb.width()).not()).asSigned())
                .hold("job");

        var walk = new Walk("cell", jobs);
        Value filler = jobs.get(BufferPlanner.FILLER);
        Signal cell = walk.reg(
                "cell",
                jobs.get(BufferPlanner.TOP).low(COLUMN_BITS).not().minus(1).extend(width));
        Signal fillers = walk.reg("fillers", filler.extend(filler.width() + 1));
        walk.eachStep(() -> {
            cell.set(cell.plus(1));
            fillers.set(fillers.top().choose(fillers, fillers.minus(1)));
        });
        Value penultimate = cell.eq(Value.concat(
                Value.constant(LteRateMatching.COLUMNS - 2, COLUMN_BITS),
                walk.get(BufferPlanner.TOP).dropLow(COLUMN_BITS)));
        Stream cells = walk.until(Value.FALSE, penultimate)
                .with(IS_FILLER, fillers.top().not());

        var terms = new ArrayList<>(
                Pipelines.partialProducts(cells.get(ROWS), cell.low(COLUMN_BITS).reversed(), width));
        terms.add(cell.dropLow(COLUMN_BITS));
        Stream indexed = Pipelines.summed("index", cells, Map.of(INDEX.name(), terms));
        Value index = indexed.get(INDEX);
        Value parities = indexed.get(PARITIES);
        Function<Value, Value> parityStored = stream ->
                Value.concat(stream, index).extend(parities.width()).asSigned().lt(parities);
        Value systematicStored =
                index.extend(ncb.width()).lt(indexed.get(BufferPlanner.NCB).resize(ncb.width()));
        return indexed.with(
                        STORED,
                        Value.concat(systematicStored, parityStored.apply(Value.FALSE), parityStored.apply(Value.TRUE)))
                .slice("limited");
    }
}
