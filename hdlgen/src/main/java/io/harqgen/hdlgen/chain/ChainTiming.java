package io.harqgen.hdlgen.chain;

import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Frame;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What a chain can promise, given its stages' promises.
 *
 * @param adaptersWait whether an adapter needs settings; it has no register of its own for them, as a stage has
 * @param stageFrame a stage's own frame for a frame of the chain
 */
record ChainTiming(List<ChainStage> stages, boolean adaptersWait, BiFunction<Integer, Frame, Frame> stageFrame) {
    /** What a joint and a stage's ports may add to a frame. */
    private static final int CLOCKS_A_STAGE = 6;

    /** Each costs a register for the settings of every later stage. */
    private static final int MOST_FRAMES_A_STAGE = 8;

    /** The frames that some stages hold between them when their typical frames come back to back. */
    static int framesUnderWay(List<ChainStage> some) {
        return some.stream().mapToInt(stage -> framesUnderWay(stage.variant())).sum();
    }

    private static int framesUnderWay(Variant core) {
        try {
            return core.core()
                    .typicalFrame()
                    .map(typical -> typical.frames(core.format()).get(0))
                    .map(frame -> core.notes().latency().bound().applyAsInt(frame)
                            / Math.max(1, core.notes().period().bound().applyAsInt(frame)))
                    .map(ahead -> Math.min(MOST_FRAMES_A_STAGE, ahead + 1))
                    .orElse(1);
        } catch (InputException unsuited) {
            // The parameters or pins do not allow the typical frame.
            return 1;
        }
    }

    /**
     * A frame's settings wait for it at each later stage, and the room for them limits the frames under way. An earlier
     * stage's other outputs wait for the last stage.
     */
    Notes.Clocks period() {
        int spare = adaptersWait ? 0 : 1;
        List<Integer> room = IntStream.range(0, stages.size())
                .mapToObj(index -> framesUnderWay(stages.subList(0, index)) + 1 + spare)
                .toList();
        List<Integer> waiting = IntStream.range(0, stages.size() - 1)
                .filter(index -> !stages.get(index).otherOutputs().isEmpty())
                .boxed()
                .toList();
        var words = new StringJoiner("; ", extra() + " clocks plus the most of these: ", "");
        words.add("the slowest stage's period");
        IntStream.range(1, stages.size())
                .forEach(index -> words.add("the periods and latencies of the first %d stages, divided by %d"
                        .formatted(index + 1, room.get(index))));
        waiting.forEach(index -> words.add("the period of `%s` plus the periods and latencies of the later stages"
                .formatted(stages.get(index).name())));
        return new Notes.Clocks(words.toString(), frame -> {
            long most = 0;
            for (int index = 0; index < stages.size(); index++) {
                long later = waiting.contains(index) ? passage(index + 1, stages.size(), frame) : 0;
                most = Math.max(most, clocks(index, Notes::period, frame) + later);
                most = index == 0 ? most : Math.max(most, passage(0, index + 1, frame) / room.get(index));
            }
            return withExtra(most);
        });
    }

    Notes.Clocks latency() {
        return new Notes.Clocks(
                extra() + " clocks plus the periods and latencies of all stages",
                frame -> withExtra(passage(0, stages.size(), frame)));
    }

    /** The clocks that a frame may spend in the stages from {@code first} and before {@code end}. */
    private long passage(int first, int end, Frame frame) {
        return IntStream.range(first, end)
                .mapToLong(index -> clocks(index, Notes::latency, frame) + clocks(index, Notes::period, frame))
                .sum();
    }

    private long clocks(int index, Function<Notes, Notes.Clocks> promise, Frame frame) {
        return promise.apply(stages.get(index).variant().notes()).bound().applyAsInt(stageFrame.apply(index, frame));
    }

    private int extra() {
        return CLOCKS_A_STAGE * stages.size();
    }

    private int withExtra(long clocks) {
        return (int) Math.min(Integer.MAX_VALUE, clocks + extra());
    }
}
