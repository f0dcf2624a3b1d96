package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.cores.control.CrcRegister;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.JobQueue;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Slots;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import java.util.stream.IntStream;

/** The polar encoder of every channel, with the CRC and the rate matching. Each of its steps moves a bit a clock. */
public final class PolarEncoder {
    private static final StreamField<Value> TARGET = StreamField.bits("target");
    private static final StreamField<Value> COMPLETES = StreamField.flag("completes");

    private PolarEncoder() {}

    /**
     * The E bits of each block, one a beat.
     *
     * @param blocks a {@code ControlBlock} each
     * @param message exactly the bits that they take, one a beat
     */
    public static Stream of(Stream blocks, Stream message, PolarShape shape) {
        return blocks.circuit().module("encoder", "The polar encoder.", () -> encoded(blocks, message, shape));
    }

    private static Stream encoded(Stream blocks, Stream message, PolarShape shape) {
        Circuit m = blocks.circuit();
        var jobs = new Fork(CodePlanner.of(blocks, shape));
        Stream crcJobs = jobs.branch("crc_job").hold("crc_waiting");
        Stream checked = CrcRegister.appended(crcJobs, message);
        Stream bits = shape.isUplink()
                ? checked
                : interleaved(checked, jobs.branch("order_job").hold("order_waiting"), shape);
        Stream places = PlaceFinder.of(jobs.branch("place_job"), shape);
        Stream wordJobs = JobQueue.of("words", jobs.branch("word_job"), 2);
        Stream words = m.module(
                "transform",
                "Puts the bits in their places, and turns u into the code word.",
                () -> transformed(placed(places, bits), wordJobs, shape));
        Stream order = SentOrder.of(JobQueue.of("sent", jobs.branch("sent_job"), 2), shape);
        return m.module("selector", "Reads the code word in the order of sending.", () -> {
            Stream indices = SubBlocks.indexed(order);
            Stream reads =
                    indices.with(MultiBuffer.PLACE, indices.get(SubBlocks.INDEX).dropLow(PolarShape.WORD_LEVEL));
            Stream read = MultiBuffer.of("code_word", words, reads, shape.size() / PolarShape.WORD, 2)
                    .delay("fetched");
            return read.with(
                            Stream.DATA,
                            read.data()
                                    .shiftRight(read.get(SubBlocks.INDEX).low(PolarShape.WORD_LEVEL))
                                    .bit(0))
                    .keeping(StreamField.of(Stream.DATA))
                    .slice("coded");
        });
    }

    /** The code word of 16 bits whose u has one bit set, at some index: it has ones at the subsets of that. */
    static int row(int index) {
        return IntStream.range(0, PolarShape.WORD)
                .filter(bit -> (bit & ~index) == 0)
                .map(bit -> 1 << bit)
                .sum();
    }

    private static Stream interleaved(Stream bits, Stream blocks, PolarShape shape) {
        Stream sources = InputOrder.forwards(blocks, shape);
        return MultiBuffer.of("block", bits, sources.with(MultiBuffer.PLACE, sources.data()), shape.mostBits(), 2)
                .slice("interleaved");
    }

    /** u, in words. */
    private static Stream placed(Stream places, Stream bits) {
        Circuit m = places.circuit();
        Value takes =
                places.get(PlaceFinder.USED).and(places.get(PlaceFinder.PARITY).not());
        Stream filled = Slots.take("filled", places, bits, takes, Value.TRUE);
        Value data = filled.data().and(takes);
        Value check = filled.get(PlaceFinder.CHECK);
        Signal checks = m.reg("checks", check.width()).init(0);
        m.when(
                filled.fire(),
                () -> checks.set(
                        checks.xor(check.onlyIf(data)).onlyIf(filled.last().not())));
        Value bit = filled.get(PlaceFinder.PARITY).choose(checks.and(check).ne(0), data);
        return Serial.collect("u", filled.with(Stream.DATA, bit).stage("placed"), PolarShape.WORD);
    }

    /** Each word is transformed alone. Word s of the code word is then the XOR of those whose numbers have all the bits of s. */
    private static Stream transformed(Stream words, Stream plans, PolarShape shape) {
        Circuit m = words.circuit();
        Value alone = Vec.of(
                        PolarShape.WORD,
                        index -> Value.constant(row(index), PolarShape.WORD)
                                .onlyIf(words.data().bit(index)))
                .reduce(Value::xor);
        Stream writes = words.with(Stream.DATA, alone)
                .with(MultiBuffer.PLACE, words.get(SubBlocks.INDEX).dropLow(PolarShape.WORD_LEVEL));
        Stream terms = MultiBuffer.of("words", writes, supersets(plans), shape.size() / PolarShape.WORD, 2)
                .delay("term");
        Signal earlier = m.reg("earlier_terms", PolarShape.WORD).init(0);
        Value sum = earlier.xor(terms.data());
        m.when(terms.fire(), () -> earlier.set(sum.onlyIf(terms.get(COMPLETES).not())));
        return terms.filter(terms.get(COMPLETES)).with(Stream.DATA, sum).with(MultiBuffer.PLACE, terms.get(TARGET));
    }

    private static Stream supersets(Stream plans) {
        var walk = new Walk("supersets", plans);
        Value top = walk.get(CodePlanner.MASK).dropLow(PolarShape.WORD_LEVEL);
        Signal target = walk.reg("target", top.like(0));
        Signal source = walk.reg("source", top.like(0));
        Value completes = source.eq(top);
        walk.eachStep(() -> {
            target.set(completes.choose(target.plus(1), target));
            source.set(completes.choose(target.plus(1), source.plus(1).or(target)));
        });
        return walk.until(Value.FALSE, completes.and(target.or(top.like(1)).eq(top)))
                .with(MultiBuffer.PLACE, source)
                .with(TARGET, target)
                .with(COMPLETES, completes);
    }
}
