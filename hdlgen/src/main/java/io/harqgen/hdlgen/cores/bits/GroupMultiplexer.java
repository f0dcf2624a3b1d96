package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.List;

/** Multiplexing of two streams whose beats hold whole groups: two input beats make one output beat. */
public final class GroupMultiplexer {
    private static final StreamField<Value> A = StreamField.bits("a");
    private static final StreamField<Value> B = StreamField.bits("b");
    private static final StreamField<Value> LENGTH = StreamField.bits("length");
    private static final StreamField<Value> GROUP = StreamField.bits("group");
    private static final StreamField<Value> TAIL = StreamField.bits("tail");
    private static final StreamField<Value> COUNT_IS = StreamField.flag("count_is");

    private GroupMultiplexer() {}

    /** Whole groups of {@code a} and {@code b} in turn, as wiring. */
    public static Value alternated(Value a, Value b, int group) {
        return Value.concat(2 * a.width() / group, turn -> (turn % 2 == 0 ? a : b).slice(turn / 2 * group, group));
    }

    /** The core: {@code settings} has length, and group as an index into {@code groups}. */
    static Stream build(Stream settings, Stream a, Stream b, List<Integer> groups) {
        Circuit m = a.circuit();
        int lanes = a.data().width();
        Stream pairs =
                a.with(A, a.data()).joinFrames("pair", b.with(B, b.data())).stage("paired");
        Stream framed = new Framer(settings).countingDown(LENGTH, lanes).attach("framed", pairs);
        Stream counted = Framer.counted("counted", framed, LENGTH, lanes).delay("sized");

        // A last group that is not whole is the tail. Its bits of a are in place already; those of b move down.
        Value count = counted.count();
        Value whole = m.wire(
                "whole_lanes",
                counted.get(GROUP)
                        .select(groups.stream()
                                .map(group -> Value.concat(lanes, lane -> count.ge((lane / group + 1L) * group)))
                                .toList()));
        Stream marked = counted.with(A, counted.get(A).and(Framer.lanesBelow(m, "used_lanes", count, lanes)))
                .with(B, counted.get(B).and(whole));
        for (int lane = 0; lane < lanes; lane++) {
            marked = marked.with(
                            TAIL.at(lane),
                            counted.get(B).bit(lane).and(whole.bit(lane).not()))
                    .with(COUNT_IS.at(lane), count.eq(lane));
        }
        Stream masked = marked.delay("masked");

        Value body = m.wire(
                "body",
                masked.get(GROUP)
                        .select(groups.stream()
                                .map(group -> alternated(masked.get(A), masked.get(B), group))
                                .toList()));
        Value tail = m.wire("tail", Value.concat(2 * lanes, position -> tailBit(masked, position, groups)));
        return masked.with(Stream.DATA, body.or(tail))
                .with(Stream.COUNT, masked.count().appendZeros(1));
    }

    /** In a beat with {@code count} bits of each input, lane i of b's tail lands at position count + i. */
    private static Value tailBit(Stream masked, int position, List<Integer> groups) {
        Value bit = Value.FALSE;
        for (int count = 1; count < masked.get(A).width(); count++) {
            int lane = position - count;
            int end = count;
            if (lane >= 0 && lane < end && groups.stream().anyMatch(group -> lane >= end / group * group)) {
                bit = bit.or(masked.get(COUNT_IS.at(count)).and(masked.get(TAIL.at(lane))));
            }
        }
        return bit;
    }
}
