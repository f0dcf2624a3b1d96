package io.harqgen.hdlgen.cores.lte;

import static io.harqgen.hdlgen.cores.lte.BufferPlanner.COLUMN_BITS;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.circular.LteRateMatching;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Goes round LTE's circular buffer, and marks which places are sent. A read is up to {@code lanes} neighbouring places in
 * one column: rows of d0, or half as many rows of d1 and d2 in turn.
 *
 * <p>It takes the jobs of a {@link BufferPlanner}. It gives the reads that send something, with the job's fields, those
 * below, {@code count} and {@code last}. A refused job may end in a read that sends nothing.
 */
final class LteBitSelector {
    /** Whether the read is of d1 and d2, not of d0. */
    static final StreamField<Value> PARITY = StreamField.flag("parity");

    /** Lane 0's position in the streams, with the dummy bits counted. */
    static final StreamField<Value> CELL = StreamField.bits("cell");

    /** Lane 0's place in the buffer. */
    static final StreamField<Value> PLACE = StreamField.bits("buffer_place");

    /** A 1 for each lane that is sent. */
    static final StreamField<Value> KEPT = StreamField.bits("kept");

    /** For each lane, how many below it are sent. */
    static final StreamField<Value> RANKS = StreamField.bits("ranks");

    private static final StreamField<Value> OPENING = StreamField.flag("opening");
    private static final StreamField<Value> BOTTOM = StreamField.flag("bottom");
    private static final StreamField<Value> WRAPS = StreamField.flag("wraps");

    private static final StreamField<Value> NULL_ROWS = StreamField.bits("null_rows");
    private static final StreamField<Value> FIRST_D2_NULL = StreamField.flag("first_d2_null");
    private static final StreamField<Value> COLUMN_LANE = StreamField.bits("column_lane");
    private static final StreamField<Value> LAST_LANE = StreamField.bits("last_lane");
    private static final StreamField<Value> FINAL_READ = StreamField.flag("final_read");
    private static final StreamField<Value> LAST_RANK = StreamField.bits("last_rank");

    private final Circuit m;
    private final int lanes;
    private final int laneBits;

    /** Asks the walk for a last read. */
    private final Signal stop;

    private LteBitSelector(Circuit m, int lanes) {
        this.m = m;
        this.lanes = lanes;
        laneBits = Value.bitsFor(lanes - 1L);
        stop = m.reg("stop", 1).init(0);
    }

    /** For a power of two of lanes, from 2 up. */
    static Stream of(Stream jobs, int lanes) {
        var selector = new LteBitSelector(jobs.circuit(), lanes);
        Stream reads = selector.laps(BufferPlanner.of(jobs, lanes));
        return selector.counted(selector.ranked(selector.marked(reads))).slice("out");
    }

    /** The most reads that a selection takes, those that send nothing included. */
    static int reads(LteRateMatching matching, int streamBits, int lanes) {
        int rows = LteRateMatching.bufferSize(streamBits) / (3 * LteRateMatching.COLUMNS);
        long nulls = 3L * (LteRateMatching.COLUMNS * rows - streamBits) + 2L * matching.filler();
        long laps = matching.length() / Math.max(1, matching.ncb() - nulls) + 2;
        long places = matching.length() + laps * nulls;
        long columns = places / rows + 2 * laps;
        // The lanes that lie below a column's last row, or beyond the ends of a lap.
        long idle = columns * Math.max(Math.floorMod(-rows, lanes), Math.floorMod(-2 * rows, lanes)) + 2 * laps * lanes;
        return (int) Math.min(1 << 30, (places + idle) / lanes);
    }

    /** Reads without end, until it is stopped. Columns take their turns in bit-reversed order. */
    private Stream laps(Stream jobs) {
        var walk = new Walk("read", jobs);
        var first = BufferPlanner.Spot.of(BufferPlanner.FIRST, jobs::get);
        var end = BufferPlanner.Spot.of(BufferPlanner.FINAL, walk::get);
        Signal parity = walk.reg("parity", first.parity());
        Signal turn = walk.reg("turn", first.turn());
        Signal row = walk.reg("row", first.row());
        Signal opening = walk.reg("opening", Value.TRUE);
        Value wraps =
                m.wire("wraps", Value.concat(parity, turn, row).eq(Value.concat(end.parity(), end.turn(), end.row())));
        Value rows = BufferPlanner.rowMask(parity, lanes, row.width());
        Value bottom = m.wire(
                "bottom", row.or(rows).eq(walk.get(BufferPlanner.LAST_ROW).or(rows)));
        walk.eachStep(() -> {
            opening.set(0);
            row.set(row.plus(parity.choose(row.like(lanes / 2), row.like(lanes)))
                    .onlyIf(bottom.or(wraps).not()));
            Value next = Value.concat(turn, parity)
                    .plus(bottom.extend(COLUMN_BITS + 1))
                    .onlyIf(wraps.not());
            turn.set(next.low(COLUMN_BITS));
            parity.set(next.top());
        });
        Stream reads = walk.until(Value.FALSE, stop);
        m.when(reads.fire().and(reads.last()), () -> stop.set(0));
        return reads.with(PARITY, parity)
                .with(CELL, Value.concat(turn.reversed(), row))
                .with(WRAPS, wraps)
                .with(BOTTOM, bottom)
                .with(OPENING, opening)
                .delay("placed");
    }

