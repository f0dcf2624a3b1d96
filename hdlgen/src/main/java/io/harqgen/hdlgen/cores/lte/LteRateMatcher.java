package io.harqgen.hdlgen.cores.lte;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Gearbox;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.circular.LteRateMatching;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The streams are stored in their own order, as rows of 32 behind their dummy bits, and the interleaver is the order of
 * reading. A read gives two rows of a column of d0, or one cell of d1 and of d2.
 */
final class LteRateMatcher {
    static final int COLUMN_BITS = 5;

    private LteRateMatcher() {}

    /** The core: {@code settings} has ncb, rv, length, filler, and {@code top}, a stream's last position. */
    static Stream build(Stream settings, Stream in, int longest) {
        Circuit m = in.circuit();
        List<Stream> jobs = settings.with(
                        "top", settings.get("top").onlyIf(settings.bad().not()))
                .hold("job")
                .fork("write_job", "read_job");
        Stream writes = placed(in, jobs.get(0));
        Stream reads = m.module(
                "selection",
                "The cells of the bits to send, two at a time.",
                () -> LteBitSelector.of(jobs.get(1).hold("waiting")));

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
                        "d2", cells, writes.get("cell_before"), writes.data().bit(2), Value.TRUE, read));

        Stream fetched = buffer.out()
                .with("systematic_bits", systematic)
                .with("parity_bits", parity)
                .delay("fetched");
        Value kept = fetched.get(LteBitSelector.KEPT);
        Value bits = m.wire(
                "kept_bits",
                fetched.get(LteBitSelector.PARITY)
                        .choose(fetched.get("parity_bits"), fetched.get("systematic_bits"))
                        .and(kept));
        Stream packed = fetched.with(Stream.DATA, kept.bit(0).choose(bits, bits.shiftRight(1)))
                .with(Stream.COUNT, Value.concat(kept.parity(), kept.eq(3)))
                .slice("packed");
        return Gearbox.convert("pairs", packed, 1, 2);
    }

    /** d2 is read one cell on from d1, round the end, so it is written one cell back. */
    private static Stream placed(Stream in, Stream jobs) {
        Value top = jobs.get("top");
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
                walk.get("top").dropLow(COLUMN_BITS)));
        return in.joinFrames(
                        "arriving",
                        walk.until(jobs.bad(), penultimate)
                                .with(LteBitSelector.CELL, cell)
                                .with("cell_before", before))
                .slice("write");
    }
}
