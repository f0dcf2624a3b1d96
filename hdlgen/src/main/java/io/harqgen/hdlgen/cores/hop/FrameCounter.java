package io.harqgen.hdlgen.cores.hop;

import static io.harqgen.hdlgen.cores.hop.SuperframePlanner.FORWARD_RUN;
import static io.harqgen.hdlgen.cores.hop.SuperframePlanner.FRAMES;
import static io.harqgen.hdlgen.cores.hop.SuperframePlanner.REVERSE_RUN;

import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;

/** Counts out the frames of a superframe in forward and reverse runs. Takes a plan, and adds the fields below. */
final class FrameCounter {
    static final StreamField<Value> FIRST = StreamField.flag("first");
    static final StreamField<Value> FORWARD = StreamField.flag("forward");

    /** The next frame is a forward one, if there is one. */
    static final StreamField<Value> FORWARD_NEXT = StreamField.flag("forward_next");

    /** On a forward frame: only reverse frames follow, or none. */
    static final StreamField<Value> FINAL_FORWARD = StreamField.flag("final_forward");

    private static final StreamField<Value> FDD = StreamField.flag("fdd");
    private static final StreamField<Value> REVERSE_FILLS_REST = StreamField.flag("reverse_fills_rest");

    private FrameCounter() {}

    /** A beat for each frame, with {@code last}, every second clock at most. */
    static Stream of(String name, Stream plans) {
        var walk = new Walk(name, plans.with(FDD, plans.get(REVERSE_RUN).eq(0)));
        Signal first = walk.reg("first", Value.TRUE);
        Signal forward = walk.reg("forward", Value.TRUE);
        Signal following = walk.reg("following", plans.get(FRAMES).minus(1));
        // This count includes the present frame.
        Signal leftInRun = walk.reg("left_in_run", plans.get(FORWARD_RUN));
        Value runEnds = plans.circuit().wire(name + "_run_ends", leftInRun.eq(1));
        Value forwardNext = walk.get(FDD).or(forward.xor(runEnds));
        walk.eachStep(() -> {
            first.set(0);
            forward.set(forwardNext);
            following.set(following.minus(1));
            leftInRun.set(
                    runEnds.choose(forward.choose(walk.get(REVERSE_RUN), walk.get(FORWARD_RUN)), leftInRun.minus(1)));
        });
        Stream frames = walk.until(plans.get(FRAMES).dropLow(1).eq(0), following.eq(1));
        Stream held = frames.with(FIRST, first)
                .with(FORWARD, forward)
                .with(FORWARD_NEXT, forwardNext)
                .with(REVERSE_FILLS_REST, following.le(walk.get(REVERSE_RUN)))
                .hold(name + "_held");
        Value onlyReverseLeft = held.get(FORWARD_NEXT).not().and(held.get(REVERSE_FILLS_REST));
        return held.with(FINAL_FORWARD, held.last().or(onlyReverseLeft));
    }
}
