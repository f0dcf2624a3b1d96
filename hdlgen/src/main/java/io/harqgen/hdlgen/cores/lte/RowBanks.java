package io.harqgen.hdlgen.cores.lte;

import static io.harqgen.hdlgen.cores.lte.BufferPlanner.COLUMN_BITS;

import io.harqgen.hdlgen.cores.bits.ByteAligner;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.circular.LteRateMatching;
import io.harqgen.model.lte.LteTurboEncoder;
import java.util.function.IntFunction;

/**
 * The memory of an {@link LteRateMatcher} that takes a byte of each stream a clock, and gives eight places. Row r is in
 * bank r mod 8, in four words of eight cells. So a write is one word of one bank, and a read takes one cell from each.
 */
final class RowBanks {
    static final int LANES = 8;

    private static final int LANE_BITS = 3;
    private static final int STREAMS = LteTurboEncoder.STREAMS;

    /** A word's first cell over 8. It is signed, since a block's first word may lie before cell 0. */
    private static final StreamField<Value> WORD = StreamField.bits("word");

    private static final StreamField<Value> BEAT = StreamField.bits("beat");

    private RowBanks() {}

    /** The reads, with their places as {@code data}. */
    static Stream of(Stream jobs, Stream in, Stream reads, int longest) {
        Stream writes = words(ByteAligner.padded("aligned", placed(in, jobs)).stage("byte"));
        int rows = LteRateMatching.bufferSize(longest) / (STREAMS * LteRateMatching.COLUMNS);
        int depth = (rows + LANES - 1) / LANES * (LteRateMatching.COLUMNS / LANES);
        Value word = writes.get(WORD);
        Value written = word.low(word.width() - 1).appendZeros(LANE_BITS);
        var buffer = new MultiBuffer("buffer", writes, reads, 2);
        Value words = Value.concat(
                LANES,
                bank -> buffer.memory(
                        "rows" + bank,
                        depth,
                        address(written),
                        writes.data(),
                        word.top()
                                .not()
                                .and(written.slice(COLUMN_BITS, LANE_BITS).eq(bank)),
                        address(reads.get(LteBitSelector.CELL))));
        Stream fetched = buffer.out().with(Stream.DATA, words);
        Value column = fetched.get(LteBitSelector.CELL).low(LANE_BITS);
        Vec cells = Vec.split(fetched.data(), LANES * STREAMS)
                .map(eight -> Vec.split(eight, LANES).get(column));
        Stream picked = fetched.with(Stream.DATA, cells.toValue()).delay("picked");
        return picked.with(Stream.DATA, Value.concat(LANES, lane -> place(picked, lane)))
                .delay("ordered");
    }

    private static Value address(Value cell) {
        return Value.concat(cell.slice(LANE_BITS, COLUMN_BITS - LANE_BITS), cell.dropLow(COLUMN_BITS + LANE_BITS));
    }

    /** A read of d1 and d2 takes the upper or the lower four of the eight rows. */
    private static Value place(Stream cells, int lane) {
        IntFunction<Value> parity = row -> cells.data().bit(STREAMS * row + 1 + lane % 2);
        Value upper = cells.get(LteBitSelector.CELL).bit(COLUMN_BITS + LANE_BITS - 1);
        return cells.get(LteBitSelector.PARITY)
                .choose(
                        upper.choose(parity.apply(lane / 2 + LANES / 2), parity.apply(lane / 2)),
                        cells.data().bit(STREAMS * lane));
    }

    /** The input's beats, with the dummies that move them on to the words' edges. */
    private static Stream placed(Stream in, Stream jobs) {
        Value top = jobs.get(BufferPlanner.TOP);
        Value dummies = top.low(COLUMN_BITS).not();
        Value first =
                dummies.dropLow(LANE_BITS).extend(top.width() - LANE_BITS + 1).minus(1);
        Stream sized = jobs.with(WORD, first).with(ByteAligner.PAD, dummies.low(LANE_BITS));
        return in.joinFrames("arriving", Walk.indices("place", sized, BEAT, top.dropLow(LANE_BITS), 1))
                .slice("arrived");
    }

    /** d2 is read one cell on from d1, round the end, so each word waits for the first bit of d2 in the next. */
    private static Stream words(Stream bytes) {
        Circuit m = bytes.circuit();
        Stream turns = Serial.repeatUpTo("flush", bytes, bytes.last());
        Value next = bytes.data().bit(2 * LANES);
        Value first = m.reg(
                "first_of_d2", next, turns.earlierInFrame("begun", Value.TRUE).not());
        Value before = m.reg("byte_before", bytes.data(), turns.fire());
        Value word = bytes.get(WORD);
        return turns.with(
                        Stream.DATA,
                        Value.concat(
                                before.low(2 * LANES),
                                before.dropLow(2 * LANES + 1),
                                turns.last().choose(first, next)))
                .with(WORD, word.plus(turns.tally("written", word.like(1))))
                .stage("write");
    }
}
