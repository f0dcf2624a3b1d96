package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.dsl.Value;

/**
 * How much a {@link BlockReceiver} does at once. No result depends on it.
 *
 * @param lanes the sums in a word: 8, or with soft buffers in block RAM 16
 * @param sides the combiners, 1 or 2. With two, one adds while the other is read out and filled.
 * @param byteLanes the decoded bytes in a beat, 1 or 2
 * @param waitingBlocks how many small code blocks may wait for a combiner, and as many for the decoder
 */
public record ReceiverShape(int lanes, int sides, int byteLanes, int waitingBlocks) {
    /** The smallest. Its input waits while the combiner is read out and filled. */
    public static final ReceiverShape NARROW = new ReceiverShape(BlockCombiner.LANES, 1, 1, 0);

    private static final int WAITING_BLOCKS = 10;

    /** One whose input flows on at some symbols a beat. The ports of an external soft buffer have words of eight. */
    public static ReceiverShape wide(int beatSymbols, boolean external) {
        return new ReceiverShape((external ? 1 : 2) * BlockCombiner.LANES, beatSymbols, beatSymbols, WAITING_BLOCKS);
    }

    /** Whether additions wait in a queue, and so come faster than a symbol a clock. */
    public boolean queues() {
        return waitingBlocks > 0;
    }

    /** The words that hold some sums. */
    public int wordsOf(int places) {
        return (places - 1) / lanes + 1;
    }

    /** The beats that hold some decoded bytes. */
    public int beatsOf(int bytes) {
        return (bytes - 1) / byteLanes + 1;
    }

    /** The number of the word that has a place. */
    Value wordOf(Value place) {
        return place.dropLow(Integer.numberOfTrailingZeros(lanes));
    }
}
