package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.bits.BitPattern;

/** Partial swap on a stream whose beats hold whole groups, so that no bit moves to another beat. */
public final class GroupSwapper {
    private static final StreamField<Value> LENGTH = StreamField.bits("length");
    private static final StreamField<Value> SPLIT = StreamField.bits("split");
    private static final StreamField<Value> SPLITS = StreamField.flag("splits");
    private static final StreamField<Value> FIRST_BITS = StreamField.bits("first_bits");
    private static final StreamField<Value> IN_FIRST = StreamField.bits("in_first");
    private static final StreamField<Value> WHOLE = StreamField.bits("whole");
    private static final StreamField<Value> CUTS_GROUP = StreamField.flag("cuts_group");
    private static final StreamField<Value> SPLIT_TOO_LATE = StreamField.flag("split_too_late");
    private static final StreamField<Value> PART = StreamField.bits("part");

    private GroupSwapper() {}

    /** A pattern as wiring. */
    public static Value permuted(Value group, BitPattern pattern) {
        return Value.concat(pattern.length(), i -> group.bit(pattern.source(i)).xor(Value.of(pattern.inverts(i))));
    }

    /** Applies a pattern to each group of {@code bits} whose bit in {@code enables} is set. */
    public static Value swapped(Value bits, BitPattern pattern, Value enables) {
        return Value.concat(enables.width(), index -> {
            Value group = bits.slice(index * pattern.length(), pattern.length());
            return enables.bit(index).choose(permuted(group, pattern), group);
        });
    }

    /** Whether the pattern acts on a group, from the code of {@code part}: bit 0 is the first part, bit 1 the second. */
    public static Value acts(Value part, Value inFirstPart) {
        return inFirstPart.choose(part.bit(0), part.bit(1));
    }

    /** The core: {@code settings} has length, split and part. */
    static Stream build(Stream settings, Stream in, BitPattern pattern) {
        Circuit m = in.circuit();
        int lanes = in.data().width();
        int group = pattern.length();
        int countWidth = Value.bitsFor(lanes);

        // From here on, length and split count from the start of the current beat.
        Stream framed = new Framer(settings)
                .countingDown(LENGTH, lanes)
                .countingDown(SPLIT, lanes)
                .attach("framed", in);
        Stream counted = Framer.counted(
                "counted",
                framed.with(SPLITS, framed.get(SPLIT).le(lanes))
                        .with(SPLIT, framed.get(SPLIT).resize(countWidth)),
                LENGTH,
                lanes);

        Value splits = counted.get(SPLITS);
        Value pastSplit = counted.earlierInFrame("past_split", splits);
        Stream placed = counted.with(
                        FIRST_BITS,
                        splits.choose(counted.get(SPLIT), Value.constant(lanes, countWidth))
                                .onlyIf(pastSplit.not()))
                .refusedIf(splits.or(pastSplit).not())
                .delay("placed");

        Value count = placed.count();
        Value firstBits = placed.get(FIRST_BITS);
        Value cutsGroup = m.table("cuts_group", firstBits, 1, bits -> bits % group == 0 ? 0 : 1);
        Stream enabled = placed.with(Stream.DATA, placed.data().and(Framer.lanesBelow(m, "used_lanes", count, lanes)))
                .with(IN_FIRST, Value.concat(lanes / group, index -> firstBits.gt((long) index * group)))
                .with(WHOLE, Value.concat(lanes / group, index -> count.ge((index + 1L) * group)))
                .with(CUTS_GROUP, cutsGroup)
                .with(SPLIT_TOO_LATE, firstBits.gt(count))
                .delay("masked");

        Value cut = enabled.get(CUTS_GROUP);
        Value enables = m.wire(
                "swap_group",
                enabled.get(WHOLE)
                        .and(Value.concat(
                                lanes / group,
                                index -> acts(
                                        enabled.get(PART), enabled.get(IN_FIRST).bit(index)))));
        return enabled.with(Stream.DATA, m.wire("swapped", swapped(enabled.data(), pattern, enables)))
                .refusedIf(enabled.get(SPLIT_TOO_LATE).or(cut).or(enabled.earlierInFrame("was_cut", cut)));
    }
}
