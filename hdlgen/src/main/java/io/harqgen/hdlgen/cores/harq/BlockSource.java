package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.cores.bits.ByteSlots;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.harq.SoftLayout;
import java.util.List;

/** Fills each code block's {@link ByteSlots}: from the decoder, or from its record if it has {@link #KEPT}. */
final class BlockSource {
    /** Of a job: the block is not decoded, since it has passed before or its frame is refused. */
    static final StreamField<Value> KEPT = StreamField.of("kept");

    /** Of a byte: its place in a word of the record. */
    static final StreamField<Value> LANE = StreamField.of("lane");

    static final StreamField<Value> ENDS_WORD = StreamField.of("ends_word");

    private static final StreamField<Value> ENDS_BLOCK = StreamField.of("ends_block");

    private BlockSource() {}

    /**
     * The slots with {@code data}, {@link BlockReceiver#TIE} and the fields above.
     *
     * @param oldWords those of every block, kept or not
     */
    static Stream of(Stream slots, Stream oldWords, Stream decoded) {
        Value lane = slots.tally("lane", Value.constant(1, BlockCombiner.LANE_BITS));
        Stream numbered = slots.with(LANE, lane)
                .with(ENDS_BLOCK, slots.last())
                .with(Stream.LAST, slots.last().or(lane.eq(SoftLayout.WORD - 1)))
                .stage("numbered");
        Stream words = numbered.during("old", oldWords);
        Stream old = words.with(
                        Stream.DATA, Vec.split(words.data(), SoftLayout.WORD).get(words.get(LANE)))
                .with(ENDS_WORD, words.last())
                .with(Stream.LAST, words.get(ENDS_BLOCK))
                .with(BlockReceiver.TIE, Value.FALSE)
                .slice("old_byte");
        List<Stream> kinds = old.route(old.get(KEPT), "kept", "wanted");
        Stream fresh = kinds.get(1).join("decoded", decoded.only(Stream.DATA, BlockReceiver.TIE.name()));
        return kinds.get(0).merge("either", fresh).slice("byte");
    }
}
