package io.harqgen.hdlgen.chain;

import io.harqgen.hdlgen.core.Notes;
import io.harqgen.model.frame.Frame;
import java.util.List;
import java.util.function.BiFunction;

/**
 * What a chain can promise, given its stages' promises.
 *
 * @param adaptersWait whether an adapter needs settings; it has no register of its own for them, as a stage has
 * @param stageFrame a stage's own frame for a frame of the chain
 */
record ChainTiming(List<Notes> stages, boolean adaptersWait, BiFunction<Integer, Frame, Frame> stageFrame) {
    /** What a joint and a stage's ports may add to a frame. */
    private static final int CLOCKS_A_STAGE = 6;

    /** A frame's settings wait for it at each later stage, and the room for them limits the frames under way. */
    Notes.Clocks period() {
        int spare = adaptersWait ? 0 : 1;
        String words =
                "%d clocks plus the slowest stage's period or, if it is more for any k from 2, the periods and latencies of the first k stages added up and divided by %s"
                        .formatted(extra(), spare == 0 ? "k" : "k + 1");
        return new Notes.Clocks(words, frame -> {
            long most = 0;
            long passage = 0;
            for (int index = 0; index < stages.size(); index++) {
                Frame own = stageFrame.apply(index, frame);
                most = Math.max(most, stages.get(index).period().bound().applyAsInt(own));
                passage += passage(index, own);
                most = index == 0 ? most : Math.max(most, passage / (index + 1 + spare));
            }
            return withExtra(most);
        });
    }

    Notes.Clocks latency() {
        return new Notes.Clocks(extra() + " clocks plus the periods and latencies of all stages", frame -> {
            long passage = 0;
            for (int index = 0; index < stages.size(); index++) {
                passage += passage(index, stageFrame.apply(index, frame));
            }
            return withExtra(passage);
        });
    }

    private long passage(int index, Frame own) {
        Notes stage = stages.get(index);
        return (long) stage.latency().bound().applyAsInt(own)
                + stage.period().bound().applyAsInt(own);
    }

    private int extra() {
        return CLOCKS_A_STAGE * stages.size();
    }

    private int withExtra(long clocks) {
        return (int) Math.min(Integer.MAX_VALUE, clocks + extra());
    }
}
