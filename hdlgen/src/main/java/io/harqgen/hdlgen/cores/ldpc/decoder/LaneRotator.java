package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/**
 * Brings each total of a stored word to the lane of its check. One shifter moves the word down and another moves it up,
 * which suits any P. Lanes from P up hold junk.
 */
final class LaneRotator {
    /** How far the word moves down, from 0 to P. */
    private static final StreamField<Value> DOWN = StreamField.bits("down");

    /** P less that: how far the lanes that wrap move up. */
    private static final StreamField<Value> UP = StreamField.bits("up");

    private static final StreamField<Value> WRAPPED = StreamField.bits("wrapped");

    /** A 1 for each lane that takes the word as it moved down. */
    private static final StreamField<Value> DIRECT = StreamField.bits("direct");

    private LaneRotator() {}

    /**
     * The entries of the {@link HazardGate} with their totals as {@code data}.
     *
     * @param word each entry's, from its store
     * @param lanes P
     */
    static Flow of(LdpcShape shape, Flow entries, Value word, Value lanes) {
        int width = lanes.width();
        Value turn = entries.get(EntrySequencer.ROTATION)
                .extend(width + 1)
                .minus(entries.get(HazardGate.STORED_ROTATION).extend(width + 1));
        Flow read = entries.with(DOWN, turn).at("read", word.stage());
        Value down = read.get(DOWN).low(width);
        Value isNegative = read.get(DOWN).top();
        Flow fetched = read.with(Stream.DATA, word)
                .with(DOWN, down.plus(lanes.onlyIf(isNegative)))
                .with(UP, lanes.onlyIf(isNegative.not()).minus(down))
                .next("fetched");
        Flow moved = fetched.with(WRAPPED, fetched.data());
        for (int step = 0; step < LaneShifter.steps(shape.lanes()); step++) {
            moved = moved.with(Stream.DATA, LaneShifter.shifted(shape.split(moved.data()), -1, moved.get(DOWN), step))
                    .with(WRAPPED, LaneShifter.shifted(shape.split(moved.get(WRAPPED)), 1, moved.get(UP), step))
                    .with(DIRECT, Value.concat(shape.lanes(), moved.get(UP)::gt))
                    .next("shifted" + step);
        }
        return moved.with(Stream.DATA, merged(shape, moved)).next("rotated");
    }

    private static Value merged(LdpcShape shape, Flow moved) {
        Vec direct = shape.split(moved.data());
        Vec wrapped = shape.split(moved.get(WRAPPED));
        return Value.concat(
                shape.lanes(),
                lane -> moved.get(DIRECT)
                        .bit(lane)
                        .choose(direct.get(lane), wrapped.get(lane))
                        .onlyIf(moved.get(EntrySequencer.BLANK).not()));
    }
}
