package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Each coded bit's place in the soft buffer, in the encoder's order. The first stage tells which have none. */
final class CodedBitLocator {
    private static final StreamField<Value> STREAM = StreamField.bits("stream");
    static final StreamField<Value> KEPT = StreamField.flag("kept");
    static final StreamField<Value> PLACE = StreamField.bits("place");
    private static final StreamField<Value> KEPT_BITS = StreamField.bits("kept");
    private static final StreamField<Value> START = StreamField.bits("start");

    private CodedBitLocator() {}

    /** Adds to a plan's beats what {@link #of} needs, so that the plan need not hold. */
    static Stream withPlan(Stream jobs, HarqPlanner.Plan plan) {
        Stream beats = jobs;
        for (int stream = 0; stream < HarqPlanner.STREAMS; stream++) {
            beats = beats.with(KEPT_BITS.at(stream), plan.first().get(stream).sent())
                    .with(START.at(stream), plan.starts().get(stream));
        }
        return beats;
    }

    /** Beats with {@code kept}, {@code place} and last. A refused frame has three. */
    static Stream of(Stream jobs, int placeBits) {
        Circuit m = jobs.circuit();
        var steps = new Calculation("constants", jobs);
        Value x = jobs.get(KEPT_BITS.at(0));
        List<RateMatchingStage> loops = IntStream.range(1, HarqPlanner.STREAMS)
                .mapToObj(stream -> new RateMatchingStage(
                        "first" + stream,
                        steps,
                        HarqPlanner.firstStage(stream, x, jobs.get(KEPT_BITS.at(stream))),
                        Value.FALSE))
                .toList();
        Value count = steps.let("count", x.onlyIf(jobs.bad().not()));
        var copies = new Fork(steps.finish().only());
        Stream countJob = copies.branch("count_job");
        Stream loopJob = copies.branch("loop_job");
        Stream bits = Serial.repeat(STREAM, new Walk("triple", countJob).run(count), HarqPlanner.STREAMS)
                .during("framed", loopJob);
        Value running = loopJob.valid();
        Value stream = bits.get(STREAM);

        var kept = new ArrayList<Value>();
        var places = new ArrayList<Value>();
        for (int index = 0; index < HarqPlanner.STREAMS; index++) {
            Value turn = bits.fire().and(stream.eq(index));
            Value keeps = index == 0 ? Value.TRUE : loops.get(index - 1).decision(m, running, turn);
            Value start = jobs.get(START.at(index)).resize(placeBits);
            Signal place = m.reg("place" + index, placeBits);
            m.when(running.not(), () -> place.set(start)).elseWhen(turn.and(keeps), () -> place.set(place.plus(1)));
            kept.add(keeps);
            places.add(place);
        }
        return bits.only(Stream.LAST).with(KEPT, stream.select(kept)).with(PLACE, stream.select(places));
    }
}
