package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.cores.bits.ByteSlots;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.harq.SoftLayout;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Fetches each code block's record, in the {@link SoftLayout}, and parts it. New data gets zeros, and a refused frame one
 * word of each part.
 *
 * @param fills the sums, as the {@link BlockCombiner} takes them
 * @param bits the words of the latest decoding
 * @param flags a beat for each block, with what {@link SoftStore.Recalled} names; {@code bad} on the final one if the
 *     records came from outside and did not fit
 */
record RecordReader(Stream fills, Stream bits, Stream flags) {
    /** Of a beat of bytes: its place in a word of the record. */
    private static final StreamField<Value> LANE = StreamField.bits("lane");

    private static final StreamField<Value> ENDS_BLOCK = StreamField.flag("ends_block");
    private static final StreamField<Value> PART = StreamField.bits("part");
    private static final StreamField<Value> FINAL_PART = StreamField.flag("final_part");
    private static final StreamField<Value> ENDS_PART = StreamField.flag("ends_part");

    private static final StreamField<Value> TOP = StreamField.bits("top");
    private static final StreamField<Value> WORD = StreamField.bits("word");
    private static final int SUMS = 0;
    private static final int BITS = 1;
    private static final int PARTS = 3;

    /**
     * For the jobs of a {@link BlockReceiver}.
     *
     * @param memory gives a beat for each word of a frame's records its {@code data}
     */
    static RecordReader of(Stream jobs, UnaryOperator<Stream> memory) {
        Stream words = memory.apply(slots(jobs)).slice("word");
        Stream.Sides parts = words.with(Stream.LAST, words.get(ENDS_PART))
                .split(words.get(PART).eq(SUMS), "sums", "others");
        Stream.Sides others = parts.others().split(words.get(PART).eq(BITS), "bits", "flag");
        Value stays = SoftStore.clears(words).not();
        Stream fills = parts.chosen()
                .only(Stream.LAST)
                .with(Stream.DATA, words.data().onlyIf(stays))
                .with(BlockCombiner.LAST_READ, words.get(BlockCombiner.LAST_READ))
                .with(BlockReceiver.LAST_PLACE, words.get(BlockReceiver.LAST_PLACE));
        return new RecordReader(
                fills,
                others.chosen(),
                others.others()
                        .with(SoftStore.PASSED, words.data().bit(0))
                        .with(
                                SoftStore.OLD_SCALE,
                                words.data()
                                        .slice(Byte.SIZE, SumHalver.SCALE_BITS)
                                        .onlyIf(stays))
                        .with(Stream.BAD, words.bad().and(words.last()))
                        .only(SoftStore.PASSED.name(), SoftStore.OLD_SCALE.name(), Stream.BAD)
                        .hold("flags"));
    }

    /**
     * The {@link ByteSlots} of every block, with the bytes of its stored words as {@code data}.
     *
     * @param bits gives those words for the slots that wait for them
     */
    static Stream bytes(Stream slots, int wordBytes, UnaryOperator<Stream> bits) {
        int beats = wordBytes / slots.get(ByteSlots.PRESENT).width();
        Value lane = slots.tally("lane", Value.constant(1, Value.bitsFor(beats - 1L)));
        Stream numbered = slots.with(LANE, lane)
                .with(ENDS_BLOCK, slots.last())
                .with(Stream.LAST, slots.last().or(lane.eq(beats - 1L)))
                .stage("numbered");
        Stream words = numbered.during("old", bits.apply(numbered));
        return words.with(Stream.DATA, Vec.split(words.data(), beats).get(words.get(LANE)))
                .with(Stream.LAST, words.get(ENDS_BLOCK))
                .slice("old_byte");
    }

    /** A beat for each word, with {@code last} at the end of the frame. */
    private static Stream slots(Stream jobs) {
        Value legal = jobs.bad().not();
        Value lastSums = jobs.get(BlockReceiver.LAST_PLACE)
                .dropLow(BlockCombiner.LANE_BITS)
                .onlyIf(legal);
        Value lastBits = jobs.get(ByteSlots.BYTES)
                .minus(1)
                .dropLow(BlockCombiner.LANE_BITS)
                .onlyIf(legal);
        int width = Math.max(lastSums.width(), lastBits.width());
        Stream parts = Serial.repeat(PART, jobs, PARTS);
        Stream sized = parts.with(BlockCombiner.LAST_READ, lastSums)
                .with(FINAL_PART, parts.last())
                .with(
                        TOP,
                        parts.get(PART)
                                .select(List.of(
                                        lastSums.extend(width), lastBits.extend(width), Value.constant(0, width))))
                .hold("parts");
        Stream words = Walk.indices("slot", sized, WORD, sized.get(TOP), 1);
        return words.with(ENDS_PART, words.last())
                .with(Stream.LAST, words.last().and(words.get(FINAL_PART)))
                .slice("slots");
    }
}
