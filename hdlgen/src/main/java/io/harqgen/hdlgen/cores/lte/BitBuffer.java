package io.harqgen.hdlgen.cores.lte;

import static io.harqgen.hdlgen.cores.lte.BufferPlanner.COLUMN_BITS;

import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.circular.LteRateMatching;
import java.util.function.UnaryOperator;

/** The memory of an {@link LteRateMatcher} that takes a bit of each stream a clock, and gives two places. */
final class BitBuffer {
    private static final StreamField<Value> CELL_BEFORE = StreamField.bits("cell_before");
    private static final StreamField<Value> SYSTEMATIC_BITS = StreamField.bits("systematic_bits");
    private static final StreamField<Value> PARITY_BITS = StreamField.bits("parity_bits");

    static final int PLACES = 2;

    private BitBuffer() {}

    /** The reads, with their places as {@code data}. */
    static Stream of(Stream jobs, Stream in, Stream reads, int longest) {
        Stream writes = placed(in, jobs);
        int cells = LteRateMatching.bufferSize(longest) / 3;
        int halfCells = (cells / LteRateMatching.COLUMNS + 1) / 2 * LteRateMatching.COLUMNS;
        UnaryOperator<Value> inPairOfRows = cell -> Value.concat(cell.low(COLUMN_BITS), cell.dropLow(COLUMN_BITS + 1));
        Value written = writes.get(LteBitSelector.CELL);
        Value read = reads.get(LteBitSelector.CELL);
        var buffer = new MultiBuffer("buffer", writes, reads, 2);
        Value systematic = Value.concat(
                2,
                row -> buffer.memory(
                        "d0_row" + row,
                        halfCells,
                        inPairOfRows.apply(written),
                        writes.data().bit(0),
                        written.bit(COLUMN_BITS).eq(row),
                        inPairOfRows.apply(read)));
        Value parity = Value.concat(
                buffer.memory("d1", cells, written, writes.data().bit(1), Value.TRUE, read),
                buffer.memory(
                        "d2", cells, writes.get(CELL_BEFORE), writes.data().bit(2), Value.TRUE, read));

        Stream fetched = buffer.out()
                .with(SYSTEMATIC_BITS, systematic)
                .with(PARITY_BITS, parity)
                .delay("fetched");
        return fetched.with(
                Stream.DATA,
                fetched.get(LteBitSelector.PARITY).choose(fetched.get(PARITY_BITS), fetched.get(SYSTEMATIC_BITS)));
    }

    /** d2 is read one cell on from d1, round the end, so it is written one cell back. */
    private static Stream placed(Stream in, Stream jobs) {
        Value top = jobs.get(BufferPlanner.TOP);
        var walk = new Walk("place", jobs);
        Value dummies = top.low(COLUMN_BITS).not().extend(top.width());
        Value lastCell = top.or(top.like(LteRateMatching.COLUMNS - 1));
        Signal cell = walk.reg("cell", dummies);
        Signal before = walk.reg(
                "cell_before",
                dummies.eq(0).choose(lastCell, dummies.low(COLUMN_BITS).minus(1).extend(top.width())));
        walk.eachStep(() -> {
            cell.set(cell.plus(1));
            before.set(cell);
        });
        Value penultimate = cell.eq(Value.concat(
                Value.constant(LteRateMatching.COLUMNS - 2, COLUMN_BITS),
                walk.get(BufferPlanner.TOP).dropLow(COLUMN_BITS)));
        return in.joinFrames(
                        "arriving",
                        walk.until(jobs.bad(), penultimate)
                                .with(LteBitSelector.CELL, cell)
                                .with(CELL_BEFORE, before))
                .slice("write");
    }
}
