package io.harqgen.sim.manual;

import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.FrameQueue;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Gearbox;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Pipelines;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.SharedMultipliers;
import io.harqgen.hdlgen.stream.SharedMultipliers.Sum;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.Walk;
import java.util.List;
import java.util.Map;

/** The examples of docs/streams.md. */
final class StreamExamples {
    private StreamExamples() {}

    static Stream runningSum(Stream in) {
        Value before = in.tally("sum", in.data());
        return in.with(Stream.DATA, before.plus(in.data())).stage("summed");
    }

    static Stream tripled(Stream in) {
        Stream first = in.with("twice", in.data().plus(in.data())).delay("doubled");
        return first.with(Stream.DATA, first.get("twice").plus(first.data())).stage("tripled");
    }

    static Stream plusLength(Stream in, Stream jobs) {
        Stream beats = in.during("with_job", jobs);
        return beats.with(Stream.DATA, beats.data().plus(beats.get("length")));
    }

    static Stream itemsLeft(Stream in, Stream jobs) {
        Stream beats = new Framer(jobs).countingDown("length", 1).attach("framed", in);
        Value left = beats.get("length");
        return Framer.requireLastWhen("length", beats, left.eq(1)).with(Stream.DATA, left);
    }

    static Stream everyThird(Stream jobs) {
        var walk = new Walk("walk", jobs);
        Signal address = walk.reg("address", Value.constant(0, 8));
        walk.eachStep(() -> address.set(address.plus(3)));
        return walk.run(jobs.get("length")).with(Stream.DATA, address);
    }

    static Stream nibbles(Stream in) {
        Stream twice = Serial.repeat("half", in, 2);
        Value word = twice.data();
        return twice.with(Stream.DATA, twice.get("half").choose(word.dropLow(4), word.low(4)));
    }

    static Stream pairs(Stream in) {
        return Serial.collect("pair", in, 2);
    }

    static Stream queued(Stream in) {
        return Fifo.of("queue", in.only(Stream.DATA, Stream.LAST), 256);
    }

    static Stream sixBits(Stream in) {
        Stream bits = in.with(Stream.COUNT, Value.constant(8, 4));
        return Gearbox.convert("gears", bits, 1, 6);
    }

    static Stream reversed(Stream in, Stream jobs) {
        Stream writes = in.with(MultiBuffer.ADDRESS, in.tally("place", Value.constant(1, 8)));
        var walk = new Walk("backwards", jobs);
        Signal address = walk.reg("address", jobs.get("length").minus(1));
        walk.eachStep(() -> address.set(address.minus(1)));
        Stream reads = walk.run(jobs.get("length")).with(MultiBuffer.ADDRESS, address);
        return MultiBuffer.of("buffer", writes, reads, 256, 2);
    }

    static Stream belowTotal(Stream in) {
        Value total = in.tally("sum", in.data()).plus(in.data());
        Stream whole = FrameQueue.of("frames", in.with("total", total), 255);
        return whole.with(Stream.DATA, whole.get("total").minus(whole.data()));
    }

    static Stream thirdOfSquare(Stream jobs) {
        Stream held = jobs.hold("held");
        var steps = new Calculation("size", held);
        Value square = steps.multiply("square", held.get("length"), held.get("length"));
        Value third = steps.divide("third", square, Value.constant(3, 2)).quotient();
        return steps.finish().with(Stream.DATA, third);
    }

    static Stream squares(Stream in) {
        List<Value> terms = Pipelines.partialProducts(in.data(), in.data(), 16);
        return Pipelines.summed("square", in, Map.of(Stream.DATA, terms));
    }

    static Stream complexSquares(Stream in) {
        Value re = in.data().low(4).asSigned();
        Value im = in.data().dropLow(4).asSigned();
        List<Sum> sums = List.of(new Sum(re, re, im, im, true), new Sum(re, im, im, re, false));
        Stream out = SharedMultipliers.of("z", in, sums);
        return out.with(Stream.DATA, Value.concat(out.get("z0"), out.get("z1")));
    }
}
