package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.hsdpa.TurboEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The UMTS turbo encoder: one block loads while the one before is read in natural and interleaved order together. */
final class UmtsTurboEncoder {
    private static final int TAIL_BEATS = TurboEncoder.TAIL_BITS / 3;

    private UmtsTurboEncoder() {}

    /**
     * K + 4 beats of three coded bits for each job with {@code top} = K - 1, with the job's fields.
     *
     * @param placed joins the input bits to a beat for each place in a block
     */
    static Stream of(Stream jobs, UnaryOperator<Stream> placed, int maxK) {
        Circuit m = jobs.circuit();
        List<Stream> copies = jobs.fork("write_job", "address_job", "read_job");
        Stream writes = placed.apply(Walk.indices("place", copies.get(0), "index", jobs.get("top"), 2))
                .slice("write");
        Stream interleaved = m.module(
                "interleaver",
                "The address of each bit that encoder 2 takes.",
                () -> TurboAddressGenerator.of(copies.get(1).hold("size"), maxK));
        Stream readJobs = copies.get(2).hold("loading").hold("waiting");
        Stream reads = Walk.indices("natural", readJobs, "index", readJobs.get("top"), 2)
                .join("both", interleaved)
                .slice("read");

        var buffer = new MultiBuffer("block", writes, reads, 2);
        Value one = buffer.memory("natural", maxK, writes.get("index"), writes.data(), Value.TRUE, reads.get("index"));
        Value two = buffer.memory(
                "interleaved", maxK, writes.get("index"), writes.data(), Value.TRUE, reads.get("interleaved"));
        return encoded(buffer.out()
                .with(Stream.DATA, Value.concat(one, two))
                .delay("fetched")
                .slice("pair"));
    }

    private static Stream encoded(Stream pairs) {
        Circuit m = pairs.circuit();
        Stream beats = Serial.repeatUpTo(
                "tail_beat", pairs, Value.constant(TAIL_BEATS, 3).onlyIf(pairs.last()));
        Value turn = beats.get("tail_beat");
        var triple = new ArrayList<>(List.of(beats.data().bit(0)));
        var tail = new ArrayList<Value>();
        for (int encoder = 0; encoder < 2; encoder++) {
            // d1 is bit 0.
            Signal state = m.reg("state" + (encoder + 1), 3).init(0);
            Value d1 = state.bit(0);
            Value d2 = state.bit(1);
            Value d3 = state.bit(2);
            Value entering = m.wire(
                    "entering" + (encoder + 1),
                    beats.data().bit(encoder).xor(d2).xor(d3));
            m.when(
                    beats.fire(),
                    () -> m.when(beats.last(), () -> state.set(0))
                            .elseWhen(turn.eq(0), () -> state.set(Value.concat(entering, d1, d2))));
            triple.add(entering.xor(d1).xor(d3));
            tail.addAll(List.of(d2.xor(d3), d1.xor(d3), d1.xor(d2), d2, d1, d1));
        }
        var choices = new ArrayList<>(List.of(Value.concat(triple)));
        IntStream.range(0, TAIL_BEATS).forEach(beat -> choices.add(Value.concat(tail.subList(3 * beat, 3 * beat + 3))));
        return beats.with(Stream.DATA, turn.select(choices));
    }
}
