package io.harqgen.hdlgen.cores.hop;

import static io.harqgen.hdlgen.cores.hop.SuperframePlanner.FORWARD_RUN;
import static io.harqgen.hdlgen.cores.hop.SuperframePlanner.FRAMES;
import static io.harqgen.hdlgen.cores.hop.SuperframePlanner.REVERSE_RUN;
import static io.harqgen.hdlgen.cores.hop.SuperframePlanner.SYMBOLS;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import java.util.function.BiFunction;

/** Counts out the frames of a superframe in forward and reverse runs. Takes a plan, and adds the fields below. */
final class FrameCounter {
    static final StreamField<Value> FIRST = StreamField.flag("first");
    static final StreamField<Value> FORWARD = StreamField.flag("forward");

    /** The next frame is a forward one, if there is one. */
    static final StreamField<Value> FORWARD_NEXT = StreamField.flag("forward_next");

    /** On a forward frame: only reverse frames follow, or none. */
    static final StreamField<Value> FINAL_FORWARD = StreamField.flag("final_forward");

    /** The OFDM symbols of this frame. */
    static final StreamField<Value> FRAME_SYMBOLS = StreamField.bits("frame_symbols");

    private static final StreamField<Value> FDD = StreamField.bits("fdd");
    private static final StreamField<Value> REVERSE_FILLS_REST = StreamField.flag("reverse_fills_rest");

    private FrameCounter() {}

    /** A beat for each frame, with {@code last}, every second clock at most. */
    static Stream of(String name, Stream plans) {
        int width = plans.get(FRAMES).width();
        int pairs = plans.get(FORWARD_RUN).width() / width;
        var walk = new Walk(
                name,
                plans.with(
                        FDD,
                        Vec.split(plans.get(REVERSE_RUN), pairs)
                                .map(run -> run.eq(0))
                                .toValue()));
        Signal first = walk.reg("first", Value.TRUE);
        Signal forward = walk.reg("forward", Value.TRUE);
        Signal following = walk.reg("following", plans.get(FRAMES).minus(1));
        // This count includes the present frame.
        Signal leftInRun = walk.reg("left_in_run", plans.get(FORWARD_RUN).low(width));
        Signal pair = walk.reg("pair", Value.constant(1, pairs));
        Value thisPair = pairs == 1 ? Value.TRUE : pair;
        BiFunction<StreamField<Value>, Value, Value> ofPair =
                (field, which) -> Arithmetic.picked(which, Vec.split(walk.get(field), pairs)::get);
        Value reverseRun = ofPair.apply(REVERSE_RUN, thisPair);
        Value runEnds = plans.circuit().wire(name + "_run_ends", leftInRun.eq(1));
        Value pairEnds = forward.not().or(ofPair.apply(FDD, thisPair));
        Value forwardNext = runEnds.choose(pairEnds, forward);
        walk.eachStep(() -> {
            first.set(0);
            forward.set(forwardNext);
            following.set(following.minus(1));
            leftInRun.set(runEnds.choose(
                    pairEnds.choose(ofPair.apply(FORWARD_RUN, thisPair.rotateLeft(1)), reverseRun),
                    leftInRun.minus(1)));
            pair.set(runEnds.and(pairEnds).choose(pair.rotateLeft(1), pair));
        });
        Stream frames = walk.until(plans.get(FRAMES).dropLow(1).eq(0), following.eq(1));
        Stream held = frames.with(FIRST, first)
                .with(FORWARD, forward)
                .with(FORWARD_NEXT, forwardNext)
                .with(REVERSE_FILLS_REST, following.le(reverseRun))
                .with(FRAME_SYMBOLS, ofPair.apply(SYMBOLS, thisPair))
                .hold(name + "_held");
        Value onlyReverseLeft = held.get(FORWARD_NEXT).not().and(held.get(REVERSE_FILLS_REST));
        return held.with(FINAL_FORWARD, held.last().or(onlyReverseLeft));
    }
}
