package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The values of each path, for one node of every level. The lower half of a node is in one RAM and the upper half in another, so
 * that a beat reads both values of each pair. A half of H words starts at the address H; the smaller ones come after those.
 */
final class PathValues {
    private static final StreamField<Value> ADDRESS = StreamField.bits("value_address");
    private static final StreamField<Value> WRITES_LOWER = StreamField.flag("writes_lower");
    private static final StreamField<Value> WRITES_UPPER = StreamField.flag("writes_upper");

    private final Circuit m;
    private final ListShape shape;
    private final List<Ram> lower = new ArrayList<>();
    private final List<Ram> upper = new ArrayList<>();

    PathValues(Circuit m, ListShape shape) {
        this.m = m;
        this.shape = shape;
        for (int path = 0; path < shape.paths(); path++) {
            lower.add(m.ram("lower" + path, shape.lanes() * shape.width(), 1 << addressWidth()));
            upper.add(m.ram("upper" + path, shape.lanes() * shape.width(), 1 << addressWidth()));
        }
    }

    /** For each slot, the word of the lower and then of the upper half of the beats' parent, a stage later. */
    List<Value> read(Flow beats) {
        Value address = m.wire("value_read_at", address(beats.get(TreeStep.SPAN), beats.get(TreeStep.WORD)));
        return IntStream.range(0, shape.paths())
                .mapToObj(slot -> Value.concat(
                        lower.get(slot).read("lower_word" + slot, address, Value.TRUE),
                        upper.get(slot).read("upper_word" + slot, address, Value.TRUE)))
                .toList();
    }

    /** Stores each path's word of the child's values, which come a stage after the beats. */
    void write(Flow beats, List<Vec> results) {
        Value span = beats.get(TreeStep.SPAN);
        Value word = beats.get(TreeStep.WORD);
        Value lowerWords = span.shiftRight(1).dropLow(shape.laneLevel());
        Value inUpper = word.and(lowerWords.not()).ne(0);
        Value stores = beats.valid().and(beats.get(TreeStep.DESCENDS));
        Flow writes = beats.with(ADDRESS, address(span.shiftRight(1), word.and(lowerWords)))
                .with(WRITES_LOWER, stores.and(inUpper.not()))
                .with(
                        WRITES_UPPER,
                        stores.and(inUpper.or(span.bit(shape.laneLevel()).not())))
                .next("value_write");
        for (int path = 0; path < shape.paths(); path++) {
            Vec values = results.get(path);
            lower.get(path).write(writes.get(ADDRESS), values.toValue(), writes.get(WRITES_LOWER));
            upper.get(path)
                    .write(
                            writes.get(ADDRESS),
                            Vec.of(shape.lanes(), lane -> ofUpperHalf(values, lane, writes.get(TreeStep.SPAN)))
                                    .toValue(),
                            writes.get(WRITES_UPPER));
        }
    }

    /** A child of one word has both halves in it, and the upper one moves down to lane 0. */
    private Value ofUpperHalf(Vec values, int lane, Value span) {
        Value value = values.get(lane);
        for (int level = shape.laneLevel(); level > 0 && lane < 1 << (level - 1); level--) {
            value = span.bit(level).choose(value, values.get(lane + (1 << (level - 1))));
        }
        return value;
    }

    /** Of a word in a half, whose size less one is given. */
    private Value address(Value span, Value word) {
        Value whole = Thermometer.power(span)
                .dropLow(shape.laneLevel())
                .low(word.width())
                .or(word);
        if (shape.lanes() == 1) {
            return whole;
        }
        Value small = span.bit(shape.laneLevel() - 1).not();
        return Value.concat(
                whole.extend(addressWidth() - 1)
                        .or(span.low(shape.laneLevel())
                                .extend(addressWidth() - 1)
                                .onlyIf(small)),
                small);
    }

    private int addressWidth() {
        int words = Value.bitsFor(shape.halfWords() - 1L);
        return shape.lanes() == 1 ? words : Math.max(words, shape.laneLevel()) + 1;
    }
}
