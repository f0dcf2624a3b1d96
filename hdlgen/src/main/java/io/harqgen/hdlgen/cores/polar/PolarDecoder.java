package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.cores.control.BlockSlots;
import io.harqgen.hdlgen.cores.control.ControlJob;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.JobQueue;
import io.harqgen.hdlgen.stream.Slots;
import io.harqgen.hdlgen.stream.Stream;

/** The list decoder of every channel, from LLRs to the checked message. {@code docs/polar.md} explains it. */
public final class PolarDecoder {
    /** The blocks between the planner and the output: one each is loaded, waiting and decoded. */
    private static final int BLOCKS_UNDER_WAY = 3;

    private PolarDecoder() {}

    /**
     * The bits of each message, one a beat, with the fields of their block. The {@link ControlJob#VERDICT} on the last is 1 if all
     * of its blocks passed their CRCs, and none was silent.
     *
     * @param blocks a {@code ControlBlock} each
     * @param llrs signed and descrambled, one a beat; E for each block
     */
    public static Stream of(Stream blocks, Stream llrs, ListShape shape) {
        return blocks.circuit().module("decoder", "The polar list decoder.", () -> decoded(blocks, llrs, shape));
    }

    private static Stream decoded(Stream blocks, Stream llrs, ListShape shape) {
        Circuit m = blocks.circuit();
        var jobs = new Fork(CodePlanner.of(blocks, shape.code()));
        Stream loadJobs = jobs.branch("load_job");
        Stream places = PlaceFinder.of(jobs.branch("place_job").hold("place_waiting"), shape.code());
        var lateJobs = new Fork(JobQueue.of("late", jobs.branch("late_job"), BLOCKS_UNDER_WAY));
        Stream traceJobs = lateJobs.branch("trace_job");
        Stream pickJobs = lateJobs.branch("pick_job").hold("pick_waiting");
        Signal hasRoom = m.wire("trace_has_room", 1);

        RootLoader.Loaded loaded = m.module(
                "loader", "Adds up the LLRs of each bit of the code word.", () -> RootLoader.of(loadJobs, llrs, shape));
        Stream steps = m.module(
                "scheduler", "Lists the steps through the code's tree.", () -> TreeScheduler.of(places, shape));
        Stream beats = m.module(
                "pacer", "Cuts the steps into beats, and keeps them apart.", () -> StepPacer.of(steps, hasRoom, shape));
        Flow decisions = m.module(
                "engine",
                "Works out the values and bits of all paths.",
                () -> TreeEngine.of(loaded.words(), beats, shape));
        Stream traced = m.module("tracer", "Follows each path back from its end.", () -> {
            Stream writes = PathTracer.writes(decisions, shape);
            hasRoom.set(writes.ready());
            return PathTracer.of(writes, traceJobs, shape);
        });
        Stream picked = m.module(
                "picker", "Gives the best path whose CRC holds.", () -> PathPicker.of(traced, pickJobs, shape));

        // The word of all zeros passes most CRCs, so silence must fail whatever was decoded.
        Stream judged = Slots.take(
                "judged",
                picked,
                JobQueue.of("heard", loaded.heard(), BLOCKS_UNDER_WAY + 2),
                Value.TRUE,
                picked.last());
        Value fails = picked.get(PathPicker.PASSED).and(judged.data()).not();
        Stream message = judged.with(Stream.DATA, picked.data())
                .with(ControlJob.VERDICT, fails.not())
                .with(Stream.LAST, picked.get(BlockSlots.ENDS_MESSAGE))
                .filter(picked.get(BlockSlots.IN_MESSAGE))
                .slice("message");
        return message.with(
                ControlJob.VERDICT,
                message.get(ControlJob.VERDICT)
                        .and(message.earlierInFrame(
                                        "earlier_block_failed",
                                        message.get(ControlJob.VERDICT).not())
                                .not()));
    }
}