    /** Adds {@link #KEPT}: neither NULL, nor before the start, nor beyond the buffer's limit or the last row. */
    private Stream marked(Stream reads) {
        Value cell = reads.get(CELL);
        Value nulls = reads.get(BufferPlanner.NULLS);
        Value dummies = reads.get(BufferPlanner.DUMMIES);
        Value column = cell.low(COLUMN_BITS);
        Value lastRow = reads.get(BufferPlanner.LAST_ROW);
        Value lastLane = reads.get(PARITY)
                .choose(Value.concat(Value.TRUE, lastRow).low(laneBits), lastRow.low(laneBits))
                .or(reads.get(BOTTOM).not().repeat(laneBits));
        // d2 is read one cell on: the buffer's last place has cell 0, which is a dummy if there are any.
        Value endsInDummy =
                reads.get(PARITY).and(reads.get(BOTTOM)).and(column.not().eq(0)).and(dummies.ne(0));
        Value startsInDummy = cell.dropLow(COLUMN_BITS)
                .eq(0)
                .and(column.extend(COLUMN_BITS + 1).plus(1).lt(dummies.extend(COLUMN_BITS + 1)));
        Stream judged = reads.with(
                        NULL_ROWS,
                        Value.concat(
                                lanes,
                                row -> cell.or(cell.like((long) row << COLUMN_BITS))
                                        .extend(nulls.width())
                                        .lt(nulls)))
                .with(FIRST_D2_NULL, startsInDummy)
                .with(COLUMN_LANE, lastLane)
                .with(LAST_LANE, lastLane.and(endsInDummy.extend(laneBits).not()))
                .delay("judged");

        Value firstLane =
                BufferPlanner.Spot.of(BufferPlanner.FIRST, judged::get).lane();
        Value finalLane =
                BufferPlanner.Spot.of(BufferPlanner.FINAL, judged::get).lane();
        Value nullRows = judged.get(NULL_ROWS);
        Value kept = Value.concat(lanes, lane -> {
            Value parityNull = lane % 2 == 0
                    ? nullRows.bit(lane / 2)
                    : judged.get(FIRST_D2_NULL).and(Value.of(lane == 1));
            return Arithmetic.any(List.of(
                            judged.get(PARITY).choose(parityNull, nullRows.bit(lane)),
                            judged.get(LAST_LANE).lt(lane),
                            judged.get(OPENING).and(firstLane.gt(lane)),
                            judged.get(WRAPS).and(finalLane.lt(lane))))
                    .not();
        });
        return judged.with(KEPT, kept).with(PLACE, place(judged, firstLane));
    }

    /** The reads of a lap follow each other in the buffer. */
    private Value place(Stream reads, Value firstLane) {
        Value start = reads.get(BufferPlanner.START);
        Signal next = m.reg("next_place", start.width());
        Value place = m.wire("place", reads.get(OPENING).choose(start.minus(firstLane.extend(start.width())), next));
        Value after = Value.concat(Value.TRUE, place)
                .plus(Value.concat(Value.TRUE, reads.get(COLUMN_LANE).extend(start.width())))
                .dropLow(1);
        m.when(reads.fire(), () -> next.set(after.onlyIf(reads.get(WRAPS).not())));
        return place;
    }

    /** Adds {@link #RANKS} and {@code count}. More than two lanes take a clock of their own to count. */
    private Stream ranked(Stream marked) {
        Stream reads = lanes > 2 ? marked.delay("marked") : marked;
        Vec kept = Vec.split(reads.get(KEPT), lanes).map(lane -> lane.extend(laneBits + 1));
        IntFunction<Value> below = lane ->
                lane == 0 ? kept.get(0).like(0) : Vec.of(lane, kept::get).reduce(Value::plus);
        return reads.with(RANKS, Value.concat(lanes, lane -> below.apply(lane).low(laneBits)))
                .with(Stream.COUNT, below.apply(lanes))
                .delay("ranked");
    }

    /** Ends the frame at its length, or at the second wrap with no bit found, and drops the reads already under way. */
    private Stream counted(Stream reads) {
        Value length = reads.get(BufferPlanner.LAST_BIT);
        int width = Math.max(length.width(), laneBits) + 1;
        Signal left = m.reg("left", length.width());
        Value before = reads.get(OPENING).choose(length, left).extend(width);
        Value after = m.wire("left_after", before.minus(reads.count().extend(width)));
        Value kept = reads.get(KEPT);
        Value barren = reads.get(WRAPS)
                .and(reads.earlierInFrame("wrapped", reads.get(WRAPS)))
                .and(kept.eq(0))
                .and(reads.earlierInFrame("found", kept.ne(0)).not());
        m.when(reads.fire(), () -> left.set(after.low(length.width())));
        Stream judged = reads.with(FINAL_READ, reads.last())
                .refusedIf(barren)
                .with(Stream.LAST, after.top())
                .with(LAST_RANK, before.low(laneBits))
                .delay("counted");

        Signal draining = m.reg("draining", 1).init(0);
        Value ends = m.wire("ends", judged.last().or(judged.bad()).and(draining.not()));
        m.when(judged.fire(), () -> {
            draining.set(draining.or(ends).and(judged.get(FINAL_READ).not()));
            m.when(ends, () -> stop.set(1));
        });
        Value lastRank = judged.get(LAST_RANK);
        Value surplus = Vec.split(judged.get(RANKS), lanes)
                .map(rank -> rank.gt(lastRank))
                .toValue();
        return judged.with(
                        KEPT, judged.get(KEPT).and(surplus.onlyIf(judged.last()).not()))
                .with(
                        Stream.COUNT,
                        judged.last().choose(lastRank.extend(laneBits + 1).plus(1), judged.count()))
                .with(Stream.LAST, ends)
                .filter(draining.not().and(judged.get(KEPT).ne(0).or(ends)));
    }
}
