package io.harqgen.hdlgen.cores.harq;

import io.harqgen.model.harq.SoftLayout;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * The most that a {@link BlockReceiver} must hold.
 *
 * @param layouts those of all legal transport blocks
 * @param blocksAhead how many more blocks the decoder may have been given while one leaves it
 * @param waitingSums how many of the largest blocks' sums must be able to wait for their CRC, to keep the decoder busy
 */
public record ReceiverSizes(ReceiverShape shape, List<SoftLayout> layouts, int blocksAhead, int waitingSums) {
    /** The words of a code block's sums. */
    public int blockWords() {
        return most(layout -> layout.most(block -> shape.wordsOf(block.places())));
    }

    /** A code block's decoded bytes, with their CRC. */
    int blockBytes() {
        return most(layout -> layout.most(SoftLayout.Block::bytes));
    }

    /** The beats of a frame's decoded bytes. */
    int frameBeats() {
        return most(layout -> layout.total(block -> shape.beatsOf(block.bytes())));
    }

    /** A frame's code blocks. */
    int blocks() {
        return most(layout -> layout.blocks().size());
    }

    /** The largest of some size of a frame. */
    int most(ToIntFunction<SoftLayout> size) {
        return layouts.stream().mapToInt(size).max().orElseThrow();
    }
}
